package org.radioshed.internal.process;

import java.util.List;
import org.geotools.process.factory.DescribeProcess;
import org.radioshed.internal.output.Format;
import org.radioshed.internal.output.Result;

/**
 * The rendering transformation behind live styles. The whole map is computed once and kept, so its
 * tiles join. Every request still reads the layers as its own caller, and the map is kept under a
 * digest of what was read: so nobody is served a map of data that has changed, or that they cannot
 * see.
 */
@DescribeProcess(
    title = "Live map",
    description =
        "Gives a map from layers of this server to a style, and keeps it until those layers change.")
final class LiveProcess implements Operation {
  private final AnyMap map = new AnyMap();

  @Override
  public List<Input<?>> inputs() {
    return map.literals();
  }

  @Override
  public List<Format> formats() {
    return map.formats();
  }

  @Override
  public boolean needsServer() {
    return true;
  }

  @Override
  public Result execute(Run run) {
    MapJob job = map.prepare(run);
    String key = key(run, job);
    float[] values =
        MapCache.SHARED.get(key, run, () -> job.result().values(), () -> key.equals(key(run, job)));
    return job.resultOf(values);
  }

  private String key(Run run, MapJob job) {
    return run.literals(inputs()) + " " + job.area().grid().envelope() + " " + job.fingerprint();
  }
}

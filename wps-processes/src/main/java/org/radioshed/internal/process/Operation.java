package org.radioshed.internal.process;

import java.util.List;
import org.geotools.process.factory.DescribeProcess;
import org.radioshed.internal.output.Format;
import org.radioshed.internal.output.Result;

/** A process. Its class is named for it, and carries a {@link DescribeProcess} annotation. */
public interface Operation {
  /** Every process, in the order in which help lists them. */
  static List<Operation> all() {
    return List.of(
        new CoverageProcess(),
        new PathLossProcess(),
        new TerrainDiffractionProcess(),
        new FoliageLossProcess(),
        new PredictProcess(),
        new LinkProcess(),
        new WallProcess(),
        new RaysProcess(),
        new ChannelProcess(),
        new IndoorProcess(),
        new CalibrateProcess(),
        new StatisticsProcess(),
        new ContoursProcess(),
        new CellPlanProcess(),
        new PublishProcess(),
        new LiveProcess());
  }

  List<Input<?>> inputs();

  /** The formats of its result, the default first. */
  List<Format> formats();

  Result execute(Run run);

  /** The JSON outputs that it has beside its result. */
  default List<String> extraOutputs() {
    return List.of();
  }

  /** Whether it works on a server's catalog, and so has no command. */
  default boolean needsServer() {
    return false;
  }

  /** The name in WPS, without the prefix. */
  default String name() {
    return getClass().getSimpleName().replaceFirst("Process$", "");
  }

  default DescribeProcess description() {
    return getClass().getAnnotation(DescribeProcess.class);
  }
}

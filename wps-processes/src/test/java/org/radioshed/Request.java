package org.radioshed;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.geotools.api.util.ProgressListener;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.feature.NameImpl;
import org.geotools.process.ProcessException;
import org.geotools.process.Processors;

/** Runs a process as any GeoTools program would, and keeps what it said. */
public final class Request {
  private final String process;
  private final Map<String, Object> inputs = new HashMap<>();
  private String warnings = "";

  public Request(String process) {
    this.process = process;
  }

  /** Names and values in turn; a null value removes the input. */
  public Request with(Object... namesAndValues) {
    for (int i = 0; i < namesAndValues.length; i += 2) {
      inputs.put((String) namesAndValues[i], namesAndValues[i + 1]);
    }
    return this;
  }

  public Request with(Map<String, Object> more) {
    inputs.putAll(more);
    return this;
  }

  public Object run(ProgressListener listener) {
    Map<String, Object> results =
        Processors.createProcess(new NameImpl("rf", process)).execute(inputs, listener);
    warnings = (String) results.get("warnings");
    return results.get("result");
  }

  public String text() {
    return (String) run(null);
  }

  public Pixels pixels() {
    return new Pixels((GridCoverage2D) run(null));
  }

  public List<Row> rows() {
    return Row.parse(with("outputMimeType", "text/csv").text());
  }

  public Row row() {
    return rows().get(0);
  }

  public String warnings() {
    return warnings;
  }

  /** The message with which the process refuses. */
  public String refusal() {
    return org.junit.jupiter.api.Assertions.assertThrows(ProcessException.class, () -> run(null))
        .getMessage();
  }
}

package org.radioshed.internal.process;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.geotools.coverage.grid.GridCoverage2D;
import org.jspecify.annotations.Nullable;
import org.radioshed.internal.input.BadInputException;
import org.radioshed.internal.input.CalibrationReader;
import org.radioshed.internal.input.ColumnChoices;
import org.radioshed.internal.input.Limit;
import org.radioshed.internal.input.Notices;
import org.radioshed.internal.input.Reading;
import org.radioshed.internal.input.Table;
import org.radioshed.internal.input.Tables;
import org.radioshed.internal.map.Progress;
import org.radioshed.internal.model.Calibration;
import org.radioshed.internal.model.ModelName;
import org.radioshed.internal.output.Format;

/** One execution of a process: its inputs, its way back to the caller, and what it has open. */
public final class Run implements AutoCloseable {
  private final Map<String, Object> values = new HashMap<>();
  private final Format format;
  private final Host host;
  private final Notices notices;
  private final Progress caller;
  private final long startNs = System.nanoTime();
  private final Deque<Runnable> cleanUps = new ArrayDeque<>();
  private final Reading reading;
  private @Nullable Calibration calibration;
  private double fraction;
  private boolean tracesRays;

  /**
   * Takes the inputs, and refuses any that is unknown or any literal that is wrong, before work
   * starts.
   *
   * @param given by name; a blank one counts as absent, since some clients cannot leave one out
   */
  public Run(
      Operation operation,
      Map<String, ?> given,
      Format format,
      Host host,
      Notices notices,
      Progress progress) {
    this.format = format;
    this.host = host;
    this.notices = notices;
    caller = progress;
    Set<String> unknown = new TreeSet<>(given.keySet());
    for (Input<?> input : operation.inputs()) {
      unknown.remove(input.name());
      Object value = given.get(input.name());
      if (value != null && !(value instanceof String text && text.isBlank())) {
        values.put(input.name(), input.isLiteral() ? value : host.unwrap(input.name(), value));
      }
      if (find(input) == null && input.required()) {
        throw new BadInputException(input.name() + " is missing. " + input.description());
      }
    }
    if (!unknown.isEmpty()) {
      throw new BadInputException(
          operation.name() + " has no input called " + Notices.some(unknown) + ".");
    }
    reading =
        new Reading(
            notices,
            host.limits(),
            find(FileInputs.INPUT_CRS),
            find(FileInputs.ENCODING),
            new ColumnChoices(Objects.requireNonNullElse(find(FileInputs.COLUMNS), "")),
            () -> report(fraction));
  }

  /** The input's value or default; null if it has neither. */
  <T> @Nullable T find(Input<T> input) {
    Object value =
        values.containsKey(input.name()) ? values.get(input.name()) : input.defaultText();
    return value == null ? null : input.parser().apply(value);
  }

  /** The value of an input that is required or has a default. */
  <T> T get(Input<T> input) {
    return Objects.requireNonNull(find(input), input.name());
  }

  /** A raster or table, sent with the request or named as a layer; null if it is neither. */
  @Nullable Source source(Input<Object> input) {
    Input<String> layerInput = input.asLayer();
    Object sent = find(input);
    String layerName = find(layerInput);
    if (layerName == null) {
      return sent == null ? null : new Source(input.name(), sent);
    } else if (sent != null) {
      throw new BadInputException(
          "Both "
              + input.name()
              + " and "
              + layerInput.name()
              + " are given, but one is expected.");
    }
    String subject = layerInput.name() + " (" + BadInputException.shown(layerName) + ")";
    if (input.kind() != Input.Kind.RASTER) {
      return new Source(subject, host.features(layerInput.name(), layerName));
    }
    GridCoverage2D raster = host.raster(layerInput.name(), layerName);
    onClose(() -> host.release(raster));
    return new Source(subject, raster);
  }

  /** Data, and what to call it in messages. */
  record Source(String input, Object data) {}

  /** The table of an input that must be given. */
  Table table(Input<Object> input) {
    Source source = source(input);
    if (source == null) {
      throw new BadInputException(input.name() + " is missing. " + input.help());
    }
    return Tables.read(source.input(), source.data(), reading);
  }

  /** The calibration document, read once however often it is asked for; null if none is given. */
  @Nullable Calibration calibration() {
    Object source = find(ModelInputs.CALIBRATION);
    if (calibration == null && source != null) {
      calibration = CalibrationReader.read(ModelInputs.CALIBRATION.name(), source, reading);
    }
    return calibration;
  }

  /** The text of those of some literals that were given. */
  Map<String, String> literals(List<Input<?>> inputs) {
    Map<String, String> given = new LinkedHashMap<>();
    for (Input<?> input : inputs) {
      if (values.containsKey(input.name())) {
        given.put(input.name(), String.valueOf(values.get(input.name())).strip());
      }
    }
    return given;
  }

  Host host() {
    return host;
  }

  Format format() {
    return format;
  }

  Notices notices() {
    return notices;
  }

  Reading reading() {
    return reading;
  }

  /** Reports to the caller, and stops the run once it is over its time. */
  Progress progress() {
    return this::report;
  }

  /** Waits for the run's turn, if one of the models that it is about to use needs one. */
  void willUse(Collection<ModelName> models) {
    if (!tracesRays && models.contains(ModelName.RAYS)) {
      onClose(Turns.RAY_RUNS.take(1, progress()));
      tracesRays = true;
    }
  }

  void onClose(Runnable cleanUp) {
    cleanUps.push(cleanUp);
  }

  @Override
  public void close() {
    cleanUps.forEach(Runnable::run);
    cleanUps.clear();
  }

  private void report(double reached) {
    fraction = Math.max(fraction, reached);
    reading
        .limits()
        .check(Limit.SECONDS, (System.nanoTime() - startNs) / 1e9, "The request was stopped");
    caller.report(fraction);
  }
}

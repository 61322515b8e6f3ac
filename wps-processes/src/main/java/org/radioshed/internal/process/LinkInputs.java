package org.radioshed.internal.process;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.radioshed.internal.input.BadInputException;
import org.radioshed.internal.input.Field;
import org.radioshed.internal.input.Receivers;
import org.radioshed.internal.input.Table;
import org.radioshed.internal.input.Tables;
import org.radioshed.internal.input.Transmitters;
import org.radioshed.internal.report.Target;

/** The far end of a path: a table of receivers, or the literals of a single one. */
final class LinkInputs {
  private static final Input<Object> RECEIVERS =
      Input.data(
          "receivers",
          Input.Kind.TABLE,
          "The far end as a point or a table with lon and lat, and perhaps height_m and transmitter.");
  private static final Input<Double> LON =
      Input.number("rxLon", Field.LON.range(), "Instead of receivers: longitude of the receiver.");
  private static final Input<Double> LAT =
      Input.number("rxLat", Field.LAT.range(), "Instead of receivers: latitude of the receiver.");

  static final List<Input<?>> ALL =
      List.of(RECEIVERS, RECEIVERS.asLayer(), LON, LAT, ModelInputs.RECEIVER_HEIGHT);

  private LinkInputs() {}

  static Receivers read(Run run, Transmitters transmitters) {
    Run.Source source = run.source(RECEIVERS);
    Double lonDeg = run.find(LON);
    Double latDeg = run.find(LAT);
    double heightM = run.get(ModelInputs.RECEIVER_HEIGHT);
    if (source != null && lonDeg == null && latDeg == null) {
      return Receivers.read(
          Tables.read(source.input(), source.data(), run.reading()),
          transmitters,
          heightM,
          run.reading());
    } else if (source != null || lonDeg == null || latDeg == null) {
      throw new BadInputException(
          "The far end is expected either as receivers, or as rxLon and rxLat.");
    }
    Table.Row row = new Table.Row("the receiver", List.of(lonDeg, latDeg), null);
    return new Receivers(
        new Table("receiver", List.of("lon", "lat"), List.of(row), null),
        List.of(new Target(lonDeg, latDeg, heightM, Set.of())),
        -1);
  }

  /** The same, where only one receiver makes sense. */
  static Receivers readOne(Run run, Transmitters transmitters) {
    Receivers receivers = read(run, transmitters);
    if (receivers.targets().size() > 1) {
      throw new BadInputException(
          receivers.table().subject()
              + " has "
              + receivers.targets().size()
              + " rows, but one is expected.");
    }
    return receivers;
  }

  /** The first receiver's name or id, if its table has one. */
  static String name(Receivers receivers) {
    Table table = receivers.table();
    return IntStream.range(0, table.columns().size())
        .filter(column -> table.columns().get(column).matches("(?i)name|id|label"))
        .mapToObj(column -> Objects.toString(table.rows().get(0).get(column), ""))
        .filter(name -> !name.isBlank())
        .findFirst()
        .orElse("receiver");
  }
}

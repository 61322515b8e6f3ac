package org.radioshed.internal.input;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.radioshed.BadInputException;
import org.radioshed.internal.input.file.Reading;
import org.radioshed.internal.input.table.Columns;
import org.radioshed.internal.input.table.Table;
import org.radioshed.internal.input.value.Field;
import org.radioshed.internal.run.Messages;
import org.radioshed.internal.run.Notices;

/**
 * Finds which transmitter each row of a drive test heard. Loggers write several kinds of cell id,
 * so the kind that names the most rows' transmitters is used.
 */
final class ServingCells {
  private static final Pattern PLACEHOLDER =
      Pattern.compile("-|-1|65535|268435455|2147483647|9223372036854775807|(?i)n/?a|null|unknown");

  private static final String PHONE_COLUMNS = "mcc|mnc|lac|tac|networktech|earfcn|rsrq";

  /** The numbers of a node's cells and the PCIs go no higher, and among them 0 is a cell too. */
  private static final int HIGHEST_LOCAL_ID = 1007;

  private record Ids(String name, Function<Table.Row, String> of) {}

  private final Map<String, Set<Integer>> servers = new HashMap<>();
  private final Transmitters transmitters;
  private final Ids ids;
  private final boolean blankIsUnknown;

  ServingCells(Columns columns, Table table, Transmitters transmitters, Reading reading) {
    this.transmitters = transmitters;
    List<Ids> kinds = kinds(columns, table, reading);
    Ids best = new Ids("", row -> "");
    long most = 0;
    for (Ids kind : kinds) {
      long named =
          table.rows().stream().filter(row -> !named(kind.of().apply(row)).isEmpty()).count();
      if (named > most) {
        best = kind;
        most = named;
      }
    }

    boolean unmatched = most == 0 && !kinds.isEmpty();
    if (unmatched && transmitters.list().size() > 1 && !columns.has(Field.TRANSMITTER)) {
      reading
          .notices()
          .warn(
              table.subject()
                  + ": "
                  + Messages.shown(kinds.get(0).name())
                  + " names none of the transmitters, so each row is taken as of its best server.");
      unmatched = false;
    }
    ids = unmatched ? kinds.get(0) : best;
    if (unmatched) {
      adoptCommonest(table, reading.notices());
    } else if (most > 0 && kinds.size() > 1) {
      reading
          .notices()
          .note(table.subject() + ": transmitters are told by " + Messages.shown(ids.name()) + ".");
    }
    // In a table made by hand a blank means the best server. In a phone's log it is another cell,
    // or none.
    blankIsUnknown =
        (unmatched || LogColumn.matching(table, PHONE_COLUMNS).isPresent())
            && table.rows().stream().anyMatch(row -> !of(row).isEmpty());
  }

  /** Whether a row has no cell, in a log that names its cells. */
  boolean isUnnamed(Table.Row row) {
    return blankIsUnknown && ids.of().apply(row).isEmpty();
  }

  /** Whether a row names a cell that is not among the transmitters. */
  boolean isUnknown(Table.Row row) {
    return !ids.of().apply(row).isEmpty() && of(row).isEmpty();
  }

  /** Empty for a row that names none, and so has the best server. */
  Set<Integer> of(Table.Row row) {
    return named(ids.of().apply(row));
  }

  /** The end of a sentence that starts with "12 rows". */
  String unknownReason(Table table) {
    return "name a cell that is not among the transmitters ("
        + Messages.some(
            table.rows().stream().filter(this::isUnknown).map(ids.of()).distinct().toList())
        + ")";
  }

  private Set<Integer> named(String id) {
    return id.isEmpty() ? Set.of() : servers.computeIfAbsent(id, transmitters::named);
  }

  /**
   * A lone transmitter whose id the log never has is the cell of most of the rows, if there is one.
   */
  private void adoptCommonest(Table table, Notices notices) {
    Map<String, Long> counts =
        table.rows().stream()
            .map(ids.of())
            .filter(id -> !id.isEmpty() && !PLACEHOLDER.matcher(id).matches())
            .collect(Collectors.groupingBy(id -> id, TreeMap::new, Collectors.counting()));
    if (counts.keySet().stream()
        .anyMatch(id -> id.matches("\\d{4,18}") && Long.parseLong(id) > HIGHEST_LOCAL_ID)) {
      counts.remove("0");
    }
    if (counts.isEmpty()) {
      return;
    }
    String commonest = Collections.max(counts.entrySet(), Map.Entry.comparingByValue()).getKey();
    long all = counts.values().stream().mapToLong(Long::longValue).sum();
    // An id that the log has as the cell of some nodes must not be given to another cell.
    boolean isOtherCell =
        !endsInTransmitter(commonest) && counts.keySet().stream().anyMatch(this::endsInTransmitter);
    if (transmitters.list().size() > 1
        || 2 * counts.getOrDefault(commonest, 0L) <= all
        || isOtherCell) {
      throw new BadInputException(
          table.subject()
              + ": "
              + Messages.shown(ids.name())
              + " has "
              + Messages.some(
                  counts.keySet().stream()
                      .sorted(Comparator.comparing(id -> -counts.getOrDefault(id, 0L)))
                      .toList())
              + ", but the transmitters are "
              + Messages.some(transmitters.byId().keySet())
              + ". Give each transmitter the id that it has in the log, or set fieldMap to transmitter= to take the best server for every row.");
    }
    servers.put(commonest, Set.of(0));
    notices.warn(
        table.subject()
            + ": "
            + Messages.shown(ids.name())
            + " "
            + Messages.shown(commonest)
            + (counts.size() > 1 ? ", which most rows have," : "")
            + " is taken as the transmitter. If it is another, give that as its id.");
  }

  private boolean endsInTransmitter(String nodeAndCell) {
    return !named(nodeAndCell.substring(nodeAndCell.lastIndexOf('-') + 1)).isEmpty();
  }

  /** The ways in which the log names its cells. Messages quote the first. */
  private List<Ids> kinds(Columns columns, Table table, Reading reading) {
    List<Ids> kinds = new ArrayList<>();
    int index = columns.index(Field.TRANSMITTER);
    LogColumn own = index < 0 ? null : LogColumn.of(table, index);
    if (reading.columns().choice(Field.TRANSMITTER, table.subject(), table.columns()).isPresent()
        || (own != null && !Field.key(own.header()).equals("cellid"))) {
      return own == null ? kinds : List.of(new Ids(own.header(), own::text));
    }
    LogColumn node =
        LogColumn.find(table, "node", "enb", "enodeb", "enbid", "nodehex").orElse(null);
    if (own != null) {
      kinds.addAll(
          node == null ? List.of(new Ids(own.header(), own::text)) : withNode(table, node, own));
    }
    for (String key :
        List.of(
            "gatewayid",
            "gwaddr",
            "gateway",
            "eci",
            "rawcellid",
            "ecellid",
            "cellidentity",
            "servingcellid",
            "nci",
            "ci",
            "cid",
            "lcid",
            "pci",
            "psc",
            "cellname",
            "cell",
            "bssid")) {
      LogColumn.find(table, key)
          .ifPresent(column -> kinds.add(new Ids(column.header(), column::text)));
    }
    return kinds;
  }

  /** In LTE a cell's id is unique only within its node, and the two make up the ECI. */
  private List<Ids> withNode(Table table, LogColumn node, LogColumn cell) {
    Ids bare = new Ids(cell.header(), cell::text);
    Ids both =
        new Ids(
            node.header() + "-" + cell.header(),
            row ->
                node.text(row).isEmpty() ? cell.text(row) : node.text(row) + "-" + cell.text(row));
    Ids eci =
        new Ids("the ECI", row -> Messages.shown(256 * nodeNumber(node, row) + cell.number(row)));
    if (table.rows().stream().map(node::text).distinct().count() <= 1) {
      return List.of(bare, both, eci);
    }
    boolean bareIsUnique =
        table.rows().stream()
            .filter(row -> !named(cell.text(row)).isEmpty() && !node.text(row).matches("-?"))
            .collect(
                Collectors.groupingBy(
                    cell::text, Collectors.mapping(node::text, Collectors.toSet())))
            .values()
            .stream()
            .allMatch(nodes -> nodes.size() == 1);
    return bareIsUnique ? List.of(both, eci, bare) : List.of(both, eci);
  }

  private static double nodeNumber(LogColumn node, Table.Row row) {
    if (!Field.key(node.header()).equals("nodehex")) {
      return node.number(row);
    }
    return node.text(row).matches("\\p{XDigit}{1,7}")
        ? Integer.parseInt(node.text(row), 16)
        : Double.NaN;
  }
}

package org.radioshed.internal.input;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.radioshed.BadInputException;
import org.radioshed.internal.input.table.Table;
import org.radioshed.internal.run.Messages;
import org.radioshed.internal.run.Notices;

/** The rows of a drive test that are not used, counted by their reason. */
final class LeftOut {
  private final Map<String, List<String>> placesByReason = new LinkedHashMap<>();

  /** The table without some rows. The reason ends a sentence that starts with "12 rows". */
  Table drop(Table table, Predicate<Table.Row> unusable, String reason) {
    Map<Boolean, List<Table.Row>> split =
        table.rows().stream().collect(Collectors.partitioningBy(unusable));
    split
        .getOrDefault(true, List.of())
        .forEach(
            row ->
                placesByReason.computeIfAbsent(reason, key -> new ArrayList<>()).add(row.place()));
    return new Table(
        table.subject(), table.columns(), split.getOrDefault(false, List.of()), table.crs());
  }

  /** Warns of each reason, or refuses a table of which nothing is left, with any way out. */
  void report(Table rest, String wayOut, Notices notices) {
    if (rest.rows().isEmpty() && !placesByReason.isEmpty()) {
      throw new BadInputException(
          rest.subject()
              + " has no usable row: "
              + placesByReason.entrySet().stream()
                  .map(reason -> reason.getValue().size() + " rows " + reason.getKey())
                  .collect(Collectors.joining("; "))
              + "."
              + wayOut);
    }
    placesByReason.forEach(
        (reason, places) ->
            notices.warn(
                rest.subject()
                    + ": "
                    + places.size()
                    + " rows "
                    + reason
                    + ", and are left out: "
                    + Messages.some(places)
                    + "."));
  }
}

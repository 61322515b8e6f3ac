package org.radioshed.internal.input;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** Builds a table from features whose properties are named one by one, and may differ. */
final class TableBuilder {
  /** No real layer comes near this; without a bound, rows times columns could fill the heap. */
  private static final int MOST_COLUMNS = 2000;

  private final String subject;
  private final Reading reading;
  private final Map<String, Integer> columns = new LinkedHashMap<>();
  private final List<Table.Row> rows = new ArrayList<>();
  private final List<@Nullable Object> values = new ArrayList<>();
  private long cells;

  TableBuilder(String subject, Reading reading) {
    this.subject = subject;
    this.reading = reading;
  }

  void set(String column, @Nullable Object value) {
    int index = columns.computeIfAbsent(column, name -> columns.size());
    if (index == MOST_COLUMNS) {
      throw new BadInputException(
          subject + " has more than " + MOST_COLUMNS + " different properties.");
    }
    while (value != null && values.size() <= index) {
      values.add(null);
    }
    if (value != null) {
      values.set(index, value);
    }
  }

  boolean has(String column) {
    Integer index = columns.get(column);
    return index != null && index < values.size() && values.get(index) != null;
  }

  boolean isEmpty() {
    return rows.isEmpty();
  }

  /** The name of the feature being built. */
  String place() {
    return "feature " + (rows.size() + 1);
  }

  void endRow(String place, @Nullable Geometry geometry) {
    rows.add(new Table.Row(place, new ArrayList<>(values), geometry));
    cells += values.size();
    values.clear();
    reading.counted(rows.size(), subject);
    Limits.checkMemory(
        200.0 * rows.size() + 16.0 * cells, subject, "Cut it down to the area needed.");
  }

  Table build(@Nullable CoordinateReferenceSystem crs) {
    return new Table(subject, List.copyOf(columns.keySet()), rows, crs);
  }
}

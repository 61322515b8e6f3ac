package org.radioshed.internal.input.osm;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.radioshed.internal.input.table.Table;

/**
 * OpenStreetMap as osmium, Overpass Turbo and GDAL export it to other formats: areas of every kind
 * in one layer, with their tags as columns or, from GDAL, packed into the column other_tags.
 */
public final class ExportedTags {
  private static final String PACKED = "other_tags";
  private static final Pattern PAIR =
      Pattern.compile("\"([\\w:]++)\"=>\"((?:[^\"\\\\]++|\\\\.)*+)\"");
  private static final List<String> UNPACKED =
      List.of(
          "height",
          "building:height",
          "est_height",
          "building:levels",
          "building:part",
          "building:material",
          "location",
          "landcover");
  private static final List<String> KINDS =
      List.of(
          "building",
          "building:part",
          "natural",
          "landuse",
          "landcover",
          "leisure",
          "amenity",
          "boundary",
          "highway",
          "waterway",
          "place");

  private final boolean wantsBuildings;
  private final Map<String, Integer> columnByKind = new HashMap<>();
  private final boolean isMixed;

  public ExportedTags(Table table, boolean wantsBuildings) {
    this.wantsBuildings = wantsBuildings;
    KINDS.stream()
        .filter(table.columns()::contains)
        .forEach(kind -> columnByKind.put(kind, table.columns().indexOf(kind)));
    // A cadastre may have columns called building and landuse too, with values of its own.
    isMixed =
        !columnByKind.isEmpty()
            && table.rows().stream().map(this::tags).anyMatch(this::isWanted)
            && (table.columns().stream().anyMatch(name -> name.matches("@id|osm_(way_)?id"))
                || table.rows().stream().map(this::tags).anyMatch(ExportedTags::isTypical));
  }

  /** The table with a column for each of the packed tags that we read. */
  public static Table unpack(Table table) {
    int packed = table.columns().indexOf(PACKED);
    if (packed < 0) {
      return table;
    }
    List<String> names = new ArrayList<>(table.columns());
    List<Table.Row> rows = new ArrayList<>();
    for (Table.Row row : table.rows()) {
      List<@Nullable Object> values = new ArrayList<>(row.values());
      Matcher pair = PAIR.matcher(Objects.toString(row.get(packed), ""));
      while (pair.find()) {
        String key = pair.group(1);
        if (UNPACKED.contains(key) && !table.columns().contains(key)) {
          if (!names.contains(key)) {
            names.add(key);
          }
          values.addAll(Collections.nCopies(names.size() - values.size(), null));
          values.set(names.indexOf(key), pair.group(2).replace("\\", ""));
        }
      }
      rows.add(new Table.Row(row.place(), values, row.geometry()));
    }
    return new Table(table.subject(), names, rows, table.crs());
  }

  /**
   * Whether a feature is tagged as something else, in a layer where others are tagged as wanted.
   */
  public boolean isOtherKind(Table.Row row) {
    if (!isMixed) {
      return false;
    }
    Map<String, String> tags = tags(row);
    return !tags.isEmpty() && !isWanted(tags) && (wantsBuildings || !mayHaveTrees(tags));
  }

  private static boolean isTypical(Map<String, String> tags) {
    return tags.getOrDefault("building", "").matches("yes|house|apartments")
        || "wood".equals(tags.get("natural"));
  }

  private boolean isWanted(Map<String, String> tags) {
    return wantsBuildings ? OsmAreas.isBuilding(tags) : OsmAreas.isWood(tags);
  }

  /** Whoever exported these beside the woods meant them as trees. */
  private static boolean mayHaveTrees(Map<String, String> tags) {
    return tags.values().stream()
        .anyMatch(value -> value.matches("orchard|scrub|tree_row|tree_group|plantation"));
  }

  private Map<String, String> tags(Table.Row row) {
    Map<String, String> tags = new HashMap<>();
    columnByKind.forEach(
        (kind, column) -> {
          if (row.get(column) instanceof String value && !value.isBlank()) {
            tags.put(kind, value);
          }
        });
    return tags;
  }
}

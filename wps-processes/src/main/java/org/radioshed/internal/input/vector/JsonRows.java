package org.radioshed.internal.input.vector;

import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.radioshed.internal.input.file.Content;
import org.radioshed.internal.input.file.Json;
import org.radioshed.internal.input.file.Reading;
import org.radioshed.internal.input.table.Table;
import org.radioshed.internal.input.table.TableBuilder;
import org.radioshed.internal.input.value.Field;
import org.radioshed.internal.run.Messages;

/**
 * Reads plain JSON as a table: an array of objects, objects one to a line, or an object that holds
 * one array of objects or has an object for each key. A nested member is a column of its own name.
 */
final class JsonRows {
  private static final Pattern UNITS = Pattern.compile("(?i).*(units?|uom)");

  private final Content content;
  private final TableBuilder table;

  /** Those that the object around an array states for all of it. */
  private final Map<String, String> sharedUnits = new LinkedHashMap<>();

  private JsonRows(Content content, Reading reading) {
    this.content = content;
    table = new TableBuilder(content.subject(), reading);
  }

  static Table read(Content content, String text, Reading reading) {
    JsonRows rows = new JsonRows(content, reading);
    try {
      Json json = new Json(content, text);
      for (JsonToken token = json.parser.nextToken();
          token != null;
          token = json.parser.nextToken()) {
        if (token != JsonToken.START_ARRAY) {
          rows.unwrap(json.value()).forEach(rows::add);
          continue;
        }
        while (json.parser.nextToken() != JsonToken.END_ARRAY) {
          rows.add(json.value());
        }
      }
    } catch (IOException e) {
      throw Json.fault(content, e);
    }
    Table table = rows.table.build(null);
    if (!table.rows().isEmpty() && table.columns().stream().noneMatch(reading.columns()::knows)) {
      throw content.fault(
          "it is JSON, but not GeoJSON, and has no known members such as lon and lat. Its members are "
              + Messages.some(table.columns())
              + ".");
    }
    return table;
  }

  private Collection<?> unwrap(@Nullable Object root) {
    if (!(root instanceof Map<?, ?> members)
        || members.keySet().stream().anyMatch(name -> Field.LAT.match(name.toString()) != null)) {
      return Collections.singletonList(root);
    }
    List<?> arrays =
        members.values().stream()
            .filter(
                value ->
                    value instanceof List<?> list && !list.isEmpty() && list.get(0) instanceof Map)
            .toList();
    if (arrays.size() == 1) {
      members.forEach(
          (name, value) -> {
            if (value instanceof String unit && UNITS.matcher(name.toString()).matches()) {
              sharedUnits.put(name.toString(), unit);
            }
          });
      return (List<?>) arrays.get(0);
    }
    return !members.isEmpty() && members.values().stream().allMatch(Map.class::isInstance)
        ? members.values()
        : List.of(members);
  }

  private void add(@Nullable Object row) {
    String place = table.place().replace("feature", "object");
    if (!(row instanceof Map<?, ?> members)) {
      throw content.fault(
          "it is JSON whose "
              + table.place().replace("feature", "item")
              + " is no object, but an array of objects with named members is expected.");
    }
    set(members, "");
    sharedUnits.forEach(
        (name, unit) -> {
          if (!table.has(name)) {
            table.set(name, unit);
          }
        });
    table.endRow(place, null);
  }

  /** The outer members come first; a nested one whose name is taken gets its parent's before it. */
  private void set(Map<?, ?> members, String parent) {
    // The height of a site's ground or building is not that of its antenna.
    boolean isOfSurroundings = parent.matches("(?i)ground|terrain|building");
    members.forEach(
        (name, value) -> {
          if (!(value instanceof Map)) {
            table.set(
                table.has(name.toString())
                        || (isOfSurroundings && Field.HEIGHT.match(name.toString()) != null)
                    ? parent + "." + name
                    : name.toString(),
                value instanceof List ? value.toString() : value);
          }
        });
    members.forEach(
        (name, value) -> {
          if (value instanceof Map<?, ?> inner) {
            // A quantity, such as "height": {"value": 98, "unit": "ft"}.
            if (inner.get("value") instanceof Number number && !table.has(name.toString())) {
              table.set(name.toString(), number);
              table.set(
                  name + " unit",
                  inner.containsKey("unit") ? inner.get("unit") : inner.get("units"));
            } else {
              set(inner, name.toString());
            }
          }
        });
  }
}

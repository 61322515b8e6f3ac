package org.radioshed.internal.input;

import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/**
 * Reads GeoJSON one feature at a time. Each value keeps its own type, and the {@code crs} member of
 * the 2008 specification is honoured. Features one to a line are read too.
 */
final class GeoJsonReader {
  private final Content content;
  private final TableBuilder table;
  private @Nullable CoordinateReferenceSystem crs;

  GeoJsonReader(Content content, Reading reading) {
    this.content = content;
    table = new TableBuilder(content.subject(), reading);
  }

  Table read(String text) {
    try {
      Json json = new Json(content, text);
      for (JsonToken token = json.parser.nextToken();
          token != null;
          token = json.parser.nextToken()) {
        if (token != JsonToken.START_OBJECT) {
          throw content.fault("there is stray text after the GeoJSON object.");
        }
        readRoot(json);
      }
    } catch (IOException e) {
      throw Json.fault(content, e);
    }
    return table.build(crs);
  }

  private void readRoot(Json json) throws IOException {
    Map<String, @Nullable Object> root = new HashMap<>();
    boolean collection = false;
    for (String name = json.parser.nextFieldName();
        name != null;
        name = json.parser.nextFieldName()) {
      if (json.parser.nextToken() == JsonToken.START_ARRAY && name.equals("features")) {
        collection = true;
        while (json.parser.nextToken() != JsonToken.END_ARRAY) {
          addFeature(json.value());
        }
      } else {
        root.put(name, json.value());
      }
    }
    if (root.get("crs") instanceof Map<?, ?> member) {
      readCrs(member);
    }
    if (root.containsKey("coordinates") || root.containsKey("geometries")) {
      addFeature(Map.of("geometry", root));
    } else if ("Feature".equals(root.get("type"))) {
      addFeature(root);
    } else if (!collection) {
      throw content.fault(
          "it is JSON, but not GeoJSON: a FeatureCollection with a features array is expected.");
    }
  }

  private void readCrs(Map<?, ?> member) {
    Map<?, ?> properties = member.get("properties") instanceof Map<?, ?> map ? map : Map.of();
    Object name =
        properties.containsKey("code") ? "EPSG:" + properties.get("code") : properties.get("name");
    // GeoJSON has east before north whatever the authority says.
    crs = Crs.decode(content.subject() + ": its crs member", String.valueOf(name));
  }

  private void addFeature(@Nullable Object value) {
    if (!(value instanceof Map<?, ?> feature)) {
      throw content.fault(table.place() + " is not an object.");
    }
    if (feature.get("properties") instanceof Map<?, ?> properties) {
      properties.forEach(
          (name, property) ->
              table.set(
                  name.toString(),
                  property instanceof Map || property instanceof List
                      ? property.toString()
                      : property));
    }
    if (feature.get("id") != null && !table.has("id")) {
      table.set("id", String.valueOf(feature.get("id")));
    }
    try {
      table.endRow(table.place(), geometry(feature.get("geometry")));
    } catch (IllegalArgumentException e) {
      throw content.fault(
          table.place() + " has a broken geometry: " + BadInputException.reason(e) + ".");
    }
  }

  private static @Nullable Geometry geometry(@Nullable Object value) {
    if (!(value instanceof Map<?, ?> geometry)) {
      return null;
    }
    Object coordinates = geometry.get("coordinates");
    String type = String.valueOf(geometry.get("type"));
    return switch (type.toLowerCase(Locale.ROOT)) {
      case "point" -> point(coordinates);
      case "linestring" -> Geometries.line(run(coordinates));
      case "polygon" -> polygon(coordinates);
      case "multipoint" -> parts(coordinates, GeoJsonReader::point);
      case "multilinestring" -> parts(coordinates, line -> Geometries.line(run(line)));
      case "multipolygon" -> parts(coordinates, GeoJsonReader::polygon);
      case "geometrycollection" -> parts(geometry.get("geometries"), GeoJsonReader::geometry);
      default -> throw new IllegalArgumentException("the type " + type + " is unknown");
    };
  }

  private static @Nullable Geometry parts(
      @Nullable Object items, Function<Object, @Nullable Geometry> part) {
    return Geometries.collect(list(items).stream().map(part).filter(Objects::nonNull).toList());
  }

  private static Geometry point(@Nullable Object position) {
    return Geometries.point(
        list(position).isEmpty() ? new double[0] : run(List.of(list(position))));
  }

  private static Geometry polygon(@Nullable Object rings) {
    return Geometries.polygon(list(rings).stream().map(GeoJsonReader::run).toList());
  }

  private static double[] run(@Nullable Object value) {
    List<?> positions = list(value);
    double[] xy = new double[2 * positions.size()];
    for (int i = 0; i < xy.length; i++) {
      List<?> position = list(positions.get(i / 2));
      if (position.size() < 2 || !(position.get(i % 2) instanceof Number ordinate)) {
        throw new IllegalArgumentException("a position needs two numbers");
      }
      xy[i] = ordinate.doubleValue();
    }
    return xy;
  }

  private static List<?> list(@Nullable Object value) {
    if (value instanceof List<?> list) {
      return list;
    }
    throw new IllegalArgumentException("its coordinates are not nested as its type needs");
  }
}

package org.radioshed.internal.output;

import com.fasterxml.jackson.core.JsonGenerator;
import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.io.WKTWriter;

/** Rows with a geometry in longitude and latitude, written as CSV or as GeoJSON. */
public final class Features {
  private static final Pattern FORMULA = Pattern.compile("(?s)\\s*[=+@-].*|[\\t\\r].*");
  private static final Pattern NUMBER = Pattern.compile("[+-]?\\d*[.,]?\\d*([eE][+-]?\\d+)?");

  private final List<String> columns;
  private final boolean columnsHoldPosition;
  private final List<List<@Nullable Object>> rows = new ArrayList<>();
  private final List<Geometry> geometries = new ArrayList<>();

  /**
   * Starts a table.
   *
   * @param columnsHoldPosition if not, CSV gets lon and lat columns for points, or else a wkt one
   */
  public Features(List<String> columns, boolean columnsHoldPosition) {
    this.columns = List.copyOf(columns);
    this.columnsHoldPosition = columnsHoldPosition;
  }

  /** A number as it is written: to a given number of decimals, and null if it is not finite. */
  public static @Nullable BigDecimal rounded(double value, int decimals) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP)
        : null;
  }

  /** Adds text, numbers, booleans or nulls, one for each column. */
  public void add(Geometry geometry, List<@Nullable Object> values) {
    geometries.add(geometry);
    rows.add(values);
  }

  public Document write(Format format) {
    StringWriter text = new StringWriter();
    try {
      if (format == Format.CSV) {
        writeCsv(text);
      } else {
        writeGeoJson(text);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return new Document(format, text.toString());
  }

  private void writeCsv(Writer out) throws IOException {
    boolean points = geometries.stream().allMatch(Point.class::isInstance);
    try (CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out)) {
      List<@Nullable Object> header = new ArrayList<>(columns);
      header.addAll(
          columnsHoldPosition ? List.of() : points ? List.of("lon", "lat") : List.of("wkt"));
      csv.writeRecord(header.stream().map(Features::cell).toList());
      for (int i = 0; i < rows.size(); i++) {
        List<@Nullable Object> row = new ArrayList<>(rows.get(i));
        Geometry geometry = geometries.get(i);
        if (!columnsHoldPosition && points) {
          row.add(degrees(geometry.getCoordinate().x));
          row.add(degrees(geometry.getCoordinate().y));
        } else if (!columnsHoldPosition) {
          row.add(new WKTWriter(3).write(geometry));
        }
        csv.writeRecord(row.stream().map(Features::cell).toList());
      }
    }
  }

  /** Text that a spreadsheet would run as a formula gets the apostrophe that keeps it text. */
  private static String cell(@Nullable Object value) {
    if (value instanceof String text) {
      return FORMULA.matcher(text).matches() && !NUMBER.matcher(text).matches() ? "'" + text : text;
    }
    return value instanceof BigDecimal number
        ? number.toPlainString()
        : Objects.toString(value, "");
  }

  private void writeGeoJson(Writer out) throws IOException {
    try (JsonGenerator json = JsonText.generator(out)) {
      json.writeStartObject();
      json.writeStringField("type", "FeatureCollection");
      json.writeArrayFieldStart("features");
      for (int i = 0; i < rows.size(); i++) {
        Map<String, @Nullable Object> properties = new LinkedHashMap<>();
        for (int column = 0; column < columns.size(); column++) {
          properties.put(columns.get(column), rows.get(i).get(column));
        }
        Geometry geometry = geometries.get(i);
        json.writeStartObject();
        json.writeStringField("type", "Feature");
        json.writeFieldName("properties");
        JsonText.write(json, properties);
        json.writeObjectFieldStart("geometry");
        json.writeStringField("type", geometry.getGeometryType());
        json.writeFieldName("coordinates");
        JsonText.write(json, coordinates(geometry));
        json.writeEndObject();
        json.writeEndObject();
      }
      json.writeEndArray();
      json.writeEndObject();
      json.writeRaw('\n');
    }
  }

  private static List<?> coordinates(Geometry geometry) {
    if (geometry instanceof Point) {
      return position(geometry.getCoordinate());
    } else if (geometry instanceof LineString) {
      return Arrays.stream(geometry.getCoordinates()).map(Features::position).toList();
    } else if (geometry instanceof Polygon polygon) {
      return IntStream.rangeClosed(0, polygon.getNumInteriorRing())
          .mapToObj(
              ring ->
                  coordinates(
                      ring == 0 ? polygon.getExteriorRing() : polygon.getInteriorRingN(ring - 1)))
          .toList();
    }
    return IntStream.range(0, geometry.getNumGeometries())
        .mapToObj(part -> coordinates(geometry.getGeometryN(part)))
        .toList();
  }

  private static List<?> position(Coordinate at) {
    return Stream.of(degrees(at.x), degrees(at.y), rounded(at.getZ(), 3))
        .filter(Objects::nonNull)
        .toList();
  }

  /** Nine decimals are a tenth of a millimetre. */
  private static BigDecimal degrees(double value) {
    return Objects.requireNonNull(rounded(value, 9)).stripTrailingZeros();
  }
}

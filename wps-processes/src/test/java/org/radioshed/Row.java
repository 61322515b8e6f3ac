package org.radioshed;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.reader.CsvReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;

/** A row of CSV, by column name. */
public record Row(Map<String, String> cells) {
  public static List<Row> parse(String csv) {
    return CsvReader.builder().ofNamedCsvRecord(csv).stream()
        .map(line -> new Row(line.getFieldsAsMap()))
        .toList();
  }

  /** One of the tables of right answers, which were computed apart from the product. */
  public static List<Row> reference(String name) {
    return parse(resource(name));
  }

  public static String resource(String name) {
    try (InputStream in = Row.class.getResourceAsStream("/reference/" + name)) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public String text(String column) {
    return cells.get(column);
  }

  public double get(String column) {
    return Double.parseDouble(text(column));
  }

  public double excessDb() {
    return get("path_loss_db") - get("free_space_db");
  }
}

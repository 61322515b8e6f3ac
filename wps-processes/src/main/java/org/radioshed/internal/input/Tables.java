package org.radioshed.internal.input;

import java.nio.file.Path;
import org.geotools.api.data.SimpleFeatureSource;
import org.geotools.data.simple.SimpleFeatureCollection;

/** Reads a table or a vector layer, telling the format by the content and not by a name. */
public final class Tables {
  private Tables() {}

  /**
   * Reads all rows.
   *
   * @param source a path, {@link Content}, a feature collection or a feature source
   */
  public static Table read(String input, Object source, Reading reading) {
    if (source instanceof Path file) {
      return read(Content.ofFile(input, file), reading);
    } else if (source instanceof Content content) {
      return read(content, reading);
    } else if (source instanceof SimpleFeatureCollection features) {
      return FeatureTables.read(input, features, reading);
    } else if (source instanceof SimpleFeatureSource layer) {
      return FeatureTables.read(input, layer, null, reading);
    }
    throw new BadInputException(
        input + " must be features or a table, such as GeoJSON, GML or CSV.");
  }

  private static Table read(Content content, Reading reading) {
    String text = TextDecoder.decode(content, reading);
    int first = text.chars().filter(c -> !Character.isWhitespace(c)).findFirst().orElse(-1);
    return switch (first) {
      case -1 -> throw content.fault("it is empty.");
      case '{' -> new GeoJsonReader(content, reading).read(text);
      case '<' -> new GmlReader(content, reading).read(text);
      default -> new DelimitedReader(content, reading).read(text);
    };
  }
}

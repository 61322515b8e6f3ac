package org.radioshed.internal.cli.picture;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;

/** Styles for tests. */
final class Styles {
  private Styles() {}

  static String shipped(String name) throws IOException {
    try (InputStream in =
        Styles.class.getResourceAsStream("/org/radioshed/styles/" + name + ".sld")) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  /** Red at 0, blue at 10, and half-transparent green at 20. */
  static String ofType(String type) {
    return """
        <s:RasterSymbolizer xmlns:s="http://www.opengis.net/sld"><s:ColorMap type="%s">
          <s:ColorMapEntry color="#FF0000" quantity="0"/>
          <s:ColorMapEntry color="#0000FF" quantity="10"/>
          <s:ColorMapEntry color="#00FF00" quantity="20" opacity="0.5"/>
        </s:ColorMap></s:RasterSymbolizer>
        """
        .formatted(type);
  }
}

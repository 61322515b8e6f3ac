package org.radioshed;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Parsed JSON, read by paths such as "report.models.site" or "screens.0". */
public record JsonValue(Object value) {
  public static JsonValue parse(String text) {
    try (JsonParser parser = new JsonFactory().createParser(text)) {
      parser.nextToken();
      return new JsonValue(read(parser));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Object read(JsonParser parser) throws IOException {
    if (!parser.currentToken().isStructStart()) {
      return parser.getText();
    }
    Map<String, Object> members = new LinkedHashMap<>();
    while (!parser.nextToken().isStructEnd()) {
      String name = String.valueOf(members.size());
      if (parser.currentToken() == JsonToken.FIELD_NAME) {
        name = parser.currentName();
        parser.nextToken();
      }
      members.put(name, read(parser));
    }
    return members;
  }

  public JsonValue at(String path) {
    Object at = value;
    for (String step : path.split("\\.", -1)) {
      at = Objects.requireNonNull(((Map<?, ?>) at).get(step), path);
    }
    return new JsonValue(at);
  }

  public double get(String path) {
    return Double.parseDouble(text(path));
  }

  public String text(String path) {
    return (String) at(path).value;
  }

  public List<JsonValue> items() {
    return ((Map<?, ?>) value).values().stream().map(JsonValue::new).toList();
  }

  /** The texts of an SVG, which must be well-formed. */
  public static String svgText(String svg) throws Exception {
    return javax.xml.parsers.DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(new ByteArrayInputStream(svg.getBytes(UTF_8)))
        .getDocumentElement()
        .getTextContent();
  }
}

package org.radioshed.internal.output;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import static java.nio.charset.StandardCharsets.UTF_8;
/** The shipped SLD styles. */
public final class Styles {
  private Styles() {}

  public static String sld(String name) {
    try (InputStream in = Styles.class.getResourceAsStream("/org/radioshed/styles/" + name + ".sld")) {
      return new String(Objects.requireNonNull(in, name).readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

package org.radioshed.internal.input;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An input that cannot be used. The message is all that the user sees, so it names the input, the
 * value and what is expected. It has no quotes or angle brackets, which GeoServer escapes twice.
 */
public final class BadInputException extends RuntimeException {
  private static final long serialVersionUID = 1;
  private static final int LONGEST_VALUE = 60;

  public BadInputException(String message) {
    super(message);
  }

  /** A user's value as it may stand in a message: short, on one line, with no markup. */
  public static String shown(@Nullable Object value) {
    String text = value instanceof Double number ? plain(number) : String.valueOf(value);
    if (text.length() > LONGEST_VALUE) {
      text = text.substring(0, LONGEST_VALUE) + "...";
    }
    return text.isBlank() ? "blank" : harmless(text);
  }

  /** A library's complaint as it may stand in a message. */
  public static String reason(Throwable failure) {
    Throwable cause = failure;
    while (cause.getCause() != null) {
      cause = cause.getCause();
    }
    String message = Objects.requireNonNullElse(cause.getMessage(), "it is damaged or cut short");
    return harmless(message.substring(0, Math.min(message.length(), 200)));
  }

  private static String harmless(String text) {
    return text.replaceAll("[\\p{Cntrl}\\s]+", " ")
        .replace('\'', '′')
        .replace('"', '″')
        .replace('<', '‹')
        .replace('>', '›');
  }

  private static String plain(double number) {
    return Double.isFinite(number)
            && Math.abs(number) < 1e15
            && (number == 0 || Math.abs(number) > 1e-9)
        ? new BigDecimal(number, new MathContext(10)).stripTrailingZeros().toPlainString()
        : Double.toString(number);
  }
}

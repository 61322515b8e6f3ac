package org.radioshed.internal.input.value;

import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The ways in which a table writes its numbers. In 1,800 and 1.800 the mark may group thousands or
 * start the decimals; the table's other numbers decide, and if they do not, it is no number.
 */
public enum Numerals {
  /** For a number given as an input or a flag, where a comma is refused. */
  POINT_ONLY,
  POINT,
  COMMA,
  UNDECIDED;

  private static final int LONGEST = 80;
  private static final Pattern NUMBER_AND_UNIT =
      Pattern.compile(
          "([+-]?[.,]?\\d(?:[\\d.,]|[ '’]\\d{3}(?!\\d))*+(?:[eE][+-]?\\d+)?)\\s*(\\D*)");
  private static final Pattern GROUPED_BY_COMMA =
      Pattern.compile("[+-]?[1-9]\\d{0,2}(,\\d{3})+(\\.\\d*)?");
  private static final Pattern GROUPED_BY_POINT =
      Pattern.compile("[+-]?[1-9]\\d{0,2}(\\.\\d{3})+(,\\d*)?");
  private static final Pattern FEET_AND_INCHES =
      Pattern.compile("(\\d+)['′]\\s*(\\d+(?:\\.\\d+)?)(?:\"|″|'')");
  private static final String PART = "(\\d+(?:[.,]\\d+)?)";
  private static final Pattern SEXAGESIMAL =
      Pattern.compile(
          "(?i)([NSEW+-]?)\\s*"
              + PART
              + "(?:[°ºd:\\s]\\s*(?:"
              + PART
              + "(?:['′’m:\\s]\\s*(?:"
              + PART
              + "(?:[\"″”]|'')?)?)?)?)?\\s*([NSEW]?)");

  /** As licences write it: 49-30-15.2N. */
  private static final Pattern HYPHENATED = Pattern.compile("(?i)\\d{1,3}-\\d\\d?-[\\d.]+ ?[NSEW]");

  /** Judges by those of a table's numbers that can be read only one way. */
  public static Numerals of(Stream<String> texts) {
    boolean point = false;
    boolean comma = false;
    for (String text : texts.filter(text -> text.length() < LONGEST).toList()) {
      Matcher number = NUMBER_AND_UNIT.matcher(plain(text));
      String digits = number.matches() ? number.group(1) : "";
      point |=
          digits.lastIndexOf('.') > digits.lastIndexOf(',')
              && !GROUPED_BY_POINT.matcher(digits).matches();
      comma |=
          digits.lastIndexOf(',') > digits.lastIndexOf('.')
              && !GROUPED_BY_COMMA.matcher(digits).matches();
    }
    return point == comma ? UNDECIDED : point ? POINT : COMMA;
  }

  /**
   * The value in the measure's own unit; NaN if the text is none.
   *
   * @param unstated converts a number that has no unit after it
   */
  public double parse(String text, Measure measure, DoubleUnaryOperator unstated) {
    String plain = text.length() < LONGEST ? plain(text) : "";
    Matcher number = NUMBER_AND_UNIT.matcher(plain);
    if (!number.matches()) {
      Matcher imperial = FEET_AND_INCHES.matcher(plain);
      return measure == Measure.LENGTH && imperial.matches()
          ? 0.0254
              * (12 * Double.parseDouble(imperial.group(1)) + Double.parseDouble(imperial.group(2)))
          : Double.NaN;
    }
    DoubleUnaryOperator unit = number.group(2).isEmpty() ? unstated : measure.from(number.group(2));
    return unit == null
        ? Double.NaN
        : unit.applyAsDouble(number(number.group(1).replaceAll("[ '’]", "")));
  }

  /**
   * Decimal degrees, or degrees, minutes and seconds; NaN if the text is neither.
   *
   * @param hemispheres the letters of the positive and the negative side
   */
  public static double degrees(String text, String hemispheres) {
    String plain = text.length() < LONGEST ? plain(text) : "";
    Matcher parts =
        SEXAGESIMAL.matcher(HYPHENATED.matcher(plain).matches() ? plain.replace('-', ' ') : plain);
    if (!parts.matches()) {
      return UNDECIDED.parse(plain, Measure.ANGLE, number -> number);
    }
    double degrees = 0;
    for (int i = 0; i < 3 && parts.group(2 + i) != null; i++) {
      double part = Double.parseDouble(parts.group(2 + i).replace(',', '.'));
      boolean afterFraction = i > 0 && !parts.group(1 + i).chars().allMatch(Character::isDigit);
      degrees += i > 0 && (part >= 60 || afterFraction) ? Double.NaN : part / Math.pow(60, i);
    }
    String side = (parts.group(1) + parts.group(5)).toUpperCase(Locale.ROOT);
    if (side.isEmpty() || side.equals("+") || side.equals(hemispheres.substring(0, 1))) {
      return degrees;
    }
    return side.equals("-") || side.equals(hemispheres.substring(1)) ? -degrees : Double.NaN;
  }

  /** Whether the text could be a number but for the meaning of its comma or point. */
  public boolean isAmbiguous(String text) {
    Matcher number = NUMBER_AND_UNIT.matcher(text.length() < LONGEST ? plain(text) : "");
    return number.matches()
        && Double.isNaN(number(number.group(1)))
        && !Double.isNaN(POINT.number(number.group(1)));
  }

  /** Strips white space, with the no-break and zero-width kinds that spreadsheets leave. */
  public static String trim(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && isSpace(text.charAt(start))) {
      start++;
    }
    while (end > start && isSpace(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(start, end);
  }

  private static boolean isSpace(char c) {
    return c <= ' ' || Character.isSpaceChar(c) || c == '\u200B' || c == '\uFEFF';
  }

  private static String plain(String text) {
    char[] narrow = trim(text).toCharArray();
    for (int i = 0; i < narrow.length; i++) {
      // East Asian keyboards type the full-width twins of ASCII.
      if (narrow[i] >= '！' && narrow[i] <= '～') {
        narrow[i] = (char) (narrow[i] - '！' + '!');
      }
    }
    return new String(narrow)
        .replace('−', '-')
        .replace('–', '-')
        .replace("Â°", "°")
        .replace('\uFFFD', '°')
        .replace('\u00A0', ' ')
        .replace('\u202F', ' ');
  }

  private double number(String digits) {
    boolean hasPoint = digits.indexOf('.') >= 0;
    boolean hasComma = digits.indexOf(',') >= 0;
    String decimal = digits;
    if (hasComma && this == POINT_ONLY) {
      return Double.NaN;
    } else if (hasComma
        && GROUPED_BY_COMMA.matcher(digits).matches()
        && (hasPoint || this != COMMA)) {
      decimal = hasPoint || this == POINT ? digits.replace(",", "") : "";
    } else if (hasPoint
        && GROUPED_BY_POINT.matcher(digits).matches()
        && (hasComma || this == COMMA)) {
      decimal = digits.replace(".", "");
    }
    try {
      return Double.parseDouble(decimal.replace(',', '.'));
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }
}

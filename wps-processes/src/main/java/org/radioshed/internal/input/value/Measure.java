package org.radioshed.internal.input.value;

import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/** A kind of quantity, with the units that people write it in. The first is the one we work in. */
public enum Measure {
  NUMBER(""),
  LENGTH("m"),
  FREQUENCY("MHz"),
  POWER("dBm"),
  /** A received level, which phones and modems also give as an index. */
  SIGNAL("dBm"),
  GAIN("dBi"),
  LOSS("dB"),
  ANGLE("degrees");

  /** The gain of a half-wave dipole, to which dBd and ERP refer. */
  public static final double DIPOLE_DBI = 2.15;

  public static final double FOOT_M = 0.3048;

  private final String unit;

  Measure(String unit) {
    this.unit = unit;
  }

  public String unit() {
    return unit;
  }

  /** The conversion from a unit as written to ours; null if it is no unit of this measure. */
  public @Nullable DoubleUnaryOperator from(String written) {
    String name =
        written
            .substring(0, written.length() - (written.endsWith(".") ? 1 : 0))
            .toLowerCase(Locale.ROOT);
    if (name.equals(unit.toLowerCase(Locale.ROOT))) {
      return value -> value;
    }
    return switch (this) {
      case NUMBER, LOSS -> null;
      case LENGTH ->
          switch (name.endsWith("agl") ? name.replaceFirst("[ _]?agl$", "") : name) {
            case "m", "meter", "meters", "metre", "metres" -> value -> value;
            case "mm" -> value -> value / 1000;
            case "cm" -> value -> value / 100;
            case "dm" -> value -> value / 10;
            case "km" -> value -> value * 1000;
            case "ft", "feet", "foot", "'", "′", "’" -> value -> value * FOOT_M;
            case "mi", "mile", "miles" -> value -> value * 5280 * FOOT_M;
            default -> null;
          };
      case FREQUENCY ->
          switch (name) {
            case "hz" -> value -> value / 1e6;
            case "khz" -> value -> value / 1e3;
            case "ghz" -> value -> value * 1e3;
            default -> null;
          };
      case POWER ->
          switch (name) {
            case "dbmw" -> value -> value;
            case "dbw" -> value -> value + 30;
            case "dbk", "dbkw" -> value -> value + 60;
            case "uw", "µw", "μw" -> value -> 10 * Math.log10(value) - 30;
            case "mw" -> value -> 10 * Math.log10(value);
            case "w", "watt", "watts" -> value -> 10 * Math.log10(value) + 30;
            case "kw" -> value -> 10 * Math.log10(value) + 60;
            case "megawatt", "megawatts" -> value -> 10 * Math.log10(value) + 90;
            default -> null;
          };
      case SIGNAL ->
          switch (name) {
            // 3GPP TS 45.008, TS 36.133 and TS 27.007; each index stands for a step of the level.
            case "rxlev" -> value -> value - 110;
            case "rsrpindex" -> value -> value - 140;
            case "csq" -> value -> 2 * value - 113;
            case "negated" -> value -> -value;
            default -> POWER.from(written);
          };
      case GAIN ->
          name.equals("dbd")
              ? value -> value + DIPOLE_DBI
              : name.equals("db") ? value -> value : null;
      case ANGLE ->
          switch (name) {
            // The last four are what a degree sign becomes in the wrong code page.
            case "deg", "degree", "°", "º", "˚", "dd", "\uFFFD", "?", "â°", "ï¿½" -> value -> value;
            case "rad", "radian", "radians" -> Math::toDegrees;
            case "gon" -> value -> value * 0.9;
            default -> null;
          };
    };
  }
}

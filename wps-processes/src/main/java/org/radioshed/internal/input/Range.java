package org.radioshed.internal.input;

/** The values that a quantity can sensibly have, in its measure's own unit. */
public record Range(Measure measure, double least, double most) {
  public boolean holds(double value) {
    return value >= least && value <= most;
  }

  /** Such as "a number from 0 to 3000 m". */
  public String describe() {
    return ("a number from "
            + BadInputException.shown(least)
            + " to "
            + BadInputException.shown(most)
            + " "
            + measure.unit())
        .strip();
  }

  /** Reads an input's text: a number with a decimal point, and perhaps a unit. */
  public double parse(String input, String text) {
    double value = Numerals.POINT_ONLY.parse(text, measure, number -> number);
    if (!holds(value)) {
      String hint = text.contains(",") ? " Write it with a decimal point and no comma." : "";
      throw new BadInputException(
          input
              + " is "
              + BadInputException.shown(text)
              + ", but "
              + describe()
              + " is expected."
              + hint);
    }
    return value;
  }
}

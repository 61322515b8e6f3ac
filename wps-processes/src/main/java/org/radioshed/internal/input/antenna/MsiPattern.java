package org.radioshed.internal.input.antenna;

import java.util.Collections;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.radioshed.internal.input.value.Field;
import org.radioshed.internal.input.value.Measure;
import org.radioshed.internal.input.value.Numerals;
import org.radioshed.internal.run.Messages;
import org.radioshed.internal.run.Notices;
import org.radioshed.internal.scene.RadiationPattern;

/**
 * Reads the MSI format of Planet: keywords, then a HORIZONTAL and a VERTICAL list of angles and
 * losses. Horizontal angles run clockwise, and vertical ones downward from the front.
 */
final class MsiPattern {
  private MsiPattern() {}

  static boolean recognises(PatternText text) {
    return find(text, "HORIZONTAL") >= 0 || find(text, "VERTICAL") >= 0;
  }

  static PatternFile read(PatternText text, Notices notices) {
    return PatternFile.unmounted(
        new RadiationPattern(cut(text, "HORIZONTAL"), cut(text, "VERTICAL")),
        gainDbi(text, notices),
        frequencyMhz(text));
  }

  private static double[] cut(PatternText text, String keyword) {
    int start = find(text, keyword);
    if (start < 0) {
      throw text.content.fault("it has no " + keyword + " section.");
    }
    int end = start + 1;
    while (end < text.lines.size() && text.lines.get(end).isNumeric()) {
      end++;
    }
    PatternText.Line heading = text.lines.get(start);
    double stated = heading.words().size() == 1 ? 360 : text.number(heading, 1, 2);
    int count = end - start - 1;
    // Some files repeat the value of 0 degrees in a last line for 360.
    if (count == 0 || (count != stated && count != stated + 1)) {
      throw text.content.fault(
          "its "
              + keyword
              + " section stops at line "
              + text.lines.get(end - 1).number()
              + " after "
              + count
              + " values, but "
              + Messages.shown(stated)
              + " are expected.");
    }
    Map<Double, Double> lossesDb =
        text.byAngle(text.lines.subList(start + 1, end), -200, 200, "a loss in dB");
    // Some makers write the losses as negative gains.
    if (Collections.max(lossesDb.values()) <= 0) {
      lossesDb.replaceAll((angle, gainDb) -> -gainDb);
    } else if (Collections.min(lossesDb.values()) < -1) {
      throw text.content.fault(
          "its "
              + keyword
              + " section has values of both signs, but losses below the peak are expected.");
    }
    return PatternText.cut(lossesDb);
  }

  private static double gainDbi(PatternText text, Notices notices) {
    int at = find(text, "GAIN");
    if (at < 0) {
      return Double.NaN;
    }
    PatternText.Line line = text.lines.get(at);
    // The unit can stand before the number, or in brackets.
    String written = line.text().toLowerCase(Locale.ROOT);
    // Some makers give it a line of its own.
    int unitAt = find(text, "GAIN_?UNITS?");
    String unit =
        written.contains("db") || unitAt < 0
            ? written
            : text.lines.get(unitAt).text().toLowerCase(Locale.ROOT);
    boolean dbi = unit.contains("dbi");
    String number = written.replaceAll("gain|db[id]?|[()\\[\\]:=]", "").replace(',', '.');
    double gainDbi =
        Numerals.POINT_ONLY.parse(number, Measure.NUMBER, value -> value)
            + (dbi ? 0 : Measure.DIPOLE_DBI);
    if (!Field.GAIN.range().holds(gainDbi)) {
      throw text.fault(line, "a gain in dBd or dBi");
    } else if (!dbi && !unit.contains("dbd")) {
      notices.note(
          text.content.subject()
              + ": its GAIN has no unit, so it is in dBd and makes "
              + Messages.shown(gainDbi)
              + " dBi.");
    }
    return gainDbi;
  }

  /** Only a warning depends on it, so anything but one plain number in MHz counts as none. */
  private static double frequencyMhz(PatternText text) {
    int at = find(text, "FREQUENCY");
    String written = at < 0 ? "" : text.lines.get(at).text().substring("FREQUENCY".length());
    return Numerals.UNDECIDED.parse(
        written, Measure.FREQUENCY, value -> value < 100 ? Double.NaN : value);
  }

  private static int find(PatternText text, String keyword) {
    Pattern heading = Pattern.compile("(?is)" + keyword + "([:=(\\[].*)?");
    return IntStream.range(0, text.lines.size())
        .filter(i -> heading.matcher(text.lines.get(i).words().get(0)).matches())
        .findFirst()
        .orElse(-1);
  }
}

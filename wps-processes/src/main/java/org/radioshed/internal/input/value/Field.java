package org.radioshed.internal.input.value;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a column can mean, with the names that it goes by, the most specific first. */
public enum Field {
  ID(
      "id",
      null,
      "id transmitterid txid cellid sectorid transmitter cellname sector cell name siteid sitename btsid site callsign label"),
  LON("lon", new Range(Measure.ANGLE, -180, 360), "lon longitude lng long"),
  LAT("lat", new Range(Measure.ANGLE, -90, 90), "lat latitude"),
  X("x", new Range(Measure.NUMBER, -1e8, 1e8), "x easting east"),
  Y("y", new Range(Measure.NUMBER, -1e8, 1e8), "y northing north"),
  WKT("wkt", null, "wkt geometry geom thegeom"),
  HEIGHT(
      "height_m",
      new Range(Measure.LENGTH, 0, 20_000),
      "antennaheight antheight txheight rxheight receiverheight heightagl height agl mastheight towerheight"),
  FREQUENCY(
      "frequency_mhz",
      new Range(Measure.FREQUENCY, 1, 300_000),
      "frequency freq txfrequency centerfrequency centrefrequency"),
  POWER("power_dbm", new Range(Measure.POWER, -100, 100), "power txpower transmitpower pwr"),
  EIRP("eirp_dbm", new Range(Measure.POWER, -100, 130), "eirp powereirp"),
  ERP("erp_dbm", new Range(Measure.POWER, -100, 130), "erp powererp"),
  GAIN("gain_dbi", new Range(Measure.GAIN, -50, 70), "gain antennagain antgain txgain"),
  FEEDER_LOSS(
      "feeder_loss_db",
      new Range(Measure.LOSS, 0, 60),
      "feederloss cableloss lineloss feedlineloss"),
  AZIMUTH(
      "azimuth_deg",
      new Range(Measure.ANGLE, -360, 360),
      "azimuth bearing az azi heading direction"),
  DOWNTILT(
      "downtilt_deg",
      new Range(Measure.ANGLE, -90, 90),
      "downtilt antennadowntilt mechanicaldowntilt mechanicaltilt mechtilt mtilt tiltmec tilt"),
  ELECTRICAL_DOWNTILT(
      "electrical_downtilt_deg",
      new Range(Measure.ANGLE, -90, 90),
      "electricaldowntilt electricaltilt electilt etilt tiltele"),
  H_BEAMWIDTH(
      "h_beamwidth_deg",
      new Range(Measure.ANGLE, 0.1, 360),
      "hbeamwidth horizontalbeamwidth hbw beamwidth"),
  V_BEAMWIDTH(
      "v_beamwidth_deg", new Range(Measure.ANGLE, 0.1, 360), "vbeamwidth verticalbeamwidth vbw"),
  PATTERN("pattern", null, "pattern antennapattern patternfile"),
  POLARIZATION("polarization", null, "polarization polarisation pol"),
  TRANSMITTER("transmitter", null, "transmitter transmitterid txid tx servingcell cellid"),
  MATERIAL("material", null, "material buildingmaterial wallmaterial facadematerial"),
  MEASURED_SIGNAL(
      "measured_dbm",
      new Range(Measure.SIGNAL, -200, 50),
      "measured rsrp ssrsrp rssi rxrssi rscp rxlev rxlevsub rxlevfull rxlevel rxpower signal signalstrength level"),
  MEASURED_LOSS("measured_loss_db", new Range(Measure.LOSS, 0, 300), "measuredloss pathloss loss"),
  /** The antenna's height above sea level. */
  ALTITUDE("altitude_m", new Range(Measure.LENGTH, -500, 30_000), "antennaaltitude altitude alt");

  /** The words by which a header says what a height counts from. */
  private static final Pattern ABOVE_SEA =
      Pattern.compile(
          "(?iu)(?:(?<!\\p{L})|(?<=(?<!\\p{L})m))(?:a\\.?m?\\.?s\\.?l\\.?|msl|a[oh]d|(?:ü\\.? ?)?nh?n|above[ _]?(?:mean[ _]?)?sea(?:[ _]?level)?)(?!\\p{L})|(?-i:(?<=[a-z])A(?:m?sl|M?SL)(?![a-z]))");

  private static final Pattern ABOVE_GROUND =
      Pattern.compile(
          "(?iu)(?:(?<!\\p{L})|(?<=(?<!\\p{L})m))(?:a\\.?g\\.?l\\.?|above[ _]?ground(?:[ _]?level)?)(?!\\p{L})");

  private static final Pattern BRACKETED_UNIT =
      Pattern.compile("(.*?)[\\[(]\\s*([^\\[\\]()]*?)\\s*[\\])]");
  private static final Pattern WORD_BREAK = Pattern.compile("[^\\p{L}\\d°]+");
  private static final int LONGEST_HEADER = 80;

  /** A shapefile cuts its column names to this length. */
  private static final int DBASE_NAME = 10;

  /**
   * A header's reading as this field.
   *
   * @param rank lower is a better name
   * @param unit as the header states it; empty if it does not
   */
  public record Match(int rank, String unit) {}

  private final String column;

  @SuppressWarnings("ImmutableEnumChecker") // a record of an enum and two numbers
  private final @Nullable Range range;

  private final String names;

  Field(String column, @Nullable Range range, String names) {
    this.column = column;
    this.range = range;
    this.names = " " + names + " ";
  }

  /** Our own name for the column. */
  public String column() {
    return column;
  }

  /** The name of the input, such as heightM, that gives one value for all rows. */
  public String literal() {
    return Pattern.compile("_(.)")
        .matcher(column)
        .replaceAll(letter -> letter.group(1).toUpperCase(Locale.ROOT));
  }

  public boolean isNumeric() {
    return range != null;
  }

  public Range range() {
    return Objects.requireNonNull(range, "a text field has no range");
  }

  /** Reads a header such as "Antenna Height [ft]", "height_m" or "heightM". */
  public @Nullable Match match(String header) {
    if (header.length() > LONGEST_HEADER) {
      return null;
    }
    if (column.length() > DBASE_NAME && header.equalsIgnoreCase(column.substring(0, DBASE_NAME))) {
      return match(column);
    } else if (this != HEIGHT && this != ALTITUDE) {
      return matchName(header);
    }
    // A header that says what it counts from decides between the two, whichever name it has.
    Matcher sea = ABOVE_SEA.matcher(header);
    Matcher ground = ABOVE_GROUND.matcher(header);
    Matcher datum = sea.find() ? sea : ground.find() ? ground : null;
    if (datum == null) {
      return matchName(header);
    } else if (datum.pattern().equals(ABOVE_SEA) != (this == ALTITUDE)) {
      return null;
    }
    String rest = datum.replaceAll("").replaceAll("\\s*,?\\s*(?=[\\])])", "");
    Match own =
        Stream.of(
                HEIGHT.matchName(rest),
                ALTITUDE.matchName(rest),
                HEIGHT.matchName("height " + rest))
            .filter(Objects::nonNull)
            .findFirst()
            .orElse(null);
    // It ranks with height_agl, before a bare height.
    int most = HEIGHT.names.indexOf(" heightagl ");
    return own == null
        ? null
        : new Match(own.rank() < 0 ? most : Math.min(own.rank(), most), own.unit());
  }

  /**
   * Whether a header says that its height is above sea level, as a GPS's bare altitude does not.
   */
  public static boolean saysAboveSea(String header) {
    return ALTITUDE.match(header) != null && ABOVE_SEA.matcher(header).find();
  }

  /** Whether some text, such as AMSL, says that a height counts from sea level. */
  public static boolean mentionsSeaLevel(String text) {
    return ABOVE_SEA.matcher(text).find();
  }

  private @Nullable Match matchName(String header) {
    Matcher bracketed = BRACKETED_UNIT.matcher(Numerals.trim(header));
    String key = key(bracketed.matches() ? bracketed.group(1) : header);
    String unit = bracketed.matches() ? bracketed.group(2) : "";
    // Without brackets the unit may be the end of the name.
    if (key.isEmpty() || !names.contains(" " + key.charAt(0))) {
      return null;
    }
    for (int end = key.length(); end > 0; end--) {
      int rank = names.indexOf(" " + key.substring(0, end) + " ");
      String suffix = key.substring(end);
      if (rank >= 0
          && (suffix.isEmpty() || (range != null && range.measure().from(suffix) != null))) {
        if (!suffix.isEmpty() && !unit.isEmpty() && !sameUnit(suffix, unit)) {
          // Two units that differ are no unit, and so are refused.
          return new Match(rank, suffix + " and " + unit);
        }
        return new Match(key.equals(key(column)) ? -1 : rank, suffix.isEmpty() ? unit : suffix);
      }
    }
    return null;
  }

  /** Brackets that hold a remark, and no unit, do not contradict the name. */
  private boolean sameUnit(String one, String other) {
    DoubleUnaryOperator first = range().measure().from(one);
    DoubleUnaryOperator second = range().measure().from(other);
    return first == null || second == null || first.applyAsDouble(2) == second.applyAsDouble(2);
  }

  /** A name without its letter case, spaces and punctuation. */
  public static String key(String name) {
    StringBuilder plain = new StringBuilder();
    for (int i = 0; i < name.length(); i++) {
      char letter = name.charAt(i);
      if (letter > '~') {
        return keyOfAnyScript(name);
      } else if (Character.isLetterOrDigit(letter)) {
        plain.append(Character.toLowerCase(letter));
      }
    }
    return plain.toString();
  }

  private static String keyOfAnyScript(String name) {
    return WORD_BREAK
        .matcher(Normalizer.normalize(name, Normalizer.Form.NFC).toLowerCase(Locale.ROOT))
        .replaceAll("");
  }
}

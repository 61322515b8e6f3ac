package org.radioshed.internal.process;

import static org.radioshed.internal.output.Features.rounded;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.geotools.process.factory.DescribeProcess;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.radioshed.internal.input.Field;
import org.radioshed.internal.input.Measure;
import org.radioshed.internal.input.Range;
import org.radioshed.internal.output.Features;
import org.radioshed.internal.output.Format;
import org.radioshed.internal.output.Result;
import org.radioshed.internal.physics.Capacity;
import org.radioshed.internal.report.CellInterference;
import org.radioshed.internal.report.CellPlan;
import org.radioshed.internal.report.ReusePattern;
import org.radioshed.internal.report.ReusePattern.Layout;
import org.radioshed.internal.report.ReusePattern.Site;

@DescribeProcess(
    title = "Cell plan",
    description =
        "Covers an area with a frequency reuse pattern, and gives each cell its interference and capacity."
            + " The result serves as the transmitters of a coverage map.")
final class CellPlanProcess implements Operation {
  private static final int MOST_GROUPS = 49;

  /** A beam this share of its sector wide is 10 dB down at the borders: 65 degrees for three. */
  private static final double BEAM_PER_SECTOR = 65.0 / 120;

  private static final Input<Layout> LAYOUT =
      Input.choice("layout", List.of(Layout.values()), "A honeycomb, or one row as along a road.");
  private static final Input<Double> CELL_RADIUS =
      Input.number(
              "cellRadiusM",
              new Range(Measure.LENGTH, 10, 100_000),
              "Distance from a site to the corners of its cell.")
          .mandatory();
  private static final Input<Integer> REUSE =
      Input.count(
              "reuse",
              1,
              MOST_GROUPS,
              "Number of channel groups; for hexagons 1, 3, 4, 7, 9, 12, 13 and so on.")
          .withDefault("7");
  private static final Input<Integer> SECTORS =
      Input.count(
              "sectors", 1, 6, "Sectors at a site: 1, 3 or 6 for hexagons, and 1 or 2 in a row.")
          .withDefault("1");
  private static final Input<Double> AZIMUTH =
      Input.number(
              "azimuthDeg",
              Field.AZIMUTH.range(),
              "Direction of the first sector and of a row, clockwise from true north.")
          .withDefault("0");
  private static final Input<Double> EXPONENT =
      number("rangeExponent", 2, 6, "4", "The power of the range with which signals fall.");
  private static final Input<Double> HEIGHT =
      Input.number("heightM", Field.HEIGHT.range(), "Height of the antennas above the ground.")
          .withDefault("30");
  private static final Input<Double> POWER =
      Input.number("powerDbm", Field.POWER.range(), "Power at each antenna port.")
          .withDefault("43");
  private static final Input<Double> GAIN =
      Input.number("gainDbi", Field.GAIN.range(), "Peak gain of the antennas.").withDefault("0");
  private static final Input<Double> FREQUENCY =
      Input.number(
              "frequencyMhz", new Range(Measure.FREQUENCY, 1, 100_000), "Lower edge of the band.")
          .withDefault("900");
  private static final Input<Double> BAND =
      width("bandwidthMhz", "12.5", "Width of the band, in one direction, that all cells share.");
  private static final Input<Double> CHANNEL =
      width("channelWidthMhz", "0.03", "For FDMA: width of a channel.");
  private static final Input<Double> BLOCKING =
      number(
          "blockingPercent",
          0.01,
          50,
          "2",
          "For FDMA: share of the calls that may find no channel.");
  private static final Input<Double> CARRIER =
      width("carrierWidthMhz", "1.25", "For CDMA: width of a carrier.");
  private static final Input<Double> BIT_RATE =
      number("bitRateKbps", 0.1, 100_000, "9.6", "For CDMA: bit rate of a call.");
  private static final Input<Double> EB_N0 =
      number(
          "ebN0Db",
          -10,
          30,
          "7",
          "For CDMA: energy of a bit over the interference density that a call needs.");
  private static final Input<Double> ACTIVITY =
      number(
          "voiceActivity", 0.01, 1, "0.5", "For CDMA: share of the time in which a caller sends.");

  private static final List<String> COLUMNS =
      List.of(
          "id",
          "lon",
          "lat",
          "height_m",
          "frequency_mhz",
          "power_dbm",
          "gain_dbi",
          "azimuth_deg",
          "h_beamwidth_deg",
          "channel_group",
          "reuse_distance_m",
          "sir_db",
          "pattern_sir_db",
          "fdma_channels",
          "fdma_erlangs",
          "cdma_interference_ratio",
          "cdma_users");

  @Override
  public List<Input<?>> inputs() {
    return Inputs.join(
        CellPlanArea.INPUTS,
        List.of(CELL_RADIUS, LAYOUT, REUSE, SECTORS, AZIMUTH, EXPONENT, HEIGHT, POWER, GAIN),
        List.of(FREQUENCY, BAND, CHANNEL, BLOCKING, CARRIER, BIT_RATE, EB_N0, ACTIVITY));
  }

  @Override
  public List<Format> formats() {
    return List.of(Format.GEOJSON, Format.CSV);
  }

  @Override
  public Result execute(Run run) {
    ReusePattern pattern = pattern(run);
    int sectors = pattern.sectors();
    CellPlanArea area = CellPlanArea.read(run);
    CellPlan plan = new CellPlan(pattern, area.centre(), run.get(CELL_RADIUS), run.get(AZIMUTH));
    Set<Site> sites = new LinkedHashSet<>(area.sites(plan, sectors, run));
    CellInterference interference = new CellInterference(pattern, run.get(EXPONENT));
    double shareMhz = run.get(BAND) / (pattern.groups() * sectors);
    List<@Nullable Object> capacity = capacity(run, shareMhz, interference.outOfCellRatio());
    // The pattern looks the same from every sector.
    double patternDb = interference.worstDb(new Site(0, 0), 0, any -> true);
    Features cells = new Features(COLUMNS, false);
    int number = 0;
    for (Site site : sites) {
      run.progress().report((double) number++ / sites.size());
      Coordinate at = plan.position(site);
      for (int sector = 0; sector < sectors; sector++) {
        int group = pattern.group(site) * sectors + sector;
        List<@Nullable Object> row = new ArrayList<>();
        row.add("site" + number + (sectors > 1 ? "-" + (sector + 1) : ""));
        row.add(rounded(Math.IEEEremainder(at.x, 360), 8));
        row.add(rounded(at.y, 8));
        row.add(rounded(run.get(HEIGHT), 2));
        row.add(rounded(run.get(FREQUENCY) + (group + 0.5) * shareMhz, 6));
        row.add(rounded(run.get(POWER), 2));
        row.add(rounded(run.get(GAIN), 2));
        row.add(sectors > 1 ? rounded(plan.azimuthDeg(site, sector), 2) : null);
        row.add(rounded(sectors > 1 ? BEAM_PER_SECTOR * 360 / sectors : 360, 1));
        row.add(group + 1);
        row.add(rounded(pattern.reuseDistance() * run.get(CELL_RADIUS), 1));
        row.add(rounded(interference.worstDb(site, sector, sites::contains), 2));
        row.add(rounded(patternDb, 2));
        row.addAll(capacity);
        cells.add(plan.outline(site, sector), row);
      }
    }
    return cells.write(run.format());
  }

  private static ReusePattern pattern(Run run) {
    Layout layout = run.get(LAYOUT);
    return new ReusePattern(
        layout,
        among(run, REUSE, ReusePattern.groupCounts(layout, MOST_GROUPS)),
        among(run, SECTORS, ReusePattern.sectorCounts(layout)));
  }

  private static int among(Run run, Input<Integer> input, List<Integer> allowed) {
    int value = run.get(input);
    if (!allowed.contains(value)) {
      String list = allowed.stream().map(String::valueOf).collect(Collectors.joining(", "));
      throw Input.refusal(input.name(), String.valueOf(value), "for this layout one of " + list);
    }
    return value;
  }

  /** The last four columns, for one sector. CDMA uses the whole band in every sector. */
  private static List<@Nullable Object> capacity(Run run, double shareMhz, double outOfCell) {
    int channels = fitting(run, CHANNEL, shareMhz, "the share of bandwidthMhz that a cell has");
    long users =
        (long) fitting(run, CARRIER, run.get(BAND), "bandwidthMhz")
            * Capacity.cdmaUsers(
                1000 * run.get(CARRIER) / run.get(BIT_RATE),
                run.get(EB_N0),
                run.get(ACTIVITY),
                outOfCell);
    return Arrays.asList(
        channels,
        rounded(Capacity.erlangs(channels, run.get(BLOCKING) / 100), 2),
        rounded(outOfCell, 3),
        users);
  }

  private static int fitting(Run run, Input<Double> width, double inMhz, String what) {
    int count = (int) (inMhz / run.get(width) + 1e-9);
    if (count == 0) {
      run.notices().warn(width.name() + " is wider than " + what + ", so that capacity is 0.");
    }
    return count;
  }

  private static Input<Double> number(
      String name, double least, double most, String byDefault, String help) {
    return Input.number(name, new Range(Measure.NUMBER, least, most), help).withDefault(byDefault);
  }

  private static Input<Double> width(String name, String byDefault, String help) {
    return Input.number(name, new Range(Measure.FREQUENCY, 0.001, 1000), help)
        .withDefault(byDefault);
  }
}

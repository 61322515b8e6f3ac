package org.radioshed.internal.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.radioshed.internal.input.Fixtures.ant;
import static org.radioshed.internal.input.Fixtures.gainDbi;
import static org.radioshed.internal.input.Fixtures.inline;
import static org.radioshed.internal.input.Fixtures.msi;
import static org.radioshed.internal.input.Fixtures.reading;
import static org.radioshed.internal.input.Fixtures.said;
import static org.radioshed.internal.input.Fixtures.sites;
import static org.radioshed.internal.input.Fixtures.splat;
import static org.radioshed.internal.input.Fixtures.zip;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.radioshed.Request;
import org.radioshed.Row;
import org.radioshed.internal.input.antenna.PatternFile;
import org.radioshed.internal.input.antenna.PatternScale;
import org.radioshed.internal.input.antenna.Patterns;
import org.radioshed.internal.input.file.Reading;
import org.radioshed.internal.input.value.Field;
import org.radioshed.internal.scene.Antenna;
import org.radioshed.internal.scene.Mounting;
import org.radioshed.internal.scene.PatternAntenna;
import org.radioshed.internal.scene.Polarization;
import org.radioshed.internal.scene.Sector;

/** Antenna patterns, from a lopsided one whose every value is known. */
class PatternsTest {
  /** An envelope as makers of dishes write it, with no vertical cut and no one frequency. */
  private static final String DISH =
      """
      LOWFRQ:,5900
      HGHFRQ:,6100
      GUNITS:,DBI/DBR
      MDGAIN:,35
      AZWIDT:,3
      ELWIDT:,3
      PATTYP:,ENVELOPE
      PATFRE:,NA
      PATCUT:,AZ
      POLARI:,H/H
      0,0,
      10,-20,
      180,-60,
      PATCUT:,AZ
      POLARI:,V/V
      0,0,
      10,-30,
      180,-60,
      ENDFIL,EOF
      """;

  private final Reading reading = reading();

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a.msi",
        "a.ant",
        "a.az",
        "a.el",
        "A",
        "antennas\\a.ant",
        "european",
        "negative",
        "dbr",
        "dbi",
        "lin"
      })
  void everyFormatGivesTheSameAntenna(String name) {
    Map<String, byte[]> files = new HashMap<>(splat("0", "0 0", 20));
    files.put("a.msi", msi("GAIN 10 dBi", 0).getBytes(UTF_8));
    files.put("a.ant", ant().getBytes(UTF_8));
    files.put("dbr.adf", Fixtures.adf("DBD/DBR", 7.85, lossDb -> -lossDb).getBytes(UTF_8));
    files.put("dbi.adf", Fixtures.adf("DBI/DBI", 10, lossDb -> 10 - lossDb).getBytes(UTF_8));
    files.put(
        "lin.adf",
        Fixtures.adf("DBI/LIN", 10, lossDb -> Math.pow(10, -lossDb / 20)).getBytes(UTF_8));
    files.put(
        "european.msi",
        ("\uFEFF"
                + msi("Gain (dBi) 10.0", 0)
                    .replace('.', ',')
                    .replace(' ', '\t')
                    .replace("\n", "\r\n"))
            .getBytes(StandardCharsets.UTF_16LE));
    files.put(
        "negative.pln", msi("GAIN 10dBi", 0).replaceAll("(?m)^(\\d+) ", "$1 -").getBytes(UTF_8));
    Antenna antenna =
        site(files, Map.of(Field.PATTERN, name, Field.AZIMUTH, 100.0, Field.GAIN, 10.0)).antenna();
    check(antenna, 100, 0, 10);
    check(antenna, 130.5, 0, 10 - 3.05);
    check(antenna, 70, 0, 10 - 6);
    check(antenna, 280, 0, 10 - 18);
    check(antenna, 100, 4, 10 - 4);
    check(antenna, 100, -4, 10 - 8);
    check(antenna, 130, 4, 10 - 3 - 4);
    check(antenna, 280, 25, 10 - 30);
    assertThat(said(reading)).doesNotContain("disagree", "in place of the 1");
  }

  @ParameterizedTest
  @CsvSource({"6, -6, 6, false", "6, 6, 6, true", "-6, 6, -6, false", "0, 6, -6, false"})
  void anAdfCountsDownwardOnlyWhereItsDowntiltSaysSo(
      int tiltDeg, int peakDeg, int belowDeg, boolean warns) {
    String adf =
        "GUNITS:,DBI/DBR\nELTILT:,"
            + tiltDeg
            + "\nPATCUT:,H\n0,0\n180,0\nPATCUT:,V\n-90,-30\n"
            + peakDeg
            + ",0\n90,-30\n";
    Reading reading = reading();
    PatternFile file =
        new Patterns(null, null, null, PatternScale.AUTO, reading)
            .find(adf, Polarization.VERTICAL)
            .orElseThrow();
    assertThat(
            gainDbi(new PatternAntenna(file.pattern(), 0, new Mounting(0, 0, 0, 0)), 0, belowDeg))
        .isCloseTo(0, within(0.01));
    assertThat(Fixtures.said(reading).contains("count downward")).isEqualTo(warns);
  }

  @Test
  void anNsmaGainInDbdBecomesDbi() {
    String adf = Fixtures.adf("DBD/DBR", 12, lossDb -> -lossDb);
    check(site(Map.of(), Map.of(Field.PATTERN, adf, Field.AZIMUTH, 0.0)).antenna(), 0, 0, 14.15);
    assertThat(predict().with("pattern", adf.substring(0, adf.lastIndexOf("\n100,"))).refusal())
        .contains("cut short");
  }

  @ParameterizedTest
  @CsvSource({"H, 20", "V, 30"})
  void aDishsEnvelopeIsThatOfItsPolarizationAndHoldsAboveAndBelowToo(String letter, int lossDb) {
    Antenna antenna =
        site(Map.of(), Map.of(Field.PATTERN, DISH, Field.AZIMUTH, 0.0, Field.POLARIZATION, letter))
            .antenna();
    check(antenna, 0, 0, 35);
    check(antenna, 10, 0, 35 - lossDb);
    check(antenna, 0, 10, 35 - lossDb);
    check(antenna, 0, -5, 35 - lossDb / 2.0);
    check(antenna, 180, 0, 35 - 60);
    assertThat(said(reading)).contains("another frequency, 6000 MHz").doesNotContain("the first");
  }

  @ParameterizedTest
  @CsvSource({"3, 4, 5", "3, 0, 5", "3, 20, 35", "90, 90, 35", "90, 0, 35"})
  void onlyANarrowRoundBeamHasItsHorizontalCutForAVerticalOne(
      int acrossDeg, int upDeg, int gainDbi) {
    String adf =
        DISH.replace("AZWIDT:,3", "AZWIDT:," + acrossDeg).replace("ELWIDT:,3", "ELWIDT:," + upDeg);
    check(dish(adf), 0, 10, gainDbi);
    assertThat(said(reading).contains("the same at every elevation")).isEqualTo(gainDbi == 35);
  }

  @Test
  void anEnvelopeStepsWhereItGivesAnAngleTwice() {
    Antenna antenna =
        dish(DISH.replace("10,-30,", "NUPOIN:,7\n10,-30,\n10,-35,\n10,-40,\n20,-40,\n20,-60,"));
    check(antenna, 5, 0, 35 - 15);
    check(antenna, -5, 0, 35 - 15);
    check(antenna, 15, 0, 35 - 40);
    check(antenna, 25, 0, 35 - 60);
    assertThat(said(reading)).doesNotContain("NUPOIN");
  }

  @Test
  void theTwoEndsOfAnEnvelopeMayDiffer() {
    Antenna antenna = dish(DISH.replace("V/V\n", "V/V\n-180,-40,\n-20,-20,\n"));
    check(antenna, -100, 0, 35 - 30);
    check(antenna, 95, 0, 35 - 45);
    check(antenna, 0, 10, 35 - 10);
    check(antenna, 0, -10, 35 - 10);
  }

  @Test
  void anEnvelopeThatNeverReachesItsGainIsNotRaisedToIt() {
    Antenna antenna = dish(DISH.replace("\n0,0,", "\n0,-12,"));
    check(antenna, 0, 0, 35 - 12);
    check(antenna, 10, 0, 35 - 30);
  }

  @Test
  void aMiscountOrAFaultInACrossPolarCutDoesNotSpoilAWholeFile() {
    String adf = DISH.replace("ENDFIL", "NUPOIN:,9\nPATCUT:,AZ\nPOLARI:,V/H\n1330,-60,\nENDFIL");
    check(dish(adf), 10, 0, 35 - 30);
    assertThat(said(reading)).contains("has 3 points, which is fewer than its NUPOIN");
  }

  @Test
  void aVerticalCutThatStartsAtTheWrongAngleIsWarnedOf() {
    List<String> lines = new ArrayList<>(ant().lines().toList());
    Collections.rotate(lines.subList(360, 720), -90);
    site(Map.of(), Map.of(Field.PATTERN, String.join("\n", lines), Field.AZIMUTH, 0.0));
    assertThat(said(reading)).contains("cuts disagree by 30 dB");
  }

  @ParameterizedTest
  @CsvSource({
    "GAIN 15, 17.15",
    "GAIN 15 dBd, 17.15",
    "GAIN 15 dBi, 15",
    "gain: 15dBi, 15",
    "'GAIN 15\nGAIN_UNIT dBi', 15"
  })
  void gainIsInDbdUnlessItSaysDbi(String line, double gainDbi) {
    Sector site = site(Map.of(), Map.of(Field.PATTERN, msi(line, 0), Field.AZIMUTH, 0.0));
    check(site.antenna(), 0, 0, gainDbi);
  }

  @Test
  void mechanicalTiltLowersTheFrontAndRaisesTheBack() {
    Antenna antenna =
        site(
                Map.of(),
                Map.of(
                    Field.PATTERN, msi("GAIN 0 dBi", 0), Field.AZIMUTH, 40.0, Field.DOWNTILT, 6.0))
            .antenna();
    check(antenna, 40, 6, 0);
    check(antenna, 40, 0, -12);
    check(antenna, 220, -6, -18);
    check(antenna, 220, 0, -18 - 6);
    check(antenna, 130, 0, -9);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 2, 6})
  void electricalTiltLowersEveryBearingAndCountsOnce(int ownTiltDeg) {
    Antenna antenna =
        site(
                Map.of(),
                Map.of(
                    Field.PATTERN,
                    msi("GAIN 0 dBi", ownTiltDeg),
                    Field.AZIMUTH,
                    40.0,
                    Field.ELECTRICAL_DOWNTILT,
                    6.0))
            .antenna();
    check(antenna, 40, 6, 0);
    check(antenna, 130, 6, -9);
    check(antenna, 220, 6, -18);
    assertThat(said(reading).contains("was moved")).isEqualTo(ownTiltDeg == 2);
  }

  @Test
  void bothTiltsApplyToABeam() {
    Antenna antenna =
        sites(
                inline(
                    "lon,lat,height_m,frequency_mhz,azimuth,hbw,vbw,tiltMec,tiltEle\n0,0,9,900,0,180,10,2,5"),
                reading)
            .get(0)
            .antenna();
    check(antenna, 0, 7, 0);
    check(antenna, 0, 2, -3);
    check(antenna, 90, 0, -3 - 3);
  }

  @Test
  void splatFilesMountTheAntennaUnlessTheTableDoes() {
    check(site(splat("90", "5 90", 20), Map.of(Field.PATTERN, "a")).antenna(), 90, 5, 0);
    check(site(splat("90", "5 180", 20), Map.of(Field.PATTERN, "a")).antenna(), 180, 5, -9);
    check(
        site(
                splat("90", "5 90", 20),
                Map.of(Field.PATTERN, "a", Field.AZIMUTH, 10.0, Field.DOWNTILT, 1.0))
            .antenna(),
        10,
        1,
        0);
    assertThat(said(reading))
        .contains("in place of that in their SPLAT! files", "taken as 0 dBi")
        .doesNotContain("patternScale");
  }

  @Test
  void splatFilesOfPowersAreRecognisedAndCanBeOverruled() {
    Request request =
        predict()
            .with(
                "patterns", inline(zip(splat("0", "0 0", 10))), "pattern", "a", "azimuthDeg", "0");
    assertThat(antennaDb(request)).isCloseTo(-9, within(0.02));
    assertThat(request.warnings()).contains("patternScale");
    assertThat(antennaDb(request.with("patternScale", "field"))).isCloseTo(-18, within(0.04));
  }

  @Test
  void aRadiatedPowerIncludesThePatternsGain(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("Panel.MSI"), msi("GAIN 15 dBi", 0));
    Path table =
        Files.writeString(
            folder.resolve("sites.csv"),
            "lon,lat,height_m,frequency_mhz,eirp_dbm,azimuth,hbw,pattern\n0,0,9,1800,60,0,65,panel.msi");
    assertThat(sites(table, reading).get(0).powerDbm()).isEqualTo(45);
    assertThat(said(reading)).contains("beamwidths are not used", "another frequency, 900 MHz");
  }

  @Test
  void noRequestCanNameAFileToOpen(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("a.msi"), msi("GAIN 0 dBi", 0));
    Request request = predict().with("azimuthDeg", "0");
    assertThat(antennaDb(request.with("pattern", file))).isCloseTo(-9, within(0.02));
    assertThat(request.with("pattern", file.toString()).refusal())
        .contains("the text of a pattern");
    assertThat(request.with("pattern", null, "transmitters", "id,pattern\nx," + file).refusal())
        .contains("row 2, column pattern");
  }

  @Test
  void aPatternIsNeverPassedOverOrHalfRead() {
    String msi = msi("GAIN 0 dBi", 0);
    assertThat(predict().with("pattern", msi).refusal()).contains("an azimuth");
    assertThat(predict().with("patterns", msi).refusal()).contains("no transmitter names one");
    assertThat(predict().with("pattern", msi.substring(0, msi.lastIndexOf("\n300 "))).refusal())
        .contains("VERTICAL", "after 300 values");
    assertThat(predict().with("pattern", ant() + "0").refusal()).contains("721 values");
    assertThat(
            predict()
                .with("pattern", "b", "patterns", inline(zip(splat("0", "0 0", 20))))
                .refusal())
        .contains("pattern is b", "a.az, a.el");
  }

  /** A receiver due east, and level with the antenna. */
  private static Request predict() {
    return new Request("Predict")
        .with(
            "lon",
            "0",
            "lat",
            "0",
            "heightM",
            "30",
            "frequencyMhz",
            "900",
            "powerDbm",
            "0",
            "model",
            "free_space",
            "receivers",
            "lon,lat,height_m\n0.001,0,30");
  }

  private static double antennaDb(Request request) {
    Row row = request.row();
    return row.get("signal_dbm") + row.get("path_loss_db");
  }

  private Antenna dish(String adf) {
    return site(Map.of(), Map.of(Field.PATTERN, adf, Field.AZIMUTH, 0.0)).antenna();
  }

  private Sector site(Map<String, byte[]> files, Map<Field, Object> given) {
    Map<Field, Object> literals = new EnumMap<>(given);
    literals.putAll(
        Map.of(Field.LON, 0.0, Field.LAT, 0.0, Field.HEIGHT, 30.0, Field.FREQUENCY, 900.0));
    Patterns patterns =
        new Patterns(
            files.isEmpty() ? null : inline(zip(files)), null, null, PatternScale.AUTO, reading);
    return new TransmitterReader(null, literals, patterns, reading).read(false).list().get(0);
  }

  private static void check(
      Antenna antenna, double bearingDeg, double belowDeg, double expectedDbi) {
    assertThat(gainDbi(antenna, bearingDeg, belowDeg))
        .as("at %s, %s down", bearingDeg, belowDeg)
        .isCloseTo(expectedDbi, within(1e-3));
  }
}

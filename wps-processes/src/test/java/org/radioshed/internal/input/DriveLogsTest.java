package org.radioshed.internal.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.radioshed.internal.input.Fixtures.inline;
import static org.radioshed.internal.input.Fixtures.reading;
import static org.radioshed.internal.input.Fixtures.refusal;
import static org.radioshed.internal.input.Fixtures.said;
import static org.radioshed.internal.input.Fixtures.sites;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.radioshed.internal.input.antenna.PatternScale;
import org.radioshed.internal.input.antenna.Patterns;
import org.radioshed.internal.input.file.Content;
import org.radioshed.internal.input.file.Reading;
import org.radioshed.internal.input.vector.Tables;
import org.radioshed.internal.scene.Measurement;
import org.radioshed.internal.scene.Target;

/** Drive tests as phones and loggers write them. */
class DriveLogsTest {
  private static final String MESHTASTIC =
      "time,from,sender name,sender lat,sender long,rx lat,rx long,rx elevation,rx snr,distance,hop limit,payload";

  /** 50 N, 10 E to 13 bits: 1907 and 381 times 2^18 steps of 1e-7 degrees, which is 1.3 km off. */
  private static final String BLURRED = "49.990861,9.987686";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "10.3,50,0 | placeholder", "10.3,50,-200 | placeholder", "10.3,50,2147483647 | placeholder",
            "10.3,50,99 | placeholder",
        "10.3,50,-1 | placeholder", "10.3,50,-- | placeholder", "0,0,-80,a | no position",
            ",,-80,a | no position",
        "NaN,NaN,-80 | no position", "999,999,-80 | no position", "10.3,50,-80,a,1500 | poor one",
            "10.3,50,-80,other | not among the transmitters",
        "10.3,50,-80,-1 | not among the transmitters"
      })
  void aRowThatIsNoReadingIsLeftOutAndCounted(String row, String reason) {
    Reading reading = reading();
    assertThat(
            levels(
                "lon,lat,rssi,cell_id,accuracy\n10.1,50,-70,a,5\n" + row + "\n10.2,50,-90,a,5",
                "a b",
                reading))
        .containsExactly(-70.0, -90.0);
    assertThat(said(reading)).containsPattern("1 rows [^\n]*" + reason + "[^\n]*left out: row 3");
  }

  @ParameterizedTest
  @CsvSource({
    "RxLev, '', 45, -65",
    "RSRP, measured_rsrp_index=RSRP, 45, -95",
    "Signal, measured_csq=Signal, 20, -73",
    "RSSI, measured_negated=RSSI, 85, -85",
    "RxLev, '', -65, -65"
  })
  void anIndexBecomesALevel(String column, String fieldMap, int value, double levelDbm) {
    assertThat(
            levels(
                "lon,lat," + column + "\n10.1,50," + value + "\n10.2,50,0", "a", reading(fieldMap)))
        .containsExactly(levelDbm);
  }

  @ParameterizedTest
  @CsvSource({"RSRP, 45", "RSSI (dBm), 85", "signal, 4", "RxLev, 80", "Level, -11", "loss, 3"})
  void oneWhoseScaleIsUnknownIsAskedAbout(String column, int value) {
    assertThat(refusal(() -> levels("lon,lat," + column + "\n10.1,50," + value, "a", reading())))
        .contains("has values about " + value, "fieldMap");
  }

  @Test
  void aLoneTransmitterIsTheCellOfMostRows() {
    String log = "lon,lat,level,CellID\n10.1,50,-70,11\n10.2,50,-90,12\n";
    assertThat(refusal(() -> levels(log, "tx1", reading()))).contains("has 11, 12", "transmitter=");
    assertThat(levels(log, "tx1", reading("transmitter="))).hasSize(2);
    assertThat(levels(log + "10.3,50,-95,12", "tx1", reading())).containsExactly(-90.0, -95.0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"1032-1", "264193", "132", "Hill"})
  void gNetTrackNamesItsCellsInSeveralWays(String id) {
    String log =
        """
        Timestamp,Longitude,Latitude,Cellname,Node,CellID,NetworkTech,Level,LTERSSI,PSC,Altitude,Height
        2026.01.01_10.00.00,10.1,50,Hill,1032,1,4G,-96,-70,132,59,-3
        2026.01.01_10.00.01,10.2,50,Vale,2000,1,4G,-60,-40,7,59,0
        """;
    assertThat(read(log.replace(',', '\t'), id + " other", reading()))
        .containsExactly(new Measurement(new Target(10.1, 50, 1.5, Set.of(0)), -1, -96, false));
  }

  @ParameterizedTest
  @CsvSource({"57, -70", "C-57, -70", "3129, -70", "268435201, -60"})
  void aCellIdThatOnlyOneNodeHasNeedsNoNodeAndANodeMayBeInHex(String id, double levelDbm) {
    String log =
        "lon,lat,RSRP,CellID,NODEHEX\n10.1,50,-70,57,C\n10.1,50,-60,1,FFFFF\n"
            + "10.2,50,-90,40,12D\n".repeat(3);
    assertThat(levels(log, id, reading())).containsExactly(levelDbm);
  }

  @Test
  void aCellIdThatSeveralNodesHaveIsNotGivenToAnotherCell() {
    String log =
        "lon,lat,RSRP,Node,CellID\n10.1,50,-70,7,1\n10.1,50,-60,8,1\n"
            + "10.2,50,-90,7,2\n".repeat(3);
    assertThat(refusal(() -> levels(log, "1", reading()))).contains("7-1", "8-1");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "10.1;50.5;-70;5\n10.2;50.5;-80;1,500",
        "10,1;50,5;-70;1,500\n10,2;50,5;-80;1.500"
      })
  void anAccuracyIsWrittenAsTheCoordinatesAre(String rows) {
    assertThat(levels("lon;lat;rssi;accuracy\n" + rows, "a", reading())).containsExactly(-70.0);
  }

  @Test
  void ttnMappersNewerExportEndsWithACount() {
    String log =
        """
        id,time,gateway_id,modulation,"spreading factor",snr,rssi,frequency,latitude,longitude,altitude,"accuracy meters"
        1,t,roof,LORA,7,-2.5,-110,868100000,50,10.1,40,4
        2,t,roof,LORA,7,9,-80,868100000,50,10.2,40,900

        Number of rows dumped: 2""";
    assertThat(levels(log, "roof", reading())).containsExactly(-112.5);
  }

  @Test
  void aMeshtasticSenderThatWasOnlyHeardThroughARelayIsToldByItsHopStart() {
    String row = "\n1:00,%d,A,50,10,50,10.1,0,%d,0,%d,seq 1,%d";
    String log =
        MESHTASTIC
            + ",hop start"
            + String.format(
                Locale.ROOT, row.repeat(4), 7, -1, 3, 3, 8, -2, 4, 5, 9, -3, 3, 0, 9, -4, 2, 0);
    assertThat(levels(log, "7 8 9", reading("noise_dbm=-114"))).containsExactly(-115.0, -117.0);
  }

  @Test
  void ttnMapperHasARowForEachGatewayAndSignalsUnderTheNoise() {
    String log =
        """
        id, time, nodeaddr, gwaddr, modulation, snr, rssi, lat, lon, alt, accuracy, hdop
        1, t, n, AA01, LORA, 9.00, -80.00, 50, 10.1, 0.0, null, 1.2
        2, t, n, BB02, LORA, 2.00, -99.00, 50, 10.1, 0.0, null, 1.2
        3, t, n, AA01, LORA, -12.5, -118.0, 50, 10.2, 0.0, null, 1.2
        4, t, n, AA01, LORA, 9.00, -80.00, 50, 10.3, 0.0, null, 99.9
        """;
    assertThat(levels(log, "aa01", reading())).containsExactly(-80.0, -130.5);
  }

  @ParameterizedTest
  @ValueSource(strings = {"50,10,50,10.%d", "50,10.%d,50,10", "0,0,50,10.%d"})
  void meshtasticsSnrNeedsTheNoiseAndItsMovingEndIsTheReceiver(String ends) {
    String row = "\n1:00,7,A," + ends + ",0,%s,0,%d,seq 1";
    String log =
        MESHTASTIC + String.format(Locale.ROOT, row.repeat(3), 1, "-5.5", 3, 2, "4", 2, 3, "11", 3);
    assertThat(refusal(() -> read(log, "a", reading()))).contains("SNR", "noise_dbm");
    assertThat(read(log, "a", reading("noise_dbm=-114")))
        .containsExactly(new Measurement(new Target(10.1, 50, 1.5, Set.of()), -1, -119.5, false));
  }

  @Test
  void meshtasticsFirmwareWritesEachRssiAtTheStartOfTheNextLine() {
    String row = "1:00,7,A,50,10,50,10.1,0,5,0,3,\"seq 1\"\n";
    assertThat(levels(MESHTASTIC + ",rx rssi\r\n" + row + "-108," + row + "-112,", "a", reading()))
        .containsExactly(-108.0, -112.0);
  }

  @ParameterizedTest
  @CsvSource({"'50,10', a", "',', 7", "'" + BLURRED + "', 7"})
  void meshtasticsOtherNodesAreNotTakenForTheMast(String place, String id) {
    String log = rangeTest("7,A," + place + ",50,10.1", "7,A,,,50,10.2", "8,B,,,50,10.3");
    Reading reading = reading("noise_dbm=-114");
    assertThat(read(log, id, reading))
        .extracting(measurement -> measurement.target().lonDeg())
        .containsExactly(10.1, 10.2);
    assertThat(said(reading)).contains("1 rows come from a node that is not known");
  }

  @Test
  void norIsANeighbourOfTheMastThatIsHeardLessOften() {
    String log = rangeTest("7,A,50,10,50,10.1", "6,B,50.001,10,50,10.3", "7,A,50,10,50,10.2");
    assertThat(read(log, "a", reading("noise_dbm=-114")))
        .extracting(measurement -> measurement.target().lonDeg())
        .containsExactly(10.1, 10.2);
  }

  @Test
  void aMeshtasticSenderWithNoExactPlaceIsTheMastOnlyIfItIsAlone() {
    String blurred = "7,A," + BLURRED + ",50,10.1";
    assertThat(levels(rangeTest(blurred), "a", reading("noise_dbm=-114"))).containsExactly(-119.0);
    assertThat(
            refusal(
                () -> read(rangeTest(blurred, "8,B,,,50,10.3"), "a", reading("noise_dbm=-114"))))
        .contains("2 rows come from a node that is not known", "as the id");
  }

  @Test
  void aBlurredPlaceIsNoPlaceToMeasureAt() {
    String log = rangeTest("7,A," + BLURRED + ",50,10", "7,A,,,50,10");
    assertThat(refusal(() -> read(log, "a", reading("noise_dbm=-114"))))
        .contains("1 rows have a position that its node blurred", "1 rows have no position");
  }

  @ParameterizedTest
  @CsvSource({
    "Horizontal Accuracy, 5, 1500",
    "horizontalAccuracy(m), 5, -1",
    "GPS Accuracy, 5 m, 1500 m",
    "acc, 5, 1500",
    "GPS_HDOP, 1, 99.99",
    "satellites, 9, 0",
    "provider, gps, network",
    "GPS Status, A, V",
    "valid, true, false"
  })
  void eachLoggersSignOfALostFixIsHeeded(String column, String good, String lost) {
    Reading reading = reading();
    String log =
        "lon,lat,rssi,"
            + column
            + "\n10.1,50,-70,"
            + good
            + "\n10.3,50,-80,"
            + lost
            + "\n10.2,50,-90,"
            + good;
    assertThat(levels(log, "a", reading)).containsExactly(-70.0, -90.0);
    assertThat(said(reading)).contains("1 rows have no position, or a poor one");
  }

  @Test
  void whatAllRowsHaveIsNoSignOfALostFix() {
    assertThat(levels("lon,lat,rssi,sats\n10.1,50,-70,0\n10.2,50,-90,0", "a", reading()))
        .containsExactly(-70.0, -90.0);
    assertThat(refusal(() -> read("lon,lat,rssi\n50,100.1,-70\n50,100.2,-90", "a", reading())))
        .contains("swapped");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "181,91,-80 | no position",
        "-999,-99,-80 | no position",
        "4.9E-324,4.9E-324,-80 | no position",
        "8.7,50.1,-80 | poor one",
        "#DIV/0!,50,-80 | no position",
        "10.01,50,#DIV/0! | placeholder",
        "10.01,50,<-120 | placeholder",
        "10.01,50,-140 | far under all other",
        "10.01,50,-113 | far under all other"
      })
  void soAreRowsThatTheRestOfADriveBelies(String row, String reason) {
    Reading reading = reading();
    assertThat(levels(drive(-80) + ("\n" + row).repeat(3), "a", reading))
        .hasSize(20)
        .allMatch(level -> level <= -81 && level >= -100);
    assertThat(said(reading)).containsPattern("3 rows [^\n]*" + reason);
  }

  @Test
  void aFloorThatTheReadingsLeadDownToIsKept() {
    assertThat(levels(drive(-115) + "\n10.03,50,-140".repeat(3), "a", reading())).hasSize(23);
  }

  @ParameterizedTest
  @ValueSource(strings = {"ci", "Cell Identity", "Serving Cell ID", "NCI", "BSSID"})
  void otherCellsAreToldByEachNameOfTheirColumn(String column) {
    assertThat(
            levels(
                "lon,lat,rssi," + column + "\n10.1,50,-70,a\n10.3,50,-80,b\n10.2,50,-90,a",
                "a",
                reading()))
        .containsExactly(-70.0, -90.0);
  }

  @Test
  void aBlankCellIsUnknownInAPhonesLogAndTheBestServerElsewhere() {
    String rows = "\n10.1,50,-70,a,262\n10.3,50,-80,,262";
    Reading reading = reading();
    assertThat(levels("lon,lat,rssi,cell_id,mcc" + rows, "a", reading)).containsExactly(-70.0);
    assertThat(said(reading)).contains("1 rows name no cell");
    assertThat(levels("lon,lat,rssi,cell_id,remark" + rows, "a", reading()))
        .containsExactly(-70.0, -80.0);
  }

  @Test
  void aCellOfZeroAmongLongIdsIsNotTakenForTheTransmitter() {
    assertThat(
            levels(
                "lon,lat,rssi,cell_id\n10.1,50,-70,12345" + "\n10.3,50,-110,0".repeat(2),
                "a",
                reading()))
        .containsExactly(-70.0);
  }

  @Test
  void anIndexIsRecognisedDespiteItsPlaceholders() {
    assertThat(levels("lon,lat,RxLev\n10.1,50,45\n10.2,50,-1\n10.3,50,127", "a", reading()))
        .containsExactly(-65.0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"rsrp,rscp | ,-80 | rscp", "level,dbm | 3,-80 | dbm"})
  void aRefusalNamesTheColumnThatDoesHoldLevels(String columns, String values, String other) {
    String log = "lon,lat," + columns + "\n10.1,50," + values;
    assertThat(refusal(() -> read(log, "a", reading()))).contains("measured_dbm=" + other);
    assertThat(levels(log, "a", reading("measured_dbm=" + other))).containsExactly(-80.0);
  }

  @Test
  void aHeightThatIsLikeAnAltitudeIsWarnedOf() {
    String log = "lon,lat,rssi,height\n10.1,50,-70,61.2\n10.2,50,-80,64.9";
    Reading reading = reading();
    read(log, "a", reading);
    assertThat(said(reading)).contains("measurements.height_m=");
    assertThat(read(log, "a", reading("measurements.height_m=")))
        .extracting(measured -> measured.target().heightM())
        .containsExactly(1.5, 1.5);
  }

  /** Twenty rows about 70 m apart, each 1 dB weaker, from 1 dB under some level. */
  private static String drive(int startDbm) {
    return IntStream.rangeClosed(1, 20)
        .mapToObj(i -> "\n" + (10 + i / 1000.0) + ",50," + (startDbm - i))
        .collect(Collectors.joining("", "lon,lat,rsrp", ""));
  }

  /** Each packet is its sender's number and name, and the places of both ends. */
  private static String rangeTest(String... packets) {
    return MESHTASTIC
        + "\n1:00,"
        + String.join(",0,-5,0,0,seq 1\n1:00,", packets)
        + ",0,-5,0,0,seq 1";
  }

  private static List<Double> levels(String log, String ids, Reading reading) {
    return read(log, ids, reading).stream().map(Measurement::valueDb).toList();
  }

  private static List<Measurement> read(String log, String ids, Reading reading) {
    String sites =
        "id,lon,lat,height,freq\n" + ids.replace(" ", ",10,50,20,900\n") + ",10,50,20,900";
    Transmitters transmitters =
        new TransmitterReader(
                Tables.read("transmitters", inline(sites), reading),
                Map.of(),
                new Patterns(null, null, null, PatternScale.AUTO, reading),
                reading)
            .read(false);
    return Measurements.read(
        Tables.read("measurements", Content.inline("measurements", log.getBytes(UTF_8)), reading),
        transmitters,
        1.5,
        false,
        reading);
  }
}

package org.radioshed.internal.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.radioshed.internal.input.Fixtures.VECTORS;
import static org.radioshed.internal.input.Fixtures.among;
import static org.radioshed.internal.input.Fixtures.inline;
import static org.radioshed.internal.input.Fixtures.reading;
import static org.radioshed.internal.input.Fixtures.refusal;
import static org.radioshed.internal.input.Fixtures.said;
import static org.radioshed.internal.input.Fixtures.sites;
import static org.radioshed.internal.input.VectorFormatsTest.footprints;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.radioshed.internal.input.antenna.PatternScale;
import org.radioshed.internal.input.antenna.Patterns;
import org.radioshed.internal.input.crs.Crs;
import org.radioshed.internal.input.file.Content;
import org.radioshed.internal.input.file.Reading;
import org.radioshed.internal.input.raster.Rasters;
import org.radioshed.internal.input.table.Table;
import org.radioshed.internal.input.value.ColumnChoices;
import org.radioshed.internal.input.vector.Tables;
import org.radioshed.internal.run.Limits;
import org.radioshed.internal.run.Notices;
import org.radioshed.internal.scene.Sector;

/** Columns and rows that could be taken for what they are not. */
class ColumnMeaningTest {

  private static final String LEVEL_DEM =
      "ncols 2\nnrows 2\nxllcenter 10\nyllcenter 50\ncellsize 0.05\n400 400\n400 400";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "roof:height,building:levels | 2.5,8 | 24", "roof_height,num_floors | 2.5,8 | 24",
            "roof_height | 21 | 21",
        "tree_height,floors | 30,2 | 6", "height_cm | 1250 | 12.5", "height,floors | 999,2 | 6"
      })
  void aBuildingsHeightIsItsOwn(String columns, String values, double heightM) {
    assertThat(footprints(buildings(columns, values), reading()).heightM(0)).isEqualTo(heightM);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "roof:height | 9 | no feature has a height",
        "roof_height | 2.5 | no feature has a height",
        "height,floors | 40,4 | for each storey",
        "height | 412 | count from sea level",
        "height | -1 | such as -1"
      })
  void oneThatItsValuesDoNotBearOutIsAskedAbout(String columns, String values, String cause) {
    assertThat(refusal(() -> footprints(buildings(columns, values), reading()))).contains(cause);
  }

  @Test
  void besideCoordinatesInFeetTheUnitMustBeStated() {
    Content feet = among(VECTORS, "feet.shp");
    assertThat(refusal(() -> footprints(feet, reading()))).contains("height[ft]");
    assertThat(footprints(feet, "height [ft]", reading()).heightM(0)).isCloseTo(3.81, within(1e-5));
    assertThat(footprints(buildings("HGT_FT", "100"), "HGT_FT", reading()).heightM(0))
        .isCloseTo(30.48, within(1e-5));
    Reading statePlane =
        new Reading(
            new Notices(line -> {}),
            Limits.NONE,
            Crs.decode("", "EPSG:2263"),
            null,
            new ColumnChoices(""),
            () -> {});
    assertThat(refusal(() -> sites(inline("x,y,height,freq\n990000,200000,100,900"), statePlane)))
        .contains("height_ft=height");
  }

  @ParameterizedTest
  @CsvSource({
    "Power (mW), 2, 3.0103",
    "POWER_MW, 100, 20",
    "Power (uW), 10, -20",
    "ERP (megawatts), 1, 92.15",
    "power, 1 kW, 60"
  })
  void aUnitsPrefixCounts(String column, String value, double powerDbm) {
    assertThat(sites(site(column, value), reading()).get(0).powerDbm())
        .isCloseTo(powerDbm, within(1e-4));
  }

  @ParameterizedTest
  @CsvSource({"ERP (MW), 1", "erp, 1 MW"})
  void aFewMegawattsMightBeMilliwatts(String column, String value) {
    assertThat(refusal(() -> sites(site(column, value), reading())))
        .contains("milliwatts or megawatts");
  }

  @ParameterizedTest
  @CsvSource({
    "height (m ASL), 420",
    "Antenna height AMSL [m], 420",
    "height_masl, 420",
    "heightAsl, 420",
    "Height above sea level (ft), 1377.953",
    "altitude_m, 420",
    "Height (m AGL), 20",
    "altitude_agl, 20",
    "height_agl_ft, 65.6168"
  })
  void anAltitudeBecomesAHeightAboveTheGround(String column, String value) {
    assertThat(mastHeightM(column, value, reading())).isCloseTo(20, within(0.01));
  }

  @Test
  void anAltitudeThatIsTheGroundsOrIsDisguisedIsNotPassedOver() {
    assertThat(refusal(() -> mastHeightM("altitude", "400", reading())))
        .contains("at least 1 m above the ground at 400 m");
    assertThat(mastHeightM("altitude,height", "400,25", reading())).isEqualTo(25);
    Reading reading = reading();
    mastHeightM("height", "420", reading);
    assertThat(said(reading)).contains("altitude_m=height");
    assertThat(mastHeightM("height", "420", reading("altitude_m=height"))).isEqualTo(20);
    Table table = Tables.read("receivers", inline("lon,lat,height ASL\n10,50,402"), reading);
    assertThat(refusal(() -> Altitudes.ofReceivers(table, () -> null, reading)))
        .contains("needs a dem");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ",,`,,",
        "-----,-----",
        "Total,,,40,",
        "Sum,20,100,40,1800",
        ",,,40,",
        "Exported on 1 May",
        "Exported by,J. Doe,2024-01-03",
        "TOTAL (2 sites),,,40,",
        "Gesamtergebnis,,,40,1800",
        "Notes:,heights are rounded",
        "Source: the regulator, 2024",
        "Page 1 of 1,,,,2024-05-01",
        "Average,10,50,20,900"
      })
  void aStrayOrTotalsRowIsSkipped(String row) {
    Reading reading = reading();
    assertThat(
            sites(
                inline("id,lon,lat,height,freq\na,10,50,20,900\nTotal,10.1,50,20,900\n" + row),
                reading))
        .hasSize(2);
    assertThat(said(reading)).contains("skipped in row 4");
  }

  @Test
  void aSiteThatLacksItsPlaceIsNoStrayRow() {
    assertThat(
            refusal(
                () ->
                    sites(inline("id,lon,lat,height,freq\na,10,50,20,900\nb,,,20,900"), reading())))
        .contains("row 3");
  }

  @Test
  void aTableWithNoHeaderIsNumberedByFieldMap() {
    Content rows = inline("North;50;10;20;900\nB;51;11;30;900");
    assertThat(sites(inline("7,50,10,20,900"), reading("lat=2,lon=3,height_m=4,frequency_mhz=5")))
        .hasSize(1);
    assertThat(refusal(() -> sites(inline("7,50,10,20,900"), reading()))).contains("lon=1,lat=2");
    Reading reading = reading("id=1,lat=2,lon=3,height_m=4,frequency_mhz=5,receivers.lon=1");
    assertThat(sites(rows, reading))
        .extracting(Sector::id, site -> site.mast().lonDeg())
        .containsExactly(tuple("North", 10.0), tuple("B", 11.0));
  }

  private static double mastHeightM(String column, String value, Reading reading) {
    Table table =
        Tables.read(
            "transmitters",
            inline("lon,lat,freq," + column + "\n10.01,50.01,900," + value),
            reading);
    Table resolved =
        Altitudes.ofTransmitters(
            table,
            () -> HeightLayer.dem("dem", Rasters.open(inline(LEVEL_DEM), reading), null, reading),
            false,
            reading);
    return new TransmitterReader(
            resolved, Map.of(), new Patterns(null, null, null, PatternScale.AUTO, reading), reading)
        .read(false)
        .list()
        .get(0)
        .mast()
        .heightM();
  }

  private static Content site(String column, String value) {
    return inline("lon,lat,height,freq," + column + "\n0,0,9,900," + value);
  }

  static Content buildings(String columns, String values) {
    return inline(
        "wkt,"
            + columns
            + ("\n\"POLYGON((-1.5 52.5,-1.499 52.5,-1.5 52.501,-1.5 52.5))\"," + values).repeat(3));
  }
}

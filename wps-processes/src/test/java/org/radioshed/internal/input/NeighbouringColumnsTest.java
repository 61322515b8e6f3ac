package org.radioshed.internal.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.radioshed.internal.input.Fixtures.inline;
import static org.radioshed.internal.input.Fixtures.reading;
import static org.radioshed.internal.input.Fixtures.refusal;
import static org.radioshed.internal.input.Fixtures.said;
import static org.radioshed.internal.input.Fixtures.sites;
import static org.radioshed.internal.input.VectorFormatsTest.footprints;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.radioshed.internal.input.crs.Crs;
import org.radioshed.internal.input.file.Reading;
import org.radioshed.internal.input.value.ColumnChoices;
import org.radioshed.internal.input.vector.Tables;
import org.radioshed.internal.run.Limits;
import org.radioshed.internal.run.Notices;
import org.radioshed.internal.scene.Mast;
import org.radioshed.internal.scene.Sector;

/** Values whose unit, hemisphere or datum stands somewhere else in their table. */
class NeighbouringColumnsTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "lon,lat,freq,height,height_unit\n10,50,900,100,ft",
        "lon,lat,freq,Antenna Height,Units\n10,50,900,100,feet",
        "lon,lat,freq,height,Height UOM\n10,50,900,30.48,M",
        "lon,lat,freq,height,Units\n10,50,900,30.48,4",
        "lon,lat,freq,Antenna Height,Antenna Unit\n10,50,900,30.48,AAU-1",
        "lon,lat,freq,height_m,Units\n10,50,900,30.48,ft",
        "lon,lat,freq,height\n10,50,900,100 ft AGL",
        "lon,lat,freq,height\n,,,(ft AGL)\n10,50,900,100",
        "deg,deg,MHz,ft\nlon,lat,freq,height\n10,50,900,100",
        "[{'lon':10,'lat':50,'freq':900,'height':{'value':100,'unit':'ft'}}]",
        "{'units':'feet','sites':[{'lon':10,'lat':50,'freq':900,'height':100}]}",
        "[{'lon':10,'lat':50,'freq':900,'ground':{'height':400},'mast':{'height':30.48}}]",
        "<kml><Placemark><ExtendedData><Data name='freq'><value>900</value></Data><Data name='height'><displayName>Height (ft)</displayName><value>100</value></Data></ExtendedData><Point><coordinates>10,50</coordinates></Point></Placemark></kml>",
        "<kml><Schema><SimpleField name='height'><displayName>&lt;b>Height (ft)&lt;/b></displayName></SimpleField></Schema><Placemark><ExtendedData><SchemaData><SimpleData name='freq'>900</SimpleData><SimpleData name='height'>100</SimpleData></SchemaData></ExtendedData><Point><coordinates>10,50</coordinates></Point></Placemark></kml>"
      })
  void aHeightsUnitIsFoundWhereverItStands(String text) {
    assertThat(site(text.replace('\'', '"'), reading()).mast().heightM())
        .isCloseTo(30.48, within(1e-9));
  }

  @Test
  void eachRowHasItsOwnUnit() {
    assertThat(
            sites(
                inline(
                    "lon,lat,freq,height,power,power_unit\n10,50,900,9,10,W\n10,50,900,9,-10,dBW\n10,50,900,9,-20,dBk"),
                reading()))
        .extracting(Sector::powerDbm)
        .containsExactly(40.0, 20.0, 40.0);
  }

  @Test
  void aUnitThatIsNotKnownIsAskedAbout() {
    String table = "lon,lat,freq,height,height_unit\n10,50,900,100,F";
    assertThat(refusal(() -> site(table, reading()))).contains("height_unit is F", "fieldMap");
    assertThat(site(table, reading("height_ft=height")).mast().heightM())
        .isCloseTo(30.48, within(1e-9));
  }

  @Test
  void aRemarkOnFeetIsWarnedOfUntilTheUnitIsStated() {
    String table = "Sites (all heights in feet)\nlon,lat,freq,height\n10,50,900,100";
    Reading unstated = reading();
    site(table, unstated);
    assertThat(said(unstated)).contains("row 1 speaks of feet", "height_ft=height");
    Reading stated = reading("height_ft=height");
    site(table, stated);
    assertThat(said(stated)).doesNotContain("speaks of feet");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Latitude (S),Longitude (W) | 33.5,70.26 | -33.5 | -70.26",
        "Latitude (°S),Longitude (°W) | 33.5,70.26 | -33.5 | -70.26",
        "Latitude (N),Longitude (W) | 33.5,-70.26 | 33.5 | -70.26",
        "Latitude (N/S),Longitude (E/W) | 33.5,70.26 | 33.5 | 70.26",
        "lat,N/S,lon,E/W | 33.5,S,70.26,E | -33.5 | 70.26",
        "lat_degrees,lat_minutes,lat_seconds,lat_direction,long_degrees,long_minutes,long_seconds,long_direction | 33,30,0,N,70,15,36,W | 33.5 | -70.26",
        "lat,min,lon,min | -33,30,-0,15.6 | -33.5 | -0.26",
        "lat,lat_min,lon,lon_min | 33.5,33,7.26,7 | 33.5 | 7.26",
        "lat,lon | 33-30-00.0N,070-15-36W | 33.5 | -70.26",
        "lat (rad),lon (rad) | 0.5235987756,-1.5707963268 | 30 | -90"
      })
  void aPlaceIsPutTogetherFromItsColumns(
      String columns, String values, double latDeg, double lonDeg) {
    Mast mast = site(placed(columns, values), reading()).mast();
    assertThat(mast.latDeg()).isCloseTo(latDeg, within(1e-8));
    assertThat(mast.lonDeg()).isCloseTo(lonDeg, within(1e-8));
  }

  @Test
  void decimalsUnderAHeaderOfMinutesAndSecondsAreAskedAbout() {
    String table = placed("lat (DMS),lon", "49.3015,11");
    assertThat(refusal(() -> site(table, reading()))).contains("lat=lat (DMS)");
    assertThat(site(table, reading("lat=lat (DMS)")).mast().latDeg()).isEqualTo(49.3015);
  }

  /** The expected place is PROJ's, with Ordnance Survey's Helmert shift. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "lat,lon,datum | 53,-1.5,OSGB 1936 | lon",
        "lat (OSGB36),lon (OSGB36) | 53,-1.5 | lon (OSGB36)"
      })
  void anOldDatumThatATableNamesIsShifted(String columns, String values, String lonColumn) {
    Reading reading = reading();
    Mast mast = site(placed(columns, values), reading).mast();
    assertThat(mast.lonDeg()).isCloseTo(-1.501508, within(2e-5));
    assertThat(mast.latDeg()).isCloseTo(53.000315, within(2e-5));
    assertThat(said(reading)).contains("marked as OSGB36", "lon=" + lonColumn);
    assertThat(site(placed(columns, values), reading("lon=" + lonColumn)).mast().lonDeg())
        .isEqualTo(-1.5);
  }

  @Test
  void aGeographicInputCrsThatLonAndLatDoNotFollowIsWarnedOf() {
    Reading reading = inOsgb("");
    assertThat(site(placed("lat,lon", "53,-1.5"), reading).mast().lonDeg()).isEqualTo(-1.5);
    assertThat(said(reading)).contains("x=lon,y=lat");
    assertThat(site(placed("lat,lon", "53,-1.5"), inOsgb("x=lon,y=lat")).mast().lonDeg())
        .isCloseTo(-1.501508, within(2e-5));
  }

  @Test
  void aHeightThatAnotherColumnPutsAboveTheSeaIsRefused() {
    assertThat(
            refusal(
                () ->
                    resolve("lon,lat,height,height_type\n10,50,30,AGL\n10,50,60,AMSL", reading())))
        .contains("row 3", "altitude_m=height");
  }

  @Test
  void aMastThatIsLowerThanItsBuildingIsWarnedOf() {
    Reading reading = reading();
    resolve("lon,lat,Mast height,Building height\n10,50,30,25\n10,50,5,25", reading);
    assertThat(said(reading)).contains("less than Building height in row 3.");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "height,height_unit | 100,ft | 30.48", "height,units | 100,feet | 30.48",
            "height,units | 24,12 | 24",
        "heightAGLft | 100 | 30.48", "height_mm | 24000 | 24", "building_h,building_l | 10,2 | 10"
      })
  void aBuildingsUnitIsFoundToo(String columns, String values, double heightM) {
    assertThat(footprints(ColumnMeaningTest.buildings(columns, values), reading()).heightM(0))
        .isCloseTo(heightM, within(1e-5));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "height,height_unit | 100,storeys | a unit of length",
        "roof_height,eave_height | 6,18 | no feature has a height"
      })
  void aBuildingsHeightThatItsNeighbourPutsInDoubtIsRefused(
      String columns, String values, String cause) {
    assertThat(refusal(() -> footprints(ColumnMeaningTest.buildings(columns, values), reading())))
        .contains(cause);
  }

  @ParameterizedTest
  @CsvSource({"52, 40, true", "12, 40, false", "12, 3, false"})
  void roofsThatAreAllOverTheGroundsElevationAreWarnedOf(int heightM, int groundM, boolean warned) {
    Reading reading = reading();
    footprints(ColumnMeaningTest.buildings("height,ground_elev", heightM + "," + groundM), reading);
    assertThat(said(reading).contains("may count from sea level")).isEqualTo(warned);
  }

  private static void resolve(String text, Reading reading) {
    Altitudes.ofTransmitters(
        Tables.read("transmitters", inline(text), reading), () -> null, false, reading);
  }

  private static Reading inOsgb(String fieldMap) {
    return new Reading(
        new Notices(line -> {}),
        Limits.NONE,
        Crs.decode("", "EPSG:4277"),
        null,
        new ColumnChoices(fieldMap),
        () -> {});
  }

  private static String placed(String columns, String values) {
    return "height,freq," + columns + "\n20,900," + values;
  }

  private static Sector site(String text, Reading reading) {
    return sites(inline(text), reading).get(0);
  }
}

package org.radioshed.internal.input;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.radioshed.internal.input.Fixtures.DOWNLOADS;
import static org.radioshed.internal.input.Fixtures.RASTERS;
import static org.radioshed.internal.input.Fixtures.among;
import static org.radioshed.internal.input.Fixtures.inline;
import static org.radioshed.internal.input.Fixtures.onDisk;
import static org.radioshed.internal.input.Fixtures.reading;
import static org.radioshed.internal.input.Fixtures.refusal;
import static org.radioshed.internal.input.Fixtures.said;
import static org.radioshed.internal.input.Fixtures.starting;
import static org.radioshed.internal.input.Fixtures.zip;

import java.awt.Rectangle;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Envelope;
import org.radioshed.internal.input.crs.Crs;
import org.radioshed.internal.input.file.Content;
import org.radioshed.internal.input.file.Reading;
import org.radioshed.internal.input.raster.RasterSource;
import org.radioshed.internal.input.raster.Rasters;
import org.radioshed.internal.input.raster.Voids;
import org.radioshed.internal.scene.HeightGrid;
import org.radioshed.internal.scene.Mast;
import org.radioshed.internal.scene.Polarization;

/** Elevation as it is downloaded, and rasters that could be taken for what they are not. */
class DownloadedRastersTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "same.bil",
        "same-float.flt",
        "same.vrt",
        "same-nested.vrt",
        "same-scaled.vrt",
        "same-world.tif",
        "same-half.tif",
        "same-esri.tif",
        "same-dm.asc",
        "same-cm.tif",
        "same-mapbox.tif",
        "same-terrarium.tif",
        "same-png.png"
      })
  void eachGivesTheHeightsOfTheGeoTiff(String name) {
    checkGrid(among(DOWNLOADS, name), reading());
    DOWNLOADS.forEach((other, bytes) -> onDisk(folder, other, bytes));
    checkGrid(folder.resolve(name), reading());
  }

  @Test
  void aVrtMayBeSavedAsUtf16() {
    Map<String, byte[]> files = new HashMap<>(DOWNLOADS);
    files.put("same.vrt", new String(files.get("same.vrt"), UTF_8).getBytes(UTF_16));
    checkGrid(among(files, "same.vrt"), reading());
  }

  @Test
  void aBilWithNoByteOrderIsReadInTheSmootherOne() {
    Map<String, byte[]> files = starting(DOWNLOADS, "same.");
    files.remove("same.vrt");
    files.put(
        "same.hdr",
        new String(files.get("same.hdr"), UTF_8).replaceFirst("BYTEORDER.*", "").getBytes(UTF_8));
    checkGrid(inline(zip(files)), reading());
    files.remove("same.hdr");
    assertThat(refusal(() -> checkGrid(among(files, "same.bil"), reading())))
        .contains("BIL", ".hdr");
  }

  @Test
  void anotherFormatOfTheSameLengthIsNoSrtmTile() {
    byte[] swapped = Fixtures.hgt((column, row) -> Short.reverseBytes((short) (400 + column)));
    assertThat(
            refusal(
                () -> heightM(among(Map.of("N10E010.hgt", swapped), "N10E010.hgt"), 10.5, 10.5)))
        .contains("other order");
    Map<String, byte[]> counts = Map.of("N10E010.raw", new byte[2 * 1201 * 1201]);
    assertThat(refusal(() -> heightM(among(counts, "N10E010.raw"), 10.5, 10.5)))
        .contains("it is not a GeoTIFF");
  }

  @Test
  void dtedRunsNorthwardInSignAndMagnitude() {
    Content tile = among(DOWNLOADS, "s34.dt0");
    assertThat(heightM(tile, -70.25, -33.1)).isCloseTo(3 * 90 - 2 * 12, within(1e-3));
    assertThat(heightM(tile, -70.9, -33.75)).isCloseTo(3 * 12 - 2 * 90, within(1e-3));
    assertThat(Rasters.open(tile, reading()).read(new Rectangle(1, 1))[0]).isNaN();
  }

  @Test
  void aTerrainTileIsPlacedByItsZoomXAndY() {
    onDisk(folder, "2/2/1.png", DOWNLOADS.get("2-2-1.png"));
    // The centre of cell 3, 2 of 20, in the tile that starts at Greenwich, a quarter of the way
    // down.
    double latDeg = Math.toDegrees(Math.atan(Math.sinh(Math.PI / 2 * (1 - 2.5 / 20))));
    for (Object source : List.of(folder, among(DOWNLOADS, "2-2-1.png"))) {
      assertThat(heightM(source, 90 * 3.5 / 20, latDeg)).isCloseTo(100 + 9 - 4 + 6, within(1e-3));
    }
  }

  @Test
  void aVrtThatAClientSentOpensNoFileOrUrl() {
    Path tile = onDisk(folder, "west.tif", DOWNLOADS.get("west.tif"));
    String vrt = new String(DOWNLOADS.get("same.vrt"), UTF_8);
    byte[] absolute = vrt.replaceAll("(west|east)\\.tif", tile.toString()).getBytes(UTF_8);
    Rasters.open("dem", onDisk(folder, "a.vrt", absolute), reading()).close();
    for (Content sent : List.of(inline(absolute), inline(zip(Map.of("a.vrt", absolute))))) {
      assertThat(refusal(() -> Rasters.open(sent, reading()))).contains("is not found");
    }
    Path remote =
        onDisk(folder, "b.vrt", vrt.replace("west.tif", "/vsicurl/west.tif").getBytes(UTF_8));
    assertThat(refusal(() -> Rasters.open("dem", remote, reading())))
        .contains("not a plain local file");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"hidden-alpha.tif", "hidden-mask.tif", "hidden-msk.tif", "hidden-aux.tif"})
  void noDataMayBeInAnAlphaBandAMaskOrASideCar(String name) {
    try (RasterSource raster = Rasters.open(among(DOWNLOADS, name), reading())) {
      assertThat(raster.read(new Rectangle(11, 0, 3, 1))).containsExactly(133, 136, Float.NaN);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "warped.vrt, only a mosaic",
    "complex.tif, complex samples",
    "twelve.tif, 12 bits",
    "degrees.tif, unit as degree",
    "picture.tif, like a picture"
  })
  void whatHoldsNoHeightsThatCanBeReadIsRefused(String name, String cause) {
    assertThat(refusal(() -> checkGrid(among(DOWNLOADS, name), reading()))).contains(cause);
  }

  @Test
  void masksAndPicturesBesideTheDemAreLeftOut() {
    onDisk(folder, "North_Slope_dem.tif", RASTERS.get("same-Int16.tif"));
    onDisk(folder, "AUXFILES/North_Slope_HEM.tif", DOWNLOADS.get("same-cm.tif"));
    onDisk(folder, "North_Slope_a.tif", DOWNLOADS.get("grey.tif"));
    onDisk(folder, "North_Slope_b.tif", DOWNLOADS.get("picture.tif"));
    Reading reading = reading();
    checkGrid(folder, reading);
    assertThat(said(reading))
        .contains("not used: North_Slope_HEM.tif, North_Slope_a.tif, North_Slope_b.tif");
    onDisk(folder, "North_Slope_dsm.tif", DOWNLOADS.get("same-cm.tif"));
    assertThat(refusal(() -> checkGrid(folder, reading)))
        .contains("same ground with different values");
  }

  @Test
  void aHillshadeAloneIsRefusedByItsNameOrElseWarnedOf() {
    Path named = onDisk(folder, "hillshade.tif", DOWNLOADS.get("grey.tif"));
    Reading reading = reading();
    assertThat(
            refusal(
                () ->
                    HeightLayer.dem(
                        "hillshade.tif", Rasters.open("dem", named, reading), null, reading)))
        .contains("is a hillshade");
    HeightLayer.dem("grey.tif", Rasters.open(among(DOWNLOADS, "grey.tif"), reading), null, reading)
        .close();
    assertThat(said(reading)).contains("like a hillshade");
  }

  @Test
  void classCodesAreNeitherCheckedNorInterpolated() {
    String tile = "ncols 2\nnrows 1\nxllcorner %s\nyllcorner 0\ncellsize %s\n10 250";
    Content tiles =
        inline(
            zip(
                Map.of(
                    "a.asc",
                    tile.formatted("0", "0.01").getBytes(UTF_8),
                    "b_mask.asc",
                    tile.formatted("0.02", "0.04").getBytes(UTF_8))));
    RasterSource classes = Rasters.open(tiles, reading());
    assertThat(classes.read(new Rectangle(2, 0, 8, 1)))
        .containsExactly(10, 10, 10, 10, 250, 250, 250, 250);
  }

  /** A profile from west to east, 0.01 degrees a cell, and the height at its second cell. */
  @ParameterizedTest
  @CsvSource({
    "the deep sea, 10, 40, 5 -800 -800 5, 0",
    "a shallow sea, 19, 56, 5 -40 -60 5, 0",
    "the shore of the Dead Sea, 35.4, 31.5, 800 -400 -420 300, -400",
    "its bed, 35.4, 31.5, 800 -700 -420 300, -435",
    "Death Valley, -116.8, 36.2, 900 -85 -80 1000, -85",
    "the Caspian, 51, 39, -20 -600 -700 -20, -28",
    "a polder, 4.6, 52, 2 -6 -30 1, -6",
    "the sea beside it, 4.2, 52.2, 2 -20 -6 1, 0",
    "a datum of its own, 10, 50, -60 -50 -40 -30, -50",
    "an undeclared void, 10, 50, 100 -999 120 130, 110"
  })
  void waterIsASurfaceAndLowLandStays(
      String what, double lonDeg, double latDeg, String profile, double expectedM) {
    assertThat(heightM(grid(lonDeg, latDeg, profile, profile), lonDeg + 0.01, latDeg))
        .as(what)
        .isCloseTo(expectedM, within(0.1));
  }

  @Test
  void aPitStaysUnlessTheUserCallsItSea() {
    Content pit = grid(10, 50, "9 9 9", "9 -80 9", "9 9 9");
    Reading reading = reading();
    assertThat(ground(pit, 10.01, 50.01, reading).heightAtM(0, 0)).isCloseTo(-80, within(0.1));
    assertThat(said(reading)).contains("taken as dry land");
    assertThat(ground(pit, 10.01, 50.01, reading("dem.below_zero=sea")).heightAtM(0, 0))
        .isCloseTo(0, within(0.1));
  }

  @Test
  void aGapOnAPathIsWarnedOfWithItsPlaceButTheEndOfTheDemIsNot() {
    String row = "7 7 " + "-9999 ".repeat(300);
    Reading reading = reading();
    ground(grid(10, 50, row + "-9999", row + "-9999"), 10, 50, reading);
    assertThat(said(reading)).doesNotContain("gap");
    ground(grid(10, 50, row + "7", row + "7"), 10, 50, reading);
    assertThat(said(reading)).contains("gap with no data at lon 10.02000, lat 50.00000");
  }

  @Test
  void noGapIsLookedForFromAPlaceThatCannotBeProjected() {
    assertThat(
            Voids.gapSeenFrom(Double.NaN, Double.NaN, new float[] {Float.NaN}, new Rectangle(1, 1)))
        .isNull();
  }

  @Test
  void groundAboveEverestIsInAnotherUnit() {
    assertThat(refusal(() -> heightM(grid(10, 50, "9500 12000", "9500 12000"), 10, 50)))
        .contains("demUnit");
  }

  @ParameterizedTest
  @CsvSource({"10 50 80 10, land cover", "41 42 82 21, land cover", "85 90 35 97, percentages"})
  void classesAndPercentagesAreNoTrees(String profile, String cause) {
    assertThat(refusal(() -> canopy(profile, reading()))).contains(cause);
  }

  @Test
  void aPaletteIsForClassesAlone() {
    Content classes = among(DOWNLOADS, "palette.tif");
    assertThat(Rasters.open(classes, reading()).read(new Rectangle(2, 1)))
        .containsExactly(100, 103);
    assertThat(
            refusal(
                () -> HeightLayer.canopy("canopy", Rasters.open(classes, reading()), reading())))
        .contains("palette");
    assertThat(refusal(() -> heightM(classes, 9, 48))).contains("palette", "demUnit");
  }

  @Test
  void codesAmongTreesAreNoData() {
    Reading reading = reading();
    HeightGrid trees = canopy("23 255 101 0", reading);
    assertThat(IntStream.range(0, 4).mapToObj(column -> trees.nearestM(column, 0)))
        .containsExactly(23.0, Double.NaN, Double.NaN, 0.0);
    assertThat(said(reading)).contains("too tall for trees");
  }

  @ParameterizedTest
  @ValueSource(ints = {0, -1, -99, -500})
  void aFillThatIsNotDeclaredIsWarnedOfWithItsPlace(int fill) {
    Reading reading = reading();
    ground(
        grid(10, 50, "400 401 402 403", "410 " + fill + " " + fill + " 413", "420 421 422 423"),
        10,
        50,
        reading);
    assertThat(said(reading)).contains("lon 10.01000, lat 50.01000", "-a_nodata " + fill + ".");
  }

  @Test
  void aCoastWithCliffsIsNoFill() {
    Reading reading = reading();
    ground(grid(10, 50, "90 0", "80 0", "70 0", "60 0", "3 0"), 10, 50, reading);
    assertThat(said(reading)).doesNotContain("sheer");
  }

  @Test
  void aMaskBesideAnAsciiGridHidesItsCells() {
    String cells = "7 ".repeat(23) + "7\n";
    Map<String, byte[]> files =
        Map.of(
            "a.asc",
            grid(10, 50, cells.repeat(20).split("\n", 20)).bytes(),
            "a.asc.msk",
            DOWNLOADS.get("hidden-msk.tif.msk"));
    try (RasterSource masked = Rasters.open(among(files, "a.asc"), reading());
        RasterSource twin = Rasters.open(among(DOWNLOADS, "hidden-alpha.tif"), reading())) {
      float[] expected = twin.read(twin.layout().cells());
      for (int i = 0; i < expected.length; i++) {
        expected[i] = Float.isNaN(expected[i]) ? Float.NaN : 7;
      }
      assertThat(masked.read(masked.layout().cells()))
          .contains(Float.NaN)
          .containsExactly(expected);
    }
  }

  @Test
  void aFinerRasterOfSomethingElseOverTheDemIsRefused() {
    assertThat(refusal(() -> ground(withFiner(12), 10.01, 50.01, reading())))
        .contains("coarse.asc", "fine.asc", "different values");
  }

  @ParameterizedTest
  @CsvSource({"402, false", "425, true"})
  void aFinerSurveyIsUsedWithAWarningIfItDiffers(int fineM, boolean warned) {
    Reading reading = reading();
    assertThat(ground(withFiner(fineM), 10.0003, 50.0003, reading).heightAtM(0, 0))
        .isCloseTo(fineM, within(1e-3));
    assertThat(said(reading).contains("overlap, and differ")).isEqualTo(warned);
  }

  @ParameterizedTest
  @CsvSource({
    "dem_ft.asc, unit in its name, true",
    "dem_50cm.asc, unit in its name, false",
    "n50_slope_deg.asc, is named, true",
    "town_ndsm.asc, is named, true",
    "north_slope_dem.asc, is named, false"
  })
  void aNameThatBeliesMetresOfGroundIsWarnedOf(String name, String warning, boolean warned) {
    Reading reading = reading();
    Path file = onDisk(folder, name, grid(10, 50, "1 2", "3 4").bytes());
    HeightLayer.dem(name, Rasters.open("dem", file, reading), null, reading).close();
    assertThat(said(reading).contains(warning)).isEqualTo(warned);
  }

  @Test
  void metresTimesAFactorAreNoMetres() {
    assertThat(new RasterSource.Traits("m x 10", false, false, false).unitM()).isNaN();
    assertThat(new RasterSource.Traits("m NAVD88", false, false, false).unitM()).isEqualTo(1);
  }

  @Test
  void aUnitAmongTheMetadataCounts() {
    checkGrid(among(DOWNLOADS, "same-units.tif"), reading());
  }

  @Test
  void aSecondBandThatIsNoAlphaIsWarnedOf() {
    Reading two = reading();
    checkGrid(among(DOWNLOADS, "same-twice.tif"), two);
    assertThat(said(two)).contains("two bands");
    Reading alpha = reading();
    Rasters.open(among(DOWNLOADS, "hidden-alpha.tif"), alpha).asHeights(alpha.notices()).close();
    assertThat(said(alpha)).doesNotContain("two bands");
  }

  /** A folder with level ground at 400 m, and a raster of half the cell size within it. */
  private Path withFiner(int fineM) {
    String header = "ncols 8\nnrows 8\nxllcenter 10\nyllcenter 50\ncellsize ";
    onDisk(folder, "coarse.asc", (header + "0.0002\n" + "400 ".repeat(64)).getBytes(UTF_8));
    onDisk(folder, "fine.asc", (header + "0.0001\n" + (fineM + " ").repeat(64)).getBytes(UTF_8));
    return folder;
  }

  private static HeightGrid canopy(String profile, Reading reading) {
    return HeightLayer.canopy("canopy", Rasters.open(grid(10, 50, profile), reading), reading)
        .within(new Mast(10, 50, 10, 900, Polarization.VERTICAL), new Envelope(-9999, 9999, -9, 9));
  }

  private static Content grid(double westDeg, double southDeg, String... rows) {
    return inline(
        "ncols "
            + rows[0].split(" ", -1).length
            + "\nnrows "
            + rows.length
            + "\nxllcenter "
            + westDeg
            + "\nyllcenter "
            + southDeg
            + "\ncellsize 0.01\n"
            + String.join("\n", rows));
  }

  private static double heightM(Object source, double lonDeg, double latDeg) {
    try (HeightLayer dem =
        HeightLayer.dem("dem", Fixtures.raster("dem", source, reading()), null, reading())) {
      return dem.heightAtM(lonDeg, latDeg);
    }
  }

  private static HeightGrid ground(Object source, double lonDeg, double latDeg, Reading reading) {
    try (HeightLayer dem =
        HeightLayer.dem("dem", Fixtures.raster("dem", source, reading), null, reading)) {
      HeightGrid ground =
          dem.within(
              new Mast(lonDeg, latDeg, 10, 900, Polarization.VERTICAL),
              new Envelope(-2000, 220_000, -9000, 9000));
      dem.report(reading.notices());
      return ground;
    }
  }

  private static void checkGrid(Object source, Reading reading) {
    double[] at = {500_035, 5_400_175};
    Crs.toLonLat(Crs.decode("", "EPSG:32632")).apply(at);
    HeightGrid ground = ground(source, at[0], at[1], reading);
    assertThat(ground.heightAtM(0, 0)).as("cell 3, 2").isCloseTo(111, within(0.01));
    for (int i = 0; i < 24 * 20; i++) {
      int column = i % 24;
      int row = i / 24;
      assertThat(ground.nearestM(column, row))
          .isCloseTo(100 + 3 * column - 2 * row + column * row % 7, within(1e-3));
    }
  }
}

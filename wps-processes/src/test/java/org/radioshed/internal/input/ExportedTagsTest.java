package org.radioshed.internal.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.radioshed.internal.input.Fixtures.inline;
import static org.radioshed.internal.input.Fixtures.reading;
import static org.radioshed.internal.input.Fixtures.said;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Envelope;
import org.radioshed.internal.input.file.Reading;
import org.radioshed.internal.scene.Footprints;
import org.radioshed.internal.scene.Mast;
import org.radioshed.internal.scene.Polarization;

/** OpenStreetMap after other programs have turned it into a plain layer. */
class ExportedTagsTest {
  private static final String OUTLINE =
      "\n\"POLYGON((-1.5 52.5,-1.499 52.5,-1.5 52.501,-1.5 52.5))\",";
  private static final String MIXED =
      layer("building,landuse,natural,height", "yes,,,24", ",residential,,", ",,wood,17", "no,,,5");

  @Test
  void onlyItsBuildingsAreBuildings() {
    Reading reading = reading();
    assertThat(heightsM(Cover.BUILDINGS, MIXED, reading)).containsExactly(24);
    assertThat(said(reading)).contains("3 features are tagged as something other than a building");
  }

  @Test
  void onlyItsWoodsAreWoods() {
    assertThat(heightsM(Cover.FOLIAGE, MIXED, reading())).containsExactly(17);
  }

  @Test
  void aCadastreWithSuchColumnNamesKeepsAllItsFeatures() {
    String cadastre = layer("building,landuse,height", "Town hall,civic,24", ",residential,9");
    assertThat(heightsM(Cover.BUILDINGS, cadastre, reading())).containsExactlyInAnyOrder(24, 9);
  }

  @Test
  void theTagsThatGdalPacksIntoOneColumnAreRead() {
    String packed =
        layer(
            "building,other_tags",
            "yes,```roof:height``=>``3``,``height``=>``24 m```",
            "yes,```building:levels``=>``4```");
    assertThat(heightsM(Cover.BUILDINGS, packed.replace('`', '"'), reading()))
        .containsExactlyInAnyOrder(24, 12);
  }

  private static String layer(String columns, String... rows) {
    return "wkt," + columns + OUTLINE + String.join(OUTLINE, rows);
  }

  private static double[] heightsM(Cover cover, String text, Reading reading) {
    PolygonLayer layer =
        new PolygonLayer(
            cover,
            cover.input(),
            Fixtures.features(cover.input(), inline(text), reading),
            null,
            null,
            reading);
    Footprints found =
        layer.within(
            new Mast(-1.5, 52.5, 10, 900, Polarization.VERTICAL),
            new Envelope(-500, 500, -500, 500));
    layer.report(reading.notices());
    return IntStream.range(0, found.size()).mapToDouble(found::heightM).toArray();
  }
}

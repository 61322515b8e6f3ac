package org.radioshed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Geometry;

/** The quantities and summaries of a network, in free space where they have closed forms. */
class PlanningTest {
  private static final Place HERE = Place.HERE;

  private static Request pair(String process, double secondMhz) {
    double[] east = HERE.lonLat(1000, 0);
    return new Request(process)
        .with(
            "transmitters",
            "id,lon,lat,frequency_mhz\nwest,9,48,900\neast,"
                + east[0]
                + ","
                + east[1]
                + ","
                + secondMhz)
        .with(
            "heightM", 1.5, "powerDbm", 30, "model", "free_space", "radiusM", 1500, "cellSizeM", 4);
  }

  @Test
  void sinrCountsOnlyTheSameChannelAndTheNoise() {
    double[] at = HERE.lonLat(250, 0);
    assertThat((double) pair("Coverage", 900).with("quantity", "sinr").pixels().atLonLat(at))
        .isCloseTo(20 * Math.log10(3), within(0.15));
    Pixels apart =
        pair("Coverage", 905)
            .with("quantity", "sinr", "bandwidthMhz", 1, "noiseFigureDb", 5)
            .pixels();
    assertThat((double) apart.atLonLat(at))
        .isCloseTo(30 - Place.freeSpaceDb(250, 900) - (-113.98 + 5), within(0.1));
  }

  @Test
  void theBestServerChangesHalfWay() {
    Request request = pair("Coverage", 900).with("quantity", "best_server");
    Pixels servers = request.pixels();
    assertThat(
            new float[] {
              servers.atLonLat(HERE.lonLat(490, 300)), servers.atLonLat(HERE.lonLat(510, 300))
            })
        .containsExactly(1, 2);
    assertThat(request.warnings()).contains("1 west, 2 east");
  }

  @Test
  void theProbabilityIsNormalInTheMargin() {
    Row row = HERE.request("Predict", 30, 900).with("receivers", HERE.receivers(400, 0, 1.5)).row();
    Request request =
        HERE.request("Coverage", 30, 900)
            .with("quantity", "probability", "radiusM", 500, "cellSizeM", 4);
    Pixels oneSigma =
        request.with("thresholdDbm", row.get("signal_dbm") - row.get("shadowing_db")).pixels();
    assertThat((double) oneSigma.atLonLat(HERE.lonLat(400, 0))).isCloseTo(0.8413, within(0.005));
    assertThat(request.with("quantity", "delay_spread").refusal()).contains("Set model to rays");
  }

  @Test
  void theCoveredAreaIsTheDiscOfTheLinkBudget() {
    double thresholdDbm = 30 - Place.freeSpaceDb(400, 900);
    String houses =
        Place.collection(
            HERE.box(100, 100, 120, 120, 5),
            HERE.box(-700, 0, -680, 20, 5),
            HERE.box(1100, 0, 1120, 20, 5));
    JsonValue json =
        JsonValue.parse(
            pair("Statistics", 900).with("thresholdDbm", thresholdDbm, "buildings", houses).text());
    assertThat(json.get("transmitters.1.covered_area_km2"))
        .isCloseTo(Math.PI * 0.16, within(0.002));
    assertThat(json.get("total.covered_area_km2")).isCloseTo(2 * Math.PI * 0.16, within(0.004));
    assertThat(json.get("transmitters.0.covered_buildings_share")).isEqualTo(0.5);
    assertThat(json.get("total.covered_buildings")).isEqualTo(2);
  }

  @Test
  void contoursAreValidPolygonsOfThatArea() throws Exception {
    List<Row> rows =
        pair("Contours", 900)
            .with(
                "levelsDbm",
                (30 - Place.freeSpaceDb(400, 900)) + "," + (30 - Place.freeSpaceDb(600, 900)))
            .rows();
    assertThat(
            new org.locationtech.jts.io.WKTReader()
                .read(rows.get(0).text("wkt"))
                .getNumGeometries())
        .isEqualTo(1);
    Geometry discs = new org.locationtech.jts.io.WKTReader().read(rows.get(1).text("wkt"));
    assertThat(discs.getNumGeometries()).isEqualTo(2);
    assertThat(discs.getArea() * 111.19 * 74.625).isCloseTo(2 * Math.PI * 0.16, within(0.005));
    Row town =
        new Request("Contours")
            .with(Data.town())
            .with("radiusM", 600, "cellSizeM", 5, "levelsDbm", "-60")
            .row();
    Geometry ragged = new org.locationtech.jts.io.WKTReader().read(town.text("wkt"));
    assertThat(ragged.isValid()).isTrue();
    assertThat(ragged.getArea() * 111.22 * 72.19).isCloseTo(town.get("area_km2"), within(0.005));
  }

  @Test
  void overlappingCarriersAreNotPassedOverInSilence() {
    Request request = pair("Coverage", 900.1).with("quantity", "sinr", "cellSizeM", 100);
    request.pixels();
    assertThat(request.warnings()).contains("900 and 900.1 MHz are closer than bandwidthMhz");
  }
}

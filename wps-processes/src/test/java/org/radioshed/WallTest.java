package org.radioshed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.Function;
import org.junit.jupiter.api.Test;

class WallTest {
  private static Request wall(
      String layers, double frequencyMhz, Object angleDeg, String polarization) {
    return new Request("Wall")
        .with(
            "layers",
            layers,
            "frequencyMhz",
            frequencyMhz,
            "angleDeg",
            angleDeg,
            "polarization",
            polarization);
  }

  @Test
  void wallsAgreeWithAbcdMatrices() {
    for (Row row : Row.reference("walls.csv")) {
      JsonValue json =
          JsonValue.parse(
              wall(
                      row.text("layers"),
                      row.get("frequency_mhz"),
                      row.get("angle_deg"),
                      row.text("polarization"))
                  .text());
      assertThat(json.get("reflection_magnitude"))
          .as("%s", row)
          .isCloseTo(row.get("reflection_magnitude"), within(1e-4));
      assertThat(json.get("transmission_loss_db"))
          .as("%s", row)
          .isCloseTo(row.get("transmission_loss_db"), within(0.01));
    }
  }

  @Test
  void theBooksBrickWallHasItsTwoNulls() {
    assertThat(
            JsonValue.parse(wall("brick_wall", 900, 64.6, "TM").text()).get("reflection_magnitude"))
        .isLessThan(0.002);
    assertThat(
            JsonValue.parse(wall("brick:0.2", 1800, 19.0, "TE").text()).get("reflection_magnitude"))
        .isLessThan(0.005);
  }

  @Test
  void aVeryThickWallIsAHalfSpaceThatReversesACircularWave() {
    JsonValue json = JsonValue.parse(wall("4:0.1:100000", 4000, 0, "circular").text());
    assertThat(json.get("opposite_hand_reflection")).isCloseTo(1 / 3.0, within(0.001));
    assertThat(json.get("same_hand_reflection")).isZero();
    // The field decays by k ε″ / (2 √ε′) nepers a metre.
    assertThat(
            json.get("transmission_loss_db")
                / (8.6859 * 2 * Math.PI / Place.wavelengthM(4000) * 0.025 * 1e5))
        .isCloseTo(1, within(0.001));
  }

  @Test
  void aSweepIsListedAndDrawn() throws Exception {
    Request request = wall("concrete", 400, null, "TE");
    assertThat(JsonValue.parse(request.text()).at("sweep").items()).hasSize(90);
    assertThat(request.warnings()).contains("itu_concrete are extrapolated");
    assertThat(JsonValue.svgText(request.with("outputMimeType", "image/svg+xml").text()))
        .contains("concrete at 400 MHz", "TM");
    assertThat(request.with("layers", "cheese:0.1").refusal())
        .contains("layers is cheese:0.1", "itu_brick");
  }

  @Test
  void aBuildingsMaterialSetsItsEntryLoss() {
    Function<String, Double> entryDb =
        material ->
            Place.HERE
                .idealPredict(10, 800)
                .with(
                    "buildings",
                    Place.collection(
                        Place.feature(
                            "\"height\":9,\"material\":\"" + material + "\"",
                            Place.HERE.ring(100, -50, 200, -50, 200, 50, 100, 50))))
                .with("receivers", Place.HERE.receivers(100.1, 0, 1.5))
                .row()
                .get("buildings_db");
    // 3.3: houses 4 to 7 dB at 800 MHz, metal buildings up to 24.
    assertThat(entryDb.apply("wood")).isBetween(3.0, 7.0);
    assertThat(entryDb.apply("metal")).isCloseTo(24, within(0.5));
  }
}

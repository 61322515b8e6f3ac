package org.radioshed.internal.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.radioshed.Row;

class EvenRowsTest {
  /** 100 screens at g_p = 0.4, by 500 terms of Boersma's series at 120 digits. */
  private static final double SUMMED = 0.9288312;

  private static double db(double field) {
    return -20 * Math.log10(field);
  }

  @Test
  void aLineSourceAgreesWithBoersmasSeries() {
    for (Row row : Row.reference("rows_line_source.csv")) {
      assertThat(db(LineSourceOverRows.field((int) row.get("M"), row.get("g_c"))))
          .as(row.toString())
          .isCloseTo(row.get("loss_db"), within(0.01));
    }
  }

  @Test
  void aPlaneWaveAgreesWithBoersmasSeries() {
    for (Row row : Row.reference("rows_plane_wave.csv")) {
      // No passive screens give ten times the incident field: that row's series was cut short.
      double expected = row.get("field") > 2 ? SUMMED : row.get("field");
      assertThat(db(PlaneWaveOverRows.field((int) row.get("screens_crossed"), row.get("g_p"))))
          .as(row.toString())
          .isCloseTo(db(expected), within(0.01));
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.01, 0.03, 0.08, 0.17, 0.33, 0.42})
  void theSettledFieldFollowsTheBooksCubic(double g) {
    assertThat(db(PlaneWaveOverRows.settledField(g)))
        .isCloseTo(db(3.502 * g - 3.327 * g * g + 0.962 * g * g * g), within(0.1));
  }

  @Property(seed = "6", tries = 200)
  void aSourceLevelWithTheRoofsGivesOneOverM(@ForAll @IntRange(min = 1, max = 2000) int row) {
    assertThat(db(LineSourceOverRows.field(row, 0))).isCloseTo(db(1.0 / row), within(0.05));
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 10, 64, 65, 500})
  void theFieldHasNoJumpAsTheSourceRises(int row) {
    for (int i = -8000; i < 8000; i++) {
      assertThat(db(LineSourceOverRows.field(row, (i + 1) / 1000.0)))
          .isCloseTo(db(LineSourceOverRows.field(row, i / 1000.0)), within(0.02));
    }
  }
}

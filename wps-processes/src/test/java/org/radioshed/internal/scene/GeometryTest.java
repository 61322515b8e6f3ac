package org.radioshed.internal.scene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.radioshed.Place;

class GeometryTest {
  @ParameterizedTest
  @CsvSource({"9, 48", "179.9, -17", "0, 0", "-120, 89.5"})
  void theFrameKeepsGeodesicLengthsAndBearings(double lon, double lat) {
    LocalFrame frame = new LocalFrame(lon, lat);
    for (double[] point :
        new double[][] {{30, -40}, {-70_000, 70_000}, {0, 100_000}, {200_000, -150_000}}) {
      double[] lonLat = new Place(lon, lat).lonLat(point[0], point[1]);
      double[] xy = lonLat.clone();
      frame.fromLonLat(xy);
      assertThat(xy).containsExactly(point, within(5e-6 * Math.hypot(point[0], point[1])));
      frame.toLonLat(xy);
      assertThat(xy).containsExactly(lonLat, within(2e-4));
    }
  }

  @Test
  void theFastArctangentIsTheLibrarys() {
    Random random = new Random(1);
    for (int i = 0; i < 10_000; i++) {
      double y = i % 7 == 0 ? 0 : random.nextGaussian();
      double x = i % 5 == 0 ? 0 : random.nextGaussian();
      assertThat(Angles.atan2(y, x)).isCloseTo(Math.atan2(y, x), within(1e-7));
    }
  }
}

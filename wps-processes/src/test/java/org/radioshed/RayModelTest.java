package org.radioshed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.radioshed.Place.HERE;
import static org.radioshed.Streets.MASONRY;
import static org.radioshed.Streets.MHZ;
import static org.radioshed.Streets.WAVENUMBER;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The losses of the rays model. */
class RayModelTest {
  /**
   * Keller's coefficient of a conducting right-angle wedge (5.3), squared; angles from one face.
   */
  private static double kellerM(double fromRad, double toRad, boolean vertical) {
    double incident = 1 / (-0.5 - Math.cos((toRad - fromRad) / 1.5));
    double reflected = 1 / (-0.5 - Math.cos((toRad + fromRad) / 1.5));
    double sum = vertical ? incident - reflected : incident + reflected;
    return sum * sum / (3 * 2 * Math.PI * WAVENUMBER);
  }

  /**
   * The mast is west of a crossing and the receiver north of it, and each corner is a source (8.2).
   */
  @ParameterizedTest
  @CsvSource({
    "150, 60, vertical",
    "150, 160, vertical",
    "250, 250, vertical",
    "150, 160, horizontal"
  })
  void turningACornerLosesWhatTheFourEdgesGive(double westM, double northM, String polarization) {
    double gain = 0;
    for (int corner = 0; corner < 4; corner++) {
      double signX = corner % 2 == 0 ? 1 : -1;
      double signY = corner < 2 ? 1 : -1;
      double x = westM + 10 * signX;
      double y = 10 * signY;
      // Mirrored so that the block fills the first quadrant; angles run clockwise from its x face.
      double fromRad = (2 * Math.PI - Math.atan2(-y * signY, -x * signX)) % (2 * Math.PI);
      double toRad =
          (2 * Math.PI - Math.atan2((northM - y) * signY, (westM - x) * signX)) % (2 * Math.PI);
      double inM = Math.hypot(x, y);
      double outM = Math.hypot(westM - x, northM - y);
      gain +=
          kellerM(fromRad, toRad, polarization.equals("vertical"))
              / (4 * WAVENUMBER * WAVENUMBER * inM * outM * (inM + outM));
    }
    List<Row> paths =
        Streets.request("Rays", 5, Streets.grid(westM, 0, 100, "metal"), westM, northM, 5)
            .with("maxReflections", 0, "maxDiffractions", 1, "groundReflection", false)
            .with("polarization", polarization, "streetScatter", false, "dynamicRangeDb", 80)
            .rows();
    List<Row> level =
        paths.stream().filter(path -> Math.abs(path.get("departure_elevation_deg")) < 0.1).toList();
    assertThat(level).hasSize(4);
    assertThat(Streets.totalDb(level)).isCloseTo(Streets.lossDb(gain), within(0.5));
  }

  /** With every mechanism on. The book's edges absorb and its walls do nothing, hence the 2 dB. */
  @Test
  void aSideStreetOfMasonryFollowsTheBooksFormula() {
    List<Row> points =
        Streets.request(
                "Predict", 5, Streets.grid(150, 0, 60, MASONRY), 150, 130, 1.5, 150, 260, 1.5)
            .rows();
    for (int i = 0; i < 2; i++) {
      double northM = 130 * (i + 1);
      // Four absorbing edges, each turning the ray through a right angle (5.2).
      double edgeM = Math.pow(2 / Math.PI + 2 / (3 * Math.PI), 2) / (2 * Math.PI * WAVENUMBER);
      double gain = 4 * edgeM / (4 * WAVENUMBER * WAVENUMBER * 150 * northM * (150 + northM));
      assertThat(points.get(i).get("path_loss_db")).isCloseTo(Streets.lossDb(gain), within(2.0));
    }
  }

  @Test
  void theFieldIsHalvedOnACornersShadowBoundary() {
    String wedge =
        Place.collection(
            Place.feature("\"height\":150", HERE.ring(100, 0, 160, 60, 100, 120, 40, 60)));
    Row path =
        Streets.request("Rays", 10, wedge, 200, 0.01, 10).with("groundReflection", false).row();
    assertThat(path.get("diffractions")).isEqualTo(1);
    assertThat(path.get("path_loss_db")).isCloseTo(Place.freeSpaceDb(200, MHZ) + 6.02, within(0.5));
  }

  private static String town() {
    Random random = new Random(7);
    List<String> blocks = new ArrayList<>();
    for (int plot = 0; plot < 36; plot++) {
      double westM = 70 * (plot % 6) - 200;
      double southM = 70 * Math.floorDiv(plot, 6) - 200;
      blocks.add(
          HERE.box(
              westM,
              southM,
              westM + random.nextInt(40, 52),
              southM + random.nextInt(40, 52),
              random.nextInt(8, 30)));
    }
    return Place.collection(blocks);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void swappingTheEndsKeepsTheLoss(boolean streetScatter) {
    double[][] ends = {
      {2, 30, 6}, {-70, 100, 1.5}, {110, -68, 3}, {141, 143, 1.5}, {-110, -141, 25}
    };
    StringBuilder masts = new StringBuilder("id,lon,lat,height_m,frequency_mhz,power_dbm\n");
    StringBuilder receivers = new StringBuilder("transmitter,lon,lat,height_m\n");
    for (int a = 0; a < ends.length; a++) {
      double[] at = HERE.lonLat(ends[a][0], ends[a][1]);
      String place = "," + at[0] + "," + at[1] + "," + ends[a][2];
      masts.append("m" + a + place + ",900,30\n");
      for (int b = 0; b < ends.length; b++) {
        receivers.append("m" + b + place + "\n");
      }
    }
    List<Row> rows =
        new Request("Predict")
            .with("model", "rays", "buildings", town(), "streetScatter", streetScatter)
            .with("transmitters", masts.toString(), "receivers", receivers.toString())
            .rows();
    for (int a = 0; a < ends.length; a++) {
      for (int b = 0; b < a; b++) {
        assertThat(rows.get(a * ends.length + b).get("path_loss_db"))
            .as("ends %d and %d", a, b)
            .isCloseTo(rows.get(b * ends.length + a).get("path_loss_db"), within(1.0));
      }
    }
  }

  @Test
  void noPathGainsOverFreeSpaceAndThePathsAddUpToThePrediction() {
    double[] receivers = {0, 60, 1.5, -70, 100, 1.5, 110, -68, 3, 141, 143, 40, 30, 30, 1.5};
    List<Row> paths =
        Streets.request("Rays", 12, town(), receivers).with("dynamicRangeDb", 80).rows();
    assertThat(paths.stream().map(path -> path.text("kind")))
        .contains("specular", "diffracted", "diffuse", "clutter");
    assertThat(paths.stream().map(path -> path.text("diffractions"))).containsOnly("0", "1", "2");
    assertThat(paths.stream().map(path -> path.text("reflections")))
        .containsOnly("0", "1", "2", "3", "4");
    for (Row path : paths) {
      assertThat(path.get("path_loss_db"))
          .isGreaterThan(Place.freeSpaceDb(path.get("length_m"), MHZ) - 0.002);
    }
    List<Row> points = Streets.request("Predict", 12, town(), receivers).rows();
    for (int r = 0; r < points.size(); r++) {
      int row = r + 1;
      assertThat(
              Streets.lossDb(
                  paths.stream()
                      .filter(path -> path.get("receiver") == row)
                      .mapToDouble(
                          path ->
                              Streets.gain(path.get("path_loss_db") + path.get("interference_db")))
                      .sum()))
          .isCloseTo(points.get(r).get("path_loss_db"), within(0.3));
    }
  }

  @Test
  void aMapHasNoHolesAndAgreesWithPointsWindowsAndThreads() {
    Request request =
        HERE.request("PathLoss", 12, MHZ)
            .with("model", "rays", "buildings", town(), "cellSizeM", 5, "maxReflections", 2);
    Pixels map = request.with("radiusM", 200).pixels();
    int[] cells = map.sample(23);
    assertThat(map.sample(1).length).isGreaterThan((int) (Math.PI * 39 * 39));
    List<Row> points =
        HERE.request("Predict", 12, MHZ)
            .with("model", "rays", "buildings", town(), "maxReflections", 2)
            .with(map.receivers(cells))
            .rows();
    double[] apartDb = new double[cells.length];
    Arrays.setAll(apartDb, i -> points.get(i).get("path_loss_db") - map.values[cells[i]]);
    assertThat(Data.median(Arrays.stream(apartDb).map(Math::abs))).isLessThanOrEqualTo(1);
    Pixels window = request.with("radiusM", 90, "threads", 1).pixels();
    for (int cell : window.sample(1)) {
      assertThat(window.values[cell]).isEqualTo(map.at(window.x(cell), window.y(cell)));
    }
  }

  @Test
  void behindAMountainTheLossIsThatOfTheTerrain() {
    Request request =
        HERE.request("Predict", 20, MHZ)
            .with("dem", HERE.raster(2000, 300, 20, (x, y) -> Math.max(0, 150 - Math.abs(x - 800))))
            .with("receivers", HERE.receivers(1500, 0, 2));
    Row site = request.row();
    Row rays = request.with("model", "rays").row();
    assertThat(rays.get("terrain_db")).isGreaterThan(25);
    assertThat(rays.get("path_loss_db")).isCloseTo(site.get("path_loss_db"), within(0.01));
  }
}

package org.radioshed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.radioshed.Place.HERE;
import static org.radioshed.Streets.MASONRY;
import static org.radioshed.Streets.MHZ;
import static org.radioshed.Streets.block;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.apache.commons.numbers.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;

/** The paths that rf:Rays finds, against the image method. */
class RayPathsTest {
  /** A street from 7 m south of the mast to 13 m north of it. */
  private static final String CANYON =
      Place.collection(
          block(-200, 13, 600, 33, 40, MASONRY), block(-200, -27, 600, -7, 40, MASONRY));

  @ParameterizedTest
  @CsvSource({"60, 4, vertical", "150, -3, vertical", "120, 9, horizontal"})
  void aCanyonHasTheImagesPathsAndPower(double eastM, double northM, String polarization) {
    boolean vertical = polarization.equals("vertical");
    List<Double> lengthsM = new ArrayList<>();
    double gain = 0;
    for (int image = -4; image <= 4; image++) {
      double acrossM = 20 * image + (image % 2 == 0 ? 0 : 6) - northM;
      for (double riseM : new double[] {10 - 2, 10 + 2}) {
        double lengthM = Math.sqrt(eastM * eastM + acrossM * acrossM + riseM * riseM);
        double wall = Streets.fresnel(6, 0.5, Math.abs(acrossM) / lengthM, vertical).norm();
        double ground =
            riseM < 10 ? 1 : Streets.fresnel(15, 0.1, riseM / lengthM, !vertical).norm();
        gain +=
            Math.pow(wall, Math.abs(image))
                * ground
                * Streets.gain(Place.freeSpaceDb(lengthM, MHZ));
        lengthsM.add(lengthM);
      }
    }
    List<Row> paths =
        Streets.request("Rays", 10, CANYON, eastM, northM, 2)
            .with("polarization", polarization)
            .rows();
    assertThat(Streets.sortedLengthsM(Streets.ofKind(paths, "specular")))
        .containsExactly(lengthsM.stream().mapToDouble(m -> m).sorted().toArray(), within(0.01));
    assertThat(Streets.totalDb(paths)).isCloseTo(Streets.lossDb(gain), within(0.5));
    Row point =
        Streets.request("Predict", 10, CANYON, eastM, northM, 2)
            .with("polarization", polarization)
            .row();
    assertThat(point.get("path_loss_db")).isCloseTo(Streets.lossDb(gain), within(0.5));
  }

  /** Past the break point each image and its twin off the ground add as fields (4.3, 4.4). */
  @Test
  void farDownACanyonTheGroundCancels() {
    double gain = 0;
    for (int image = -4; image <= 4; image++) {
      double planM = Math.hypot(550, 20 * image + (image % 2 == 0 ? 0 : 6));
      double directM = Math.hypot(planM, 4 - 1.5);
      double bouncedM = Math.hypot(planM, 4 + 1.5);
      double wall =
          Streets.fresnel(6, 0.5, Math.sqrt(planM * planM - 550 * 550) / directM, true).norm();
      Complex lag = Complex.ofPolar(directM / bouncedM, -Streets.WAVENUMBER * (bouncedM - directM));
      double pair = Streets.fresnel(15, 0.1, 5.5 / bouncedM, false).multiply(lag).add(1).norm();
      gain +=
          Math.pow(wall, Math.abs(image)) * pair * Streets.gain(Place.freeSpaceDb(directM, MHZ));
    }
    assertThat(Streets.request("Predict", 4, CANYON, 550, 0, 1.5).row().get("path_loss_db"))
        .isCloseTo(Streets.lossDb(gain), within(0.5));
  }

  @Test
  void partyWallsAndRepeatedFootprintsChangeNoPath() {
    List<String> houses = new ArrayList<>();
    for (int westM = -200; westM < 600; westM += 25) {
      houses.add(block(westM, 13, westM + 25, 33, 40, MASONRY));
      houses.add(block(westM, -27, Math.min(600, westM + 40), -7, 40, MASONRY));
    }
    houses.add(houses.get(20));
    // The first reflections fall on joints.
    List<List<Row>> paths =
        List.of(CANYON, Place.collection(houses)).stream()
            .map(
                buildings ->
                    Streets.request("Rays", 10, buildings, 100, 0, 2)
                        .with("streetScatter", false, "dynamicRangeDb", 60)
                        .rows())
            .toList();
    assertThat(Streets.ofKind(paths.get(0), "specular")).hasSize(18);
    assertThat(Streets.sortedLengthsM(paths.get(1)))
        .containsExactly(Streets.sortedLengthsM(paths.get(0)), within(0.01));
  }

  private record Side(LineSegment line, double heightM) {}

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6})
  void aRandomSceneHasThePathsOfABruteForceSearch(int seed) {
    Random random = new Random(seed);
    List<Side> sides = new ArrayList<>();
    List<String> buildings = new ArrayList<>();
    for (int plot = 0; plot < 9; plot++) {
      double heightM = 3 + random.nextInt(25);
      double turnRad = random.nextDouble(Math.PI);
      double[] ring = new double[8];
      for (int v = 0; v < 4; v++) {
        double angleRad = turnRad + (v < 2 ? 0 : Math.PI) + v % 2 * (1 + 0.1 * plot);
        ring[2 * v] = 50 * (plot % 3) - 75 + 22 * Math.cos(angleRad);
        ring[2 * v + 1] = 50 * Math.floorDiv(plot, 3) - 75 + 22 * Math.sin(angleRad);
      }
      for (int v = 0; v < 8; v += 2) {
        sides.add(
            new Side(
                new LineSegment(ring[v], ring[v + 1], ring[(v + 2) % 8], ring[(v + 3) % 8]),
                heightM));
      }
      buildings.add(Place.feature("\"height\":" + heightM, HERE.ring(ring)));
    }
    double mastM = 4 + 3 * seed;
    double[] receivers = new double[3 * 20];
    for (int i = 0; i < receivers.length; i += 3) {
      receivers[i] = 50 * random.nextInt(3) - 50 + random.nextDouble(-2, 2);
      receivers[i + 1] = random.nextDouble(-110, 60);
      receivers[i + 2] = random.nextDouble(1, 15);
    }
    List<Row> paths =
        Streets.request("Rays", mastM, Place.collection(buildings), receivers)
            .with(
                "maxReflections",
                3,
                "maxDiffractions",
                0,
                "groundReflection",
                false,
                "streetScatter",
                false)
            .rows();
    int expected = 0;
    for (int r = 0; r < receivers.length / 3; r++) {
      Coordinate end = new Coordinate(receivers[3 * r], receivers[3 * r + 1], receivers[3 * r + 2]);
      List<Double> lengthsM = new ArrayList<>();
      search(
          sides,
          new ArrayList<>(),
          new ArrayList<>(List.of(new Coordinate(0, 0, mastM))),
          end,
          lengthsM);
      int row = r + 1;
      List<Row> own = paths.stream().filter(path -> path.get("receiver") == row).toList();
      assertThat(Streets.sortedLengthsM(Streets.ofKind(own, "specular")))
          .as("receiver %d", row)
          .containsExactly(lengthsM.stream().mapToDouble(m -> m).sorted().toArray(), within(0.01));
      expected += lengthsM.size();
    }
    assertThat(expected).isGreaterThan(10);
  }

  /** Tries every sequence of up to three walls. */
  private static void search(
      List<Side> sides,
      List<Side> met,
      List<Coordinate> images,
      Coordinate end,
      List<Double> lengthsM) {
    Coordinate image = images.get(met.size());
    if (isOpen(sides, met, images, end)) {
      lengthsM.add(Math.hypot(image.distance(end), images.get(0).z - end.z));
    }
    for (Side side : met.size() < 3 ? sides : List.<Side>of()) {
      if (side.line().orientationIndex(image) < 0) {
        met.add(side);
        images.add(side.line().reflect(image));
        search(sides, met, images, end, lengthsM);
        images.remove(met.size());
        met.remove(met.size() - 1);
      }
    }
  }

  private static boolean isOpen(
      List<Side> sides, List<Side> met, List<Coordinate> images, Coordinate end) {
    double mastM = images.get(0).z;
    double slope = (end.z - mastM) / images.get(met.size()).distance(end);
    Coordinate to = end;
    for (int k = met.size(); k >= 0; k--) {
      Coordinate image = images.get(k);
      Coordinate from =
          k == 0 ? image : met.get(k - 1).line().intersection(new LineSegment(image, to));
      if (from == null
          || (k > 0 && mastM + slope * image.distance(from) > met.get(k - 1).heightM())) {
        return false;
      }
      for (Side side : sides) {
        Coordinate hit = side.line().intersection(new LineSegment(from, to));
        if (hit != null
            && hit.distance(from) > 1e-6
            && hit.distance(to) > 1e-6
            && mastM + slope * image.distance(hit) < side.heightM()) {
          return false;
        }
      }
      to = from;
    }
    return true;
  }

  @Test
  void aPathIsALineWithItsAnglesAndThePatternAtThem() {
    JsonValue features =
        JsonValue.parse(
                Streets.request("Rays", 10, CANYON, 26, 0, 10)
                    .with("azimuthDeg", 45, "hBeamwidthDeg", 60, "gainDbi", 15)
                    .text())
            .at("features");
    JsonValue direct = features.at("0.properties");
    assertThat(direct.get("signal_dbm") + direct.get("path_loss_db"))
        .isCloseTo(45 - 12 * 0.75 * 0.75, within(0.01));
    JsonValue offNorthWall =
        features.items().stream()
            .filter(path -> Math.abs(path.get("properties.length_m") - 26 * Math.sqrt(2)) < 0.001)
            .filter(path -> path.text("properties.kind").equals("specular"))
            .findFirst()
            .orElseThrow();
    JsonValue figures = offNorthWall.at("properties");
    assertThat(figures.get("departure_azimuth_deg")).isCloseTo(45, within(0.01));
    assertThat(figures.get("arrival_azimuth_deg")).isCloseTo(315, within(0.01));
    assertThat(figures.get("delay_ns")).isCloseTo(26 * Math.sqrt(2) / 0.299792458, within(0.01));
    assertThat(figures.get("signal_dbm") + figures.get("path_loss_db")).isCloseTo(45, within(0.01));
    assertThat(offNorthWall.get("geometry.coordinates.1.1"))
        .isCloseTo(HERE.lonLat(13, 13)[1], within(1e-7));
    assertThat(offNorthWall.get("geometry.coordinates.1.2")).isCloseTo(10, within(0.01));
  }

  @Test
  void treesAttenuateOnlyThePathsThroughThem() {
    Request request =
        Streets.request("Rays", 5, CANYON, 100, 0, 5)
            .with("maxReflections", 1, "groundReflection", false);
    List<Row> bare = Streets.ofKind(request.rows(), "specular");
    List<Row> wooded =
        Streets.ofKind(
            request.with("foliage", Place.collection(HERE.box(40, 8, 60, 16, 12))).rows(),
            "specular");
    assertThat(wooded.get(0).get("path_loss_db")).isEqualTo(bare.get(0).get("path_loss_db"));
    assertThat(wooded.get(1).get("path_loss_db")).isEqualTo(bare.get(1).get("path_loss_db"));
    // 20 m of trees at about 0.17 dB a metre.
    assertThat(wooded.get(2).get("path_loss_db") - bare.get(2).get("path_loss_db"))
        .isCloseTo(3.4, within(0.5));
  }
}

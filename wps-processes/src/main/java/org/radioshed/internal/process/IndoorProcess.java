package org.radioshed.internal.process;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.geotools.process.factory.DescribeProcess;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.radioshed.internal.input.Area;
import org.radioshed.internal.input.BadInputException;
import org.radioshed.internal.input.FloorPlans;
import org.radioshed.internal.input.Layers;
import org.radioshed.internal.input.Limit;
import org.radioshed.internal.input.Limits;
import org.radioshed.internal.input.Measure;
import org.radioshed.internal.input.Notices;
import org.radioshed.internal.input.Range;
import org.radioshed.internal.input.Transmitters;
import org.radioshed.internal.map.Grid;
import org.radioshed.internal.map.IndoorMap;
import org.radioshed.internal.map.Quantity;
import org.radioshed.internal.model.IndoorModel;
import org.radioshed.internal.model.Interior;
import org.radioshed.internal.model.Interior.Level;
import org.radioshed.internal.output.Format;
import org.radioshed.internal.output.MapResult;
import org.radioshed.internal.physics.Construction;
import org.radioshed.internal.scene.FloorPlan;
import org.radioshed.internal.scene.FloorPlan.Partition;
import org.radioshed.internal.scene.LocalFrame;
import org.radioshed.internal.scene.Mast;
import org.radioshed.internal.scene.PointMap;
import org.radioshed.internal.scene.Transmitter;

@DescribeProcess(
    title = "Indoor coverage",
    description =
        "Maps the signal of the strongest transmitter on one floor of a building, from its walls.")
final class IndoorProcess implements Operation {
  /** The map shows this much of the outside. */
  private static final double MARGIN_M = 2;

  /** Beyond this the beams are metres wide, and the site model is the one to use. */
  private static final double FARTHEST_M = 2000;

  private static final double BYTES_PER_CELL = 12;

  static final Input<Object> WALLS =
      Input.data(
          "walls",
          Input.Kind.TABLE,
          "Lines or room outlines, with a material and a floor number; without that they stand on every floor.");
  private static final Input<Integer> FLOOR =
      floor("floor", "Floor to map; that of the first transmitter if none is given.");
  private static final Input<Integer> TRANSMITTER_FLOOR =
      floor(
          "transmitterFloor",
          "Floor of transmitters that have no floor column; the mapped one if none is given. Their heights are above it.");
  private static final Input<Double> RECEIVER_HEIGHT =
      length("receiverHeightM", 0, "Height of the receiving antenna above its floor.")
          .withDefault("1.5");
  private static final Input<String> WALL_MATERIAL =
      construction(
          "wallMaterial",
          "Material or layers of walls that state none; plasterboard if none is given.");
  private static final Input<String> FLOOR_MATERIAL =
      construction("floorMaterial", "Material or layers of the floors.").withDefault("concrete");
  private static final Input<Double> FLOOR_HEIGHT =
      length("floorHeightM", 2, "Height from one floor to the next.").withDefault("3.5");
  private static final Input<Double> CLEAR_HEIGHT =
      length(
              "clearHeightM",
              0.5,
              "Gap between the furniture and the fittings under the ceiling; very large for no such loss.")
          .withDefault("1.7");
  private static final Input<Double> NEIGHBOUR =
      length(
          "neighbourDistanceM",
          1,
          "Distance to the buildings around, which reflect from floor to floor; there are none if none is given.");
  private static final Input<Integer> MAX_REFLECTIONS =
      Input.count("maxReflections", 0, 6, "Most wall reflections on a path.").withDefault("2");
  private static final Input<Double> CELL_SIZE =
      Input.number("cellSizeM", new Range(Measure.LENGTH, 0.05, 100), "Side of a cell.")
          .withDefault("0.25");

  @Override
  public List<Input<?>> inputs() {
    return Inputs.join(
        List.of(WALLS, WALLS.asLayer(), FLOOR),
        TransmitterInputs.all(),
        List.of(TRANSMITTER_FLOOR, AreaInputs.BOUNDS, CELL_SIZE, AreaInputs.CRS, RECEIVER_HEIGHT),
        List.of(
            WALL_MATERIAL, FLOOR_MATERIAL, FLOOR_HEIGHT, CLEAR_HEIGHT, NEIGHBOUR, MAX_REFLECTIONS),
        FileInputs.ALL);
  }

  @Override
  public List<Format> formats() {
    return List.of(Format.GEOTIFF);
  }

  @Override
  public MapResult execute(Run run) {
    Interior interior = interior(run);
    Transmitters transmitters = TransmitterInputs.read(run, true);
    run.reading().columns().checkAllUsed();
    List<Integer> floors = transmitterFloors(run, transmitters, interior.plan());
    Level receivers =
        new Level(
            Objects.requireNonNullElse(run.find(FLOOR), floors.get(0)), run.get(RECEIVER_HEIGHT));
    if (receivers.heightM() >= interior.floorHeightM()) {
      throw Input.refusal(
          RECEIVER_HEIGHT.name(),
          BadInputException.shown(receivers.heightM()),
          "less than floorHeightM");
    }
    List<LineString> walls =
        interior.plan().on(receivers.floor()).stream().map(Partition::line).toList();
    if (walls.isEmpty()) {
      run.notices()
          .warn(
              "No wall stands on floor "
                  + receivers.floor()
                  + ", so it is mapped as an open floor.");
    }
    Geometry hull = interior.plan().hull();
    transmitters.list().forEach(transmitter -> check(transmitter, hull, interior, run.notices()));
    Layers layers = new Layers(null, null, null, null, transmitters, run.notices());
    Area area = area(run, hull, layers);
    IndoorMap map = new IndoorMap(area.grid());
    for (int t = 0; t < floors.size(); t++) {
      Transmitter transmitter = transmitters.list().get(t);
      map.add(
          transmitter,
          new IndoorModel(interior, transmitter, floors.get(t), receivers),
          run.progress().part(t, floors.size()));
    }
    return new MapResult(area, Quantity.SIGNAL, map.values(), layers).withWalls(walls);
  }

  private static Interior interior(Run run) {
    run.reading().limits().check(Limit.RAY_DEPTH, run.get(MAX_REFLECTIONS), MAX_REFLECTIONS.name());
    return new Interior(
        FloorPlans.read(run.table(WALLS), run.find(WALL_MATERIAL), run.reading()),
        Construction.parse(run.get(FLOOR_MATERIAL)),
        run.get(FLOOR_HEIGHT),
        run.get(CLEAR_HEIGHT),
        Objects.requireNonNullElse(run.find(NEIGHBOUR), Double.POSITIVE_INFINITY),
        run.get(MAX_REFLECTIONS));
  }

  private static List<Integer> transmitterFloors(
      Run run, Transmitters transmitters, FloorPlan plan) {
    List<@Nullable Integer> stated = FloorPlans.floors(transmitters.table());
    Integer given = run.find(TRANSMITTER_FLOOR);
    int lowest =
        plan.walls().stream()
            .map(Partition::floor)
            .filter(Objects::nonNull)
            .min(Integer::compare)
            .orElse(0);
    int otherwise = given != null ? given : Objects.requireNonNullElse(run.find(FLOOR), lowest);
    if (given == null && stated.contains(null)) {
      run.notices()
          .warn(
              "Transmitters that state no floor were taken as on floor "
                  + otherwise
                  + "; transmitterFloor sets that.");
    }
    return stated.stream().map(floor -> Objects.requireNonNullElse(floor, otherwise)).toList();
  }

  private static void check(
      Transmitter transmitter, Geometry hull, Interior interior, Notices notices) {
    Mast mast = transmitter.mast();
    String subject = "Transmitter " + BadInputException.shown(transmitter.id());
    for (Coordinate corner : hull.getCoordinates()) {
      double[] xy = {corner.x, corner.y};
      mast.frame().fromLonLat(xy);
      if (Math.hypot(xy[0], xy[1]) > FARTHEST_M) {
        throw new BadInputException(
            subject
                + " is over 2 km from some of the walls, but one building and its surroundings are expected. Check the coordinates of both.");
      }
    }
    if (mast.heightM() >= interior.floorHeightM() * (FloorPlans.HIGHEST_FLOOR + 1)
        || (mast.heightM() >= interior.floorHeightM()
            && hull.contains(
                hull.getFactory().createPoint(new Coordinate(mast.lonDeg(), mast.latDeg()))))) {
      throw new BadInputException(
          subject
              + " is "
              + BadInputException.shown(mast.heightM())
              + " m high, but a height above its own floor, less than floorHeightM, is expected.");
    }
    Stream.concat(
            interior.plan().walls().stream()
                .map(Partition::material)
                .distinct()
                .map(Construction::parse),
            Stream.of(interior.slab()))
        .flatMap(construction -> construction.extrapolatedAt(mast.frequencyMhz()).stream())
        .distinct()
        .forEach(
            material ->
                notices.warn(
                    "The figures of "
                        + material.name().toLowerCase(Locale.ROOT)
                        + " are extrapolated at "
                        + BadInputException.shown(mast.frequencyMhz())
                        + " MHz."));
  }

  private static Area area(Run run, Geometry hull, Layers layers) {
    String bounds = run.find(AreaInputs.BOUNDS);
    if (bounds == null) {
      Envelope box = hull.getEnvelopeInternal();
      double marginDeg = Math.toDegrees(MARGIN_M / LocalFrame.EARTH_RADIUS_M);
      box.expandBy(marginDeg / Math.cos(Math.toRadians(box.centre().y)), marginDeg);
      bounds =
          String.format(
              Locale.ROOT,
              "%.9f,%.9f,%.9f,%.9f,EPSG:4326",
              box.getMinX(),
              box.getMinY(),
              box.getMaxX(),
              box.getMaxY());
    }
    Area area =
        Area.of(
            new Area.Wish(null, bounds, run.get(CELL_SIZE), run.find(AreaInputs.CRS)),
            layers,
            run.reading());
    Grid grid = area.grid();
    Envelope box = grid.toLonLat().image(grid.envelope());
    Mast mast = layers.transmitters().list().get(0).mast();
    PointMap toFrame = mast.frame()::fromLonLat;
    double mostM = 2 * FARTHEST_M;
    if (!new Envelope(-mostM, mostM, -mostM, mostM).contains(toFrame.image(box))) {
      throw Input.refusal(
          AreaInputs.BOUNDS.name(), bounds, "a rectangle within 4 km of the transmitters");
    }
    Limits.checkMemory(
        BYTES_PER_CELL * grid.columns() * grid.rows(), "The map", "Use a larger cellSizeM.");
    return area;
  }

  private static Input<Integer> floor(String name, String help) {
    return Input.count(name, FloorPlans.LOWEST_FLOOR, FloorPlans.HIGHEST_FLOOR, help);
  }

  private static Input<Double> length(String name, double leastM, String help) {
    return Input.number(name, new Range(Measure.LENGTH, leastM, 1000), help);
  }

  private static Input<String> construction(String name, String help) {
    return Input.text(
        name,
        help,
        text -> {
          String expected = FloorPlans.expectedOf(text);
          if (expected != null) {
            throw Input.refusal(name, text, expected);
          }
          return text;
        });
  }
}

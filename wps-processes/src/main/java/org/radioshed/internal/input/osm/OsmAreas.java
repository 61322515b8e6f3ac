package org.radioshed.internal.input.osm;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.radioshed.internal.input.crs.Crs;
import org.radioshed.internal.input.file.Content;
import org.radioshed.internal.input.file.OtherFormats;
import org.radioshed.internal.input.file.Reading;
import org.radioshed.internal.input.file.Xml;
import org.radioshed.internal.input.table.Geometries;
import org.radioshed.internal.input.table.Table;
import org.radioshed.internal.input.table.TableBuilder;
import org.radioshed.internal.run.Limits;
import org.radioshed.internal.run.Messages;

/**
 * Finds the buildings or the woods in OpenStreetMap data: closed ways and multipolygon relations.
 * Relations are read first, then their ways, then those ways' nodes, so nothing else is ever held.
 */
public final class OsmAreas {
  /** The tags that become columns, beside those that say what an area is. */
  private static final Pattern KEPT =
      Pattern.compile("name|location|leaf_.*|.*(height|levels|material)");

  /** An outline with its tags. */
  record Area(String place, Map<String, String> tags, Geometry geometry) {}

  private final Content content;
  private final Reading reading;
  private final Predicate<Map<String, String>> wanted;
  private final List<OsmFile.Relation> relations = new ArrayList<>();
  private final Map<Long, OsmFile.Way> ways = new LinkedHashMap<>();
  private final List<Area> areas = new ArrayList<>();
  private final List<String> broken = new ArrayList<>();
  private long[] nodeIds = {};
  private double[] nodeLonLat = {};
  private double keptBytes;

  private OsmAreas(Content content, Predicate<Map<String, String>> wanted, Reading reading) {
    this.content = content;
    this.wanted = wanted;
    this.reading = reading;
  }

  public static boolean recognises(Content content) {
    return isPbf(content) || Xml.hasRoot(content, "osm");
  }

  public static Table read(String input, Content content, Reading reading) {
    boolean buildings = input.equals("buildings");
    if (!buildings && !input.equals("foliage")) {
      throw content.fault(
          "it is OpenStreetMap data, which only buildings and foliage take. Export the points as GeoJSON.");
    } else if (isPbf(content)) {
      OtherFormats.requireLibrary(
          content, "OpenStreetMap PBF", "crosby.binary.Osmformat", "osmpbf");
    }
    OsmAreas found =
        new OsmAreas(content, buildings ? OsmAreas::isBuilding : OsmAreas::isWood, reading);
    found.gather(isPbf(content) ? new OsmPbf(content, reading) : new OsmXml(content, reading));
    try {
      found.assemble();
    } catch (IllegalArgumentException e) {
      throw content.fault("it has a broken geometry: " + Messages.reason(e) + ".");
    }
    return found.table(
        buildings ? BuildingParts.resolve(found.areas, reading.heartbeat()) : found.areas,
        buildings ? "buildings" : "woods");
  }

  private static boolean isPbf(Content content) {
    return content.head(20).contains("\tOSMHeader");
  }

  static boolean isBuilding(Map<String, String> tags) {
    return !tags.getOrDefault("building", "no").equals("no") || BuildingParts.isPart(tags);
  }

  static boolean isWood(Map<String, String> tags) {
    return "wood".equals(tags.get("natural"))
        || "forest".equals(tags.get("landuse"))
        || "trees".equals(tags.get("landcover"));
  }

  private void gather(OsmFile file) {
    Set<Long> members = new HashSet<>();
    file.relations(
        relation -> {
          if ("multipolygon".equals(relation.tags().get("type")) && wanted.test(relation.tags())) {
            relations.add(
                new OsmFile.Relation(relation.id(), kept(relation.tags()), relation.members()));
            for (OsmFile.Member member : relation.members()) {
              members.add(member.way());
              keep(150 + 32.0 * member.lonLat().length);
            }
          }
        });
    file.ways(
        way -> {
          boolean isArea = wanted.test(way.tags());
          if (isArea || members.contains(way.id())) {
            ways.put(
                way.id(),
                new OsmFile.Way(
                    way.id(), isArea ? kept(way.tags()) : Map.of(), way.nodes(), way.lonLat()));
            keep(400 + 90.0 * way.nodes().length);
            reading.counted(ways.size(), content.subject());
          }
        });
    long[] ids =
        ways.values().stream()
            .filter(way -> way.lonLat().length == 0)
            .flatMapToLong(way -> Arrays.stream(way.nodes()))
            .sorted()
            .toArray();
    nodeIds =
        IntStream.range(0, ids.length)
            .filter(i -> i == 0 || ids[i] != ids[i - 1])
            .mapToLong(i -> ids[i])
            .toArray();
    nodeLonLat = new double[2 * nodeIds.length];
    Arrays.fill(nodeLonLat, Double.NaN);
    file.nodes(
        (id, lonDeg, latDeg) -> {
          int i = Arrays.binarySearch(nodeIds, id);
          if (i >= 0) {
            nodeLonLat[2 * i] = lonDeg;
            nodeLonLat[2 * i + 1] = latDeg;
          }
        });
  }

  private Map<String, String> kept(Map<String, String> tags) {
    Map<String, String> kept = new TreeMap<>(tags);
    kept.keySet()
        .removeIf(
            key ->
                !KEPT.matcher(key).matches()
                    && !key.matches("building(:part)?|natural|landuse|landcover"));
    kept.forEach((key, value) -> keep(130 + 2.0 * (key.length() + value.length())));
    return kept;
  }

  private void assemble() {
    for (OsmFile.Way way : ways.values()) {
      if (!way.tags().isEmpty()) {
        add("way " + way.id(), way.tags(), List.of(lonLat(way)), List.of());
      }
    }
    for (OsmFile.Relation relation : relations) {
      List<double[]> outer = new ArrayList<>();
      List<double[]> inner = new ArrayList<>();
      for (OsmFile.Member member : relation.members()) {
        OsmFile.Way way = ways.get(member.way());
        double[] line = member.lonLat().length > 0 || way == null ? member.lonLat() : lonLat(way);
        keep(32.0 * line.length);
        (member.isInner() ? inner : outer).add(line);
      }
      // A building is kept even if an extract has cut off one of its courtyards.
      inner.removeIf(line -> line.length == 0);
      add("relation " + relation.id(), relation.tags(), outer, inner);
    }
  }

  private void add(
      String place, Map<String, String> tags, List<double[]> outer, List<double[]> inner) {
    List<double[]> shells = rings(outer);
    Geometry geometry =
        shells == null
            ? null
            : Geometries.polygons(
                shells, Objects.requireNonNullElse(rings(inner), List.of()), reading.heartbeat());
    if (geometry == null) {
      broken.add(place);
    } else {
      areas.add(new Area(place, tags, geometry));
    }
  }

  /** Joins lines end to end, whichever way each runs; null unless they all close into rings. */
  private static @Nullable List<double[]> rings(List<double[]> lines) {
    List<double[]> rings = new ArrayList<>();
    Map<Coordinate, Deque<double[]>> byEnd = new LinkedHashMap<>();
    for (double[] line : lines) {
      if (line.length < 4) {
        return null;
      } else if (end(line, true).equals(end(line, false))) {
        rings.add(line);
      } else {
        byEnd.computeIfAbsent(end(line, true), end -> new ArrayDeque<>(2)).add(line);
        byEnd.computeIfAbsent(end(line, false), end -> new ArrayDeque<>(2)).add(line);
      }
    }
    for (Map.Entry<Coordinate, Deque<double[]>> start : byEnd.entrySet()) {
      while (!start.getValue().isEmpty()) {
        Coordinate at = start.getKey();
        DoubleStream.Builder ring = DoubleStream.builder().add(at.x).add(at.y);
        do {
          double[] line = Objects.requireNonNull(byEnd.get(at)).poll();
          if (line == null) {
            return null;
          }
          boolean forward = end(line, true).equals(at);
          for (int i = 2; i < line.length; i += 2) {
            int vertex = forward ? i : line.length - 2 - i;
            ring.add(line[vertex]).add(line[vertex + 1]);
          }
          at = end(line, !forward);
          Objects.requireNonNull(byEnd.get(at)).remove(line);
        } while (!at.equals(start.getKey()));
        rings.add(ring.build().toArray());
      }
    }
    return rings;
  }

  private static Coordinate end(double[] line, boolean first) {
    int i = first ? 0 : line.length - 2;
    // Adding zero turns -0.0 into 0.0, which must hash alike.
    return new Coordinate(line[i] + 0.0, line[i + 1] + 0.0);
  }

  /** Empty if any of its nodes is missing from the file. */
  private double[] lonLat(OsmFile.Way way) {
    double[] lonLat = way.lonLat();
    if (lonLat.length == 0) {
      lonLat = new double[2 * way.nodes().length];
      for (int i = 0; i < way.nodes().length; i++) {
        System.arraycopy(
            nodeLonLat, 2 * Arrays.binarySearch(nodeIds, way.nodes()[i]), lonLat, 2 * i, 2);
      }
    }
    return Arrays.stream(lonLat).allMatch(degrees -> Math.abs(degrees) <= 180)
        ? lonLat
        : new double[0];
  }

  private Table table(List<Area> found, String what) {
    TableBuilder table = new TableBuilder(content.subject(), reading);
    for (Area area : found) {
      area.tags().forEach(table::set);
      table.endRow(area.place(), area.geometry());
    }
    if (!broken.isEmpty()) {
      reading
          .notices()
          .warn(
              content.subject()
                  + ": "
                  + broken.size()
                  + " outlines are not closed or lack nodes, and were left out: "
                  + Messages.some(broken)
                  + ".");
    }
    reading
        .notices()
        .note(content.subject() + " has " + found.size() + " outlines of " + what + ".");
    return table.build(Crs.LON_LAT);
  }

  private void keep(double bytes) {
    keptBytes += bytes;
    Limits.checkMemory(
        keptBytes, content.subject(), "Cut it down to the area needed with osmium extract.");
  }
}

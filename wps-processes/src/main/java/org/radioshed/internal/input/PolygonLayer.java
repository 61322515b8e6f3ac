package org.radioshed.internal.input;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.radioshed.BadInputException;
import org.radioshed.internal.input.crs.Crs;
import org.radioshed.internal.input.crs.ReferenceSystem;
import org.radioshed.internal.input.file.Content;
import org.radioshed.internal.input.file.Reading;
import org.radioshed.internal.input.osm.ExportedTags;
import org.radioshed.internal.input.table.Columns;
import org.radioshed.internal.input.table.Geometries;
import org.radioshed.internal.input.table.Positions;
import org.radioshed.internal.input.table.Table;
import org.radioshed.internal.input.value.Field;
import org.radioshed.internal.input.vector.VectorSource;
import org.radioshed.internal.physics.walls.Construction;
import org.radioshed.internal.run.Messages;
import org.radioshed.internal.run.Notices;
import org.radioshed.internal.scene.Footprints;
import org.radioshed.internal.scene.Mast;
import org.radioshed.internal.scene.PointMap;

/**
 * A layer of buildings or woods. A source with an index is asked for the features around each mast,
 * and any other is read once. Invalid polygons are repaired and missing heights estimated, and both
 * are counted.
 */
public final class PolygonLayer {
  private final Cover cover;
  private final @Nullable String attribute;
  private final @Nullable Double givenHeightM;
  private final Reading reading;
  private final VectorSource source;
  private final @Nullable ReferenceSystem indexCrs;
  private final PolygonSet whole;
  private final Map<String, Set<String>> placesByFinding = new LinkedHashMap<>();
  private final Map<String, String> materials = new HashMap<>();
  private final String estimated;
  private PolygonSet last = new PolygonSet();
  private Envelope lastWindow = new Envelope();
  private @Nullable PolygonPartitions partitions;
  private String subject;
  private boolean touched;

  /**
   * Opens the layer.
   *
   * @param attribute the height's column, if the user named one
   * @param givenHeightM for features without a height, if the user gave one
   */
  public PolygonLayer(
      Cover cover,
      String input,
      VectorSource source,
      @Nullable String attribute,
      @Nullable Double givenHeightM,
      Reading reading) {
    this.cover = cover;
    this.attribute = attribute;
    this.givenHeightM = givenHeightM;
    this.reading = reading;
    subject = input;
    estimated =
        "features have no usable height, and were given "
            + Messages.shown(estimateM())
            + " m; "
            + cover.heightInput
            + " sets that";
    this.source = source;
    indexCrs = source.indexCrs();
    if (indexCrs != null) {
      whole = new PolygonSet();
    } else {
      Table table = source.read(null);
      subject = table.subject();
      whole = convert(table);
    }
  }

  /** The layer that {@link #writePartitions} wrote, which is then read by window. */
  public static PolygonLayer ofPartitions(Cover cover, Path file, Reading reading) {
    PolygonPartitions partitions = new PolygonPartitions(Content.ofFile(cover.input(), file));
    Table none = new Table(partitions.subject(), List.of(), List.of(), null);
    PolygonLayer layer =
        new PolygonLayer(cover, cover.input(), window -> none, null, null, reading);
    layer.partitions = partitions;
    return layer;
  }

  /** Whether its source has no index, or is small. */
  public boolean wasReadWhole() {
    return indexCrs == null && partitions == null;
  }

  /** Writes a layer that {@link #wasReadWhole}, so that other machines need not read all of it. */
  public void writePartitions(OutputStream out) throws IOException {
    PolygonPartitions.write(whole, subject, out);
  }

  Footprints within(Mast mast, Envelope extentM) {
    PolygonSet polygons = partitions == null ? whole : partitions.near(mast, extentM);
    if (indexCrs != null) {
      Envelope window = window(indexCrs, mast, extentM);
      if (!window.isNull() && !lastWindow.covers(window)) {
        last = convert(source.read(window));
        lastWindow = window;
      }
      polygons = window.isNull() ? whole : last;
    }
    Footprints footprints = polygons.within(mast, extentM);
    touched |= footprints.size() > 0;
    return footprints;
  }

  /** Adds the features of a server's layer that lie in any of the rectangles. */
  void addTo(Fingerprint fingerprint, Map<Mast, Envelope> extentsM) {
    ReferenceSystem crs = Objects.requireNonNull(indexCrs, "only a server's layers are drawn live");
    Envelope all = new Envelope();
    extentsM.forEach((mast, extentM) -> all.expandToInclude(window(crs, mast, extentM)));
    if (!all.isNull()) {
      fingerprint.add(source, all);
    }
  }

  private static Envelope window(ReferenceSystem crs, Mast mast, Envelope extentM) {
    PointMap toLonLat = mast.frame()::toLonLat;
    Envelope window = toLonLat.andThen(Crs.fromLonLat(crs)).image(extentM);
    // Across 180 degrees the outline's points lie at both ends of the world, but short of either.
    if (crs.isGeographic() && window.getWidth() > 180) {
      window.expandBy(180, 0);
    }
    return window;
  }

  /** Tells what was found in the features that were read. */
  void report(Notices notices) {
    placesByFinding.forEach(
        (finding, places) ->
            notices.warn(
                subject
                    + ": "
                    + places.size()
                    + " "
                    + finding
                    + " (first: "
                    + places.iterator().next()
                    + ")."));
    if (!touched) {
      notices.warn(
          subject
              + (wasReadWhole() && whole.isEmpty()
                  ? " is empty, so it has no effect."
                  : " does not overlap the area, so it has no effect. Check its reference system and the order of its coordinates."));
    }
  }

  private PolygonSet convert(Table given) {
    Table table = ExportedTags.unpack(given);
    PolygonSet polygons = new PolygonSet();
    if (table.rows().isEmpty()) {
      return polygons;
    }
    Columns columns = new Columns(table, Set.of(Field.WKT, Field.MATERIAL), reading);
    Positions positions = new Positions(columns, reading);
    Heights heights = new Heights(table, cover, attribute);
    heights.checkUnit(reading);
    // Overture's column and OpenStreetMap's tag.
    int underground = table.columns().indexOf("is_underground");
    int location = table.columns().indexOf("location");
    ExportedTags tags = new ExportedTags(table, cover == Cover.BUILDINGS);
    int withArea = 0;
    int withHeight = 0;
    int done = 0;
    for (Table.Row row : table.rows()) {
      reading.counted(++done, subject);
      List<Polygon> parts = parts(row, positions.geometry(row));
      if (parts.isEmpty()) {
        continue;
      }
      withArea++;
      if ((underground >= 0 && String.valueOf(row.get(underground)).matches("true|1"))
          || (location >= 0 && "underground".equals(row.get(location)))) {
        found(row, "features are underground, and were left out");
        continue;
      } else if (tags.isOtherKind(row)) {
        found(
            row,
            "features are tagged as something other than "
                + (cover == Cover.BUILDINGS ? "a building" : "a wood")
                + ", and were left out");
        continue;
      }
      double heightM = heightM(row, heights);
      withHeight += Double.isNaN(heightM) ? 0 : 1;
      for (Polygon part : parts) {
        List<double[]> rings = rings(part);
        boolean located = true;
        for (double[] ring : rings) {
          located = located && positions.locate(row, ring);
        }
        if (located) {
          polygons.add(
              rings, Double.isNaN(heightM) ? estimateM() : heightM, material(row, columns));
        }
      }
    }
    columns.problems.throwIfAny();
    if (withArea == 0) {
      throw new BadInputException(
          subject
              + " has no polygons, but outlines with an area are expected."
              + (positions.exist()
                  ? ""
                  : " There is no column of well-known text among "
                      + Messages.some(table.columns())
                      + "."));
    }
    // One window says nothing about the others, so there it is enough to have a column.
    checkHeights(
        heights,
        withHeight > 0
            || (indexCrs != null && (heights.hasHeightColumn() || heights.hasStoreyColumn())));
    return polygons;
  }

  private void checkHeights(Heights heights, boolean any) {
    if (attribute != null && !heights.hasHeightColumn()) {
      throw new BadInputException(
          cover.attributeInput
              + " is "
              + Messages.shown(attribute)
              + ", but "
              + subject
              + " has no such column. "
              + heights.candidates());
    } else if (!any && givenHeightM == null) {
      String message =
          subject
              + ": no feature has a height. "
              + heights.whyUnusable().map(why -> why + " ").orElse("")
              + heights.candidates()
              + (heights.candidates().startsWith("It has no")
                  ? " Give "
                  : " Name the right one as " + cover.attributeInput + ", or give ")
              + cover.heightInput
              + " for all.";
      // Woods seldom come with heights, and their loss depends much less on them.
      if (cover == Cover.BUILDINGS) {
        throw new BadInputException(message);
      }
      reading.notices().warn(message);
    }
  }

  private double heightM(Table.Row row, Heights heights) {
    double heightM = heights.statedM(row);
    if (Double.isNaN(heightM) && cover == Cover.BUILDINGS) {
      heightM = heights.fromStoreysM(row);
      if (!Double.isNaN(heightM)) {
        found(row, "features give only their storeys, which were taken as 3 m each");
      }
    }
    if (Double.isNaN(heightM)) {
      found(row, estimated);
    }
    return heightM;
  }

  private String material(Table.Row row, Columns columns) {
    String text = cover == Cover.BUILDINGS ? columns.text(row, Field.MATERIAL) : null;
    if (text == null) {
      return "";
    }
    String material = materials.computeIfAbsent(text, PolygonLayer::knownMaterial);
    if (material.isEmpty()) {
      found(
          row, "features have a material that is not known, and were taken as ordinary buildings");
    }
    return material;
  }

  private static String knownMaterial(String text) {
    try {
      Construction.parse(text);
      return text;
    } catch (IllegalArgumentException e) {
      return "";
    }
  }

  private double estimateM() {
    return givenHeightM == null ? cover.usualHeightM : givenHeightM;
  }

  private List<Polygon> parts(Table.Row row, @Nullable Geometry geometry) {
    List<Polygon> parts = new ArrayList<>();
    for (Polygon polygon : polygons(geometry)) {
      if (Geometries.isValid(polygon)) {
        parts.add(polygon);
      } else {
        found(row, "invalid polygons were repaired");
        parts.addAll(polygons(GeometryFixer.fix(polygon)));
      }
    }
    if (parts.isEmpty()) {
      found(row, "features have no area, and were left out");
    }
    return parts;
  }

  private static List<Polygon> polygons(@Nullable Geometry geometry) {
    List<Polygon> polygons = new ArrayList<>();
    if (geometry != null) {
      PolygonExtracter.getPolygons(geometry, polygons);
    }
    polygons.removeIf(Polygon::isEmpty);
    return polygons;
  }

  private static List<double[]> rings(Polygon polygon) {
    List<double[]> rings = new ArrayList<>();
    for (int r = 0; r <= polygon.getNumInteriorRing(); r++) {
      CoordinateSequence ring =
          (r == 0 ? polygon.getExteriorRing() : polygon.getInteriorRingN(r - 1))
              .getCoordinateSequence();
      double[] xy = new double[2 * ring.size()];
      for (int i = 0; i < xy.length; i++) {
        xy[i] = ring.getOrdinate(i / 2, i % 2);
      }
      if (xy.length > 0) {
        rings.add(xy);
      }
    }
    return rings;
  }

  private void found(Table.Row row, String finding) {
    placesByFinding.computeIfAbsent(finding, key -> new LinkedHashSet<>()).add(row.place());
  }
}

package org.radioshed.internal.input.vector;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;
import org.radioshed.internal.input.crs.Crs;
import org.radioshed.internal.input.file.Content;
import org.radioshed.internal.input.file.Reading;
import org.radioshed.internal.input.file.Xml;
import org.radioshed.internal.input.table.Geometries;
import org.radioshed.internal.input.table.Table;
import org.radioshed.internal.input.table.TableBuilder;
import org.radioshed.internal.input.value.Field;

/**
 * Reads the placemarks of KML, with their names and extended data. A geometry's altitude becomes a
 * height where its altitude mode gives it a meaning. Links are never followed.
 */
final class KmlReader {
  /** One geometry of a placemark. Each has an altitude mode of its own. */
  private static final class Part {
    final List<Geometry> geometries = new ArrayList<>();
    String altitudeMode = "";
    double highestM = Double.NEGATIVE_INFINITY;

    boolean isPoint() {
      return geometries.stream().anyMatch(Point.class::isInstance);
    }
  }

  private final Content content;
  private final Xml xml;
  private final Reading reading;
  private final TableBuilder table;
  private final boolean wantsPoints;
  private final List<Part> parts = new ArrayList<>();
  private final Map<String, String> labels = new HashMap<>();
  private boolean statesHeight;
  private int links;
  private int passedOver;

  /** With {@code wantsPoints}, paths and areas drawn beside the points are left out. */
  KmlReader(Content content, Xml xml, boolean wantsPoints, Reading reading) {
    this.content = content;
    this.xml = xml;
    this.wantsPoints = wantsPoints;
    this.reading = reading;
    table = new TableBuilder(content.subject(), reading);
  }

  Table read() {
    try {
      xml.descend(
          name -> {
            if (name.equals("Placemark")) {
              readPlacemark();
            } else if (name.equals("SimpleField")) {
              String column = xml.attribute("name");
              xml.read(child -> readLabel(child, column));
            } else if (name.equals("NetworkLink")) {
              links++;
            }
          });
    } catch (IllegalArgumentException e) {
      throw table.brokenGeometry(e);
    }
    String linked =
        links
            + " network links, which are not followed. Save what they show as a KML file of its own.";
    if (table.isEmpty()) {
      throw content.fault(
          "it is KML with no "
              + (wantsPoints ? "points" : "placemarks")
              + (links > 0 ? ", but " + linked : "."));
    } else if (links > 0) {
      reading.notices().warn(content.subject() + " has " + linked);
    }
    if (passedOver > 0) {
      reading
          .notices()
          .warn(
              content.subject()
                  + ": "
                  + passedOver
                  + " placemarks that are not points were left out.");
    }
    return table.build(Crs.LON_LAT);
  }

  private void readPlacemark() {
    parts.clear();
    statesHeight = false;
    xml.read(
        name -> {
          switch (name) {
            case "name" -> set("name", xml.text());
            case "ExtendedData" -> xml.read(this::readData);
            default -> readGeometry(name);
          }
        });
    // Google Earth gives a labelled area or a site with its sector as a point beside a polygon.
    if (wantsPoints && parts.stream().anyMatch(Part::isPoint)) {
      parts.removeIf(part -> !part.isPoint());
    } else if (wantsPoints && !table.hasAny(column -> Field.LAT.match(column) != null)) {
      passedOver++;
      table.dropRow();
      return;
    }
    double heightM = highestM("relativeTo");
    double altitudeM = highestM("absolute");
    if (!statesHeight && heightM > 0) {
      table.set("height_m", heightM);
    } else if (!statesHeight && wantsPoints && altitudeM != 0) {
      table.set("altitude_m", altitudeM);
    }
    table.endRow(
        Geometries.collect(parts.stream().flatMap(part -> part.geometries.stream()).toList()));
  }

  /**
   * Among the parts in some altitude mode; 0 if they state none. A label does not raise an area.
   */
  private double highestM(String mode) {
    return parts.stream()
        .filter(part -> part.altitudeMode.startsWith(mode) && (wantsPoints || !part.isPoint()))
        .mapToDouble(part -> part.highestM)
        .filter(Double::isFinite)
        .max()
        .orElse(0);
  }

  /** Extended data is pairs, the fields of a schema, or elements of any other namespace. */
  private void readData(String element) {
    String column = xml.attribute("name");
    if (element.equals("SimpleData")) {
      set(column, xml.text());
    } else if (element.equals("Data")) {
      xml.read(
          child -> {
            if (child.equals("value")) {
              set(column, xml.text());
            } else {
              readLabel(child, column);
            }
          });
    } else if (!element.equals("SimpleArrayData")) {
      String text = xml.read(this::readData);
      if (!text.isEmpty() && !table.has(element)) {
        set(element, text);
      }
    }
  }

  /** A field's unit may be only in the name that is shown for it, such as Height (ft). */
  private void readLabel(String element, String column) {
    if (!element.equals("displayName")) {
      return;
    }
    String label = xml.text().replaceAll("<[^<>]*+>", "").strip();
    for (Field field : Field.values()) {
      Field.Match own = field.match(column);
      Field.Match shown = field.match(label);
      if (field.isNumeric()
          && own != null
          && own.unit().isEmpty()
          && shown != null
          && !shown.unit().isEmpty()) {
        labels.put(column, label);
      }
    }
  }

  private void set(String name, String value) {
    String column = labels.getOrDefault(name, name);
    statesHeight |= !value.isEmpty() && Field.HEIGHT.match(column) != null;
    table.set(column, value.isEmpty() ? null : value);
  }

  private void readGeometry(String name) {
    Part part = new Part();
    switch (name) {
      case "MultiGeometry" -> xml.read(this::readGeometry);
      case "Point" -> runs(part).forEach(xy -> part.geometries.add(Geometries.point(xy)));
      case "LineString", "LinearRing" ->
          runs(part).forEach(xy -> part.geometries.add(Geometries.line(xy)));
      case "Polygon" -> part.geometries.add(Geometries.polygon(runs(part)));
      default -> {}
    }
    if (!part.geometries.isEmpty()) {
      table.reserve(TableBuilder.PART_BYTES);
      parts.add(part);
    }
  }

  /** The coordinates within a geometry, with those of an outer boundary first. */
  private List<double[]> runs(Part part) {
    List<double[]> runs = new ArrayList<>();
    boolean[] outer = {false};
    xml.descend(
        name -> {
          switch (name) {
            case "altitudeMode" -> part.altitudeMode = xml.text();
            case "outerBoundaryIs", "innerBoundaryIs" -> outer[0] = name.startsWith("outer");
            case "coordinates" -> runs.add(outer[0] ? 0 : runs.size(), run(xml.text(), part));
            default -> {}
          }
        });
    return runs;
  }

  private double[] run(String text, Part part) {
    table.reserve(TableBuilder.PART_BYTES + 40L * text.length());
    DoubleStream.Builder xy = DoubleStream.builder();
    for (String tuple : text.replaceAll("\\s++", " ").replaceAll(" ?, ?", ",").split(" ", -1)) {
      String[] ordinates = tuple.split(",", -1);
      if (!tuple.isEmpty() && (ordinates.length < 2 || ordinates.length > 3)) {
        throw new IllegalArgumentException("a position needs two or three numbers");
      } else if (!tuple.isEmpty()) {
        xy.add(Double.parseDouble(ordinates[0])).add(Double.parseDouble(ordinates[1]));
        if (ordinates.length > 2 && !ordinates[2].isEmpty()) {
          part.highestM = Math.max(part.highestM, Double.parseDouble(ordinates[2]));
        }
      }
    }
    return xy.build().toArray();
  }
}

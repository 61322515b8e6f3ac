package org.radioshed.internal.scene;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;

/** A building's walls as lines in longitude and latitude. */
public record FloorPlan(List<Partition> walls) {
  /**
   * A wall from floor to ceiling.
   *
   * @param material how it is built, as text that has been checked
   * @param floor null if it stands on every floor
   */
  public record Partition(LineString line, String material, @Nullable Integer floor) {}

  public List<Partition> on(int floor) {
    return walls.stream().filter(wall -> wall.floor() == null || wall.floor() == floor).toList();
  }

  /** The convex hull of all floors, which stands for the building's outline. */
  public Geometry hull() {
    return new GeometryFactory()
        .buildGeometry(walls.stream().map(Partition::line).toList())
        .convexHull();
  }
}

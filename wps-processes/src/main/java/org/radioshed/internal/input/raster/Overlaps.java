package org.radioshed.internal.input.raster;

import java.awt.Rectangle;
import java.awt.geom.NoninvertibleTransformException;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;
import org.radioshed.BadInputException;
import org.radioshed.internal.run.Messages;
import org.radioshed.internal.run.Notices;

/**
 * Compares the files of a DEM that cover the same ground. A fine survey may lie within a coarse
 * one, but a surface model, a canopy or a hillshade beside the terrain is no tile of it.
 */
final class Overlaps {
  /** Two surveys of one place differ by less, forests and towns included. */
  private static final double OTHER_THING_M = 50;

  private static final double NOTABLE_M = 5;

  /** On such a slope a coarse cell differs from the fine ones within it. */
  private static final double STEEP_SLOPE = 0.3;

  private static final int COMPARED_CELLS = 64;
  private static final int SAMPLED_SIDE = 5;

  /** Each comparison opens two files. */
  private static final int MOST_COMPARED = 12;

  private Overlaps() {}

  /** Compares tiles on different grids of one reference system. */
  static void checkNested(Collection<Mosaic.Tile> tiles, Notices notices) {
    STRtree index = new STRtree();
    tiles.forEach(tile -> index.insert(bounds(tile), tile));
    int compared = 0;
    for (Mosaic.Tile tile : tiles) {
      double[] middle = world(tile, tile.layout().columns() / 2, tile.layout().rows() / 2);
      for (Object found : index.query(new Envelope(middle[0], middle[0], middle[1], middle[1]))) {
        Mosaic.Tile other = (Mosaic.Tile) found;
        if (!other.equals(tile) && !grid(other).equals(grid(tile)) && compared++ < MOST_COMPARED) {
          compare(tile, other, notices);
        }
      }
    }
  }

  /**
   * Two files on one grid that differ, as a surface and a terrain model do, are no tiles of one
   * DEM.
   */
  static void checkTwins(Collection<Mosaic.Tile> tiles) {
    Map<List<Object>, Mosaic.Tile> byGrid = new HashMap<>();
    for (Mosaic.Tile tile : tiles) {
      Mosaic.Tile twin = byGrid.putIfAbsent(grid(tile), tile);
      if (twin == null) {
        continue;
      }
      Rectangle all = tile.layout().cells();
      Rectangle middle =
          new Rectangle(0, (all.height - COMPARED_CELLS) / 2, all.width, COMPARED_CELLS)
              .intersection(all);
      try (RasterSource one = twin.opener().get();
          RasterSource other = tile.opener().get()) {
        middle.width = Math.min(middle.width, 10_000);
        float[] first = one.read(middle);
        float[] second = other.read(middle);
        if (IntStream.range(0, first.length).anyMatch(i -> Math.abs(first[i] - second[i]) > 1)) {
          throw disagreement(twin.subject(), tile.subject());
        }
      }
    }
  }

  private static void compare(Mosaic.Tile tile, Mosaic.Tile other, Notices notices) {
    double differenceM = tile.traits().unitM() * medianDifference(tile, other);
    List<String> both = Stream.of(tile.subject(), other.subject()).sorted().toList();
    double slackM = STEEP_SLOPE * Math.max(tile.layout().cellM(), other.layout().cellM()) / 2;
    if (differenceM > OTHER_THING_M + slackM) {
      throw disagreement(both.get(0), both.get(1));
    } else if (differenceM > NOTABLE_M + slackM) {
      notices.warn(
          String.join(" and ", both)
              + " overlap, and differ there by over "
              + Messages.shown(NOTABLE_M)
              + " m. The finer one is used. If they are not of one kind, take one away.");
    }
  }

  /** At some cells spread over the first; NaN if none of them has data in both. */
  private static double medianDifference(Mosaic.Tile tile, Mosaic.Tile other) {
    DoubleStream.Builder differences = DoubleStream.builder();
    try (RasterSource one = tile.opener().get();
        RasterSource second = other.opener().get()) {
      for (int i = 0; i < SAMPLED_SIDE * SAMPLED_SIDE; i++) {
        int column = (int) (tile.layout().columns() * (i % SAMPLED_SIDE + 0.5) / SAMPLED_SIDE);
        int row =
            (int) (tile.layout().rows() * (Math.floorDiv(i, SAMPLED_SIDE) + 0.5) / SAMPLED_SIDE);
        double[] at = world(tile, column, row);
        other.layout().cellToWorld().inverseTransform(at, 0, at, 0, 1);
        Rectangle cell = new Rectangle((int) Math.round(at[0]), (int) Math.round(at[1]), 1, 1);
        if (other.layout().cells().contains(cell)) {
          // One may have the floor of the sea, and the other its surface.
          differences.add(
              Math.max(0, one.read(new Rectangle(column, row, 1, 1))[0])
                  - Math.max(0, second.read(cell)[0]));
        }
      }
    } catch (NoninvertibleTransformException e) {
      throw new BadInputException(other.subject() + " has cells of no size.");
    }
    // With their signs, so that the slopes under a coarse cell cancel out.
    double[] sorted = differences.build().filter(Double::isFinite).sorted().toArray();
    return sorted.length < SAMPLED_SIDE ? Double.NaN : Math.abs(sorted[sorted.length / 2]);
  }

  private static BadInputException disagreement(String one, String other) {
    return new BadInputException(
        one
            + " and "
            + other
            + " cover the same ground with different values. Give the one that is meant, or take the other away.");
  }

  private static List<Object> grid(Mosaic.Tile tile) {
    return List.of(tile.layout().cells(), tile.layout().cellToWorld());
  }

  private static double[] world(Mosaic.Tile tile, int column, int row) {
    double[] at = {column, row};
    tile.layout().cellToWorld().transform(at, 0, at, 0, 1);
    return at;
  }

  private static Envelope bounds(Mosaic.Tile tile) {
    double[] first = world(tile, 0, 0);
    double[] last = world(tile, tile.layout().columns() - 1, tile.layout().rows() - 1);
    return new Envelope(first[0], last[0], first[1], last[1]);
  }
}

package org.radioshed.internal.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;
import org.radioshed.internal.scene.Footprints;
import org.radioshed.internal.scene.LocalFrame;
import org.radioshed.internal.scene.Mast;

/**
 * Polygons with heights, kept in earth-centred coordinates, from which any site's frame is a turn
 * away.
 */
final class PolygonSet {
  private final List<double[][]> polygons = new ArrayList<>();
  private final List<String> materials = new ArrayList<>();
  private float[] heightsM = new float[64];

  /** Each polygon's first vertex and how far the others are from it. */
  private double[] spheres = new double[4 * 64];

  /** Adds a polygon from its rings of longitude and latitude. */
  void add(List<double[]> rings, double heightM, String material) {
    materials.add(material);
    int index = polygons.size();
    if (index == heightsM.length) {
      heightsM = Arrays.copyOf(heightsM, 2 * index);
      spheres = Arrays.copyOf(spheres, 8 * index);
    }
    double[][] centred = new double[rings.size()][];
    for (int r = 0; r < centred.length; r++) {
      double[] lonLat = rings.get(r);
      centred[r] = new double[lonLat.length / 2 * 3];
      for (int v = 0; v < lonLat.length / 2; v++) {
        LocalFrame.toEarthCentred(lonLat[2 * v], lonLat[2 * v + 1], centred[r], 3 * v);
      }
    }
    double[] shell = centred[0];
    System.arraycopy(shell, 0, spheres, 4 * index, 3);
    for (int i = 0; i < shell.length; i += 3) {
      spheres[4 * index + 3] = Math.max(spheres[4 * index + 3], distanceM(shell, i, shell, 0));
    }
    heightsM[index] = (float) heightM;
    polygons.add(centred);
  }

  boolean isEmpty() {
    return polygons.isEmpty();
  }

  /** The polygons that may reach into a rectangle of a mast's frame, in their order. */
  Footprints within(Mast mast, Envelope extentM) {
    int[] chosen = choose(mast, extentM);
    int rings = 0;
    int vertices = 0;
    for (int p : chosen) {
      for (double[] ring : polygons.get(p)) {
        rings++;
        vertices += ring.length / 3;
      }
    }
    double[] xy = new double[2 * vertices];
    int[] ringStart = new int[rings + 1];
    int[] firstRing = new int[chosen.length + 1];
    float[] chosenHeightsM = new float[chosen.length];
    LocalFrame frame = mast.frame();
    for (int i = 0, ring = 0, vertex = 0; i < chosen.length; i++) {
      for (double[] xyz : polygons.get(chosen[i])) {
        for (int at = 0; at < xyz.length; at += 3) {
          frame.fromEarthCentred(xyz, at, xy, 2 * vertex++);
        }
        ringStart[++ring] = vertex;
      }
      firstRing[i + 1] = ring;
      chosenHeightsM[i] = heightsM[chosen[i]];
    }
    return new Footprints(
        xy,
        ringStart,
        firstRing,
        chosenHeightsM,
        Arrays.stream(chosen).mapToObj(materials::get).toArray(String[]::new));
  }

  private int[] choose(Mast mast, Envelope extentM) {
    LocalFrame frame = mast.frame();
    double[] site = new double[3];
    LocalFrame.toEarthCentred(mast.lonDeg(), mast.latDeg(), site, 0);
    double reachM = Math.hypot(extentM.getWidth(), extentM.getHeight());
    double[] xy = new double[2];
    IntStream.Builder chosen = IntStream.builder();
    for (int p = 0; p < polygons.size(); p++) {
      double radiusM = spheres[4 * p + 3];
      if (distanceM(spheres, 4 * p, site, 0) <= reachM + radiusM) {
        frame.fromEarthCentred(spheres, 4 * p, xy, 0);
        if (extentM.intersects(
            new Envelope(xy[0] - radiusM, xy[0] + radiusM, xy[1] - radiusM, xy[1] + radiusM))) {
          chosen.add(p);
        }
      }
    }
    return chosen.build().toArray();
  }

  private static double distanceM(double[] a, int i, double[] b, int j) {
    double x = a[i] - b[j];
    double y = a[i + 1] - b[j + 1];
    double z = a[i + 2] - b[j + 2];
    return Math.sqrt(x * x + y * y + z * z);
  }
}

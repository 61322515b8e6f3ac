package org.radioshed.internal.model.rays;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.radioshed.internal.model.Parallel;
import org.radioshed.internal.model.TooLargeException;
import org.radioshed.internal.path.rays.Beam;
import org.radioshed.internal.path.rays.Buckets;
import org.radioshed.internal.path.rays.Course;

/**
 * Every beam that leaves a mast, by the cells that it lights. It is the work that all receivers
 * share; it is immutable, and does not depend on the number of threads.
 */
final class ImageTree {
  private static final int BRANCHES_PER_TASK = 64;

  /** Roughly what a branch takes, and each cell that it lights, while the tree is built. */
  private static final long BRANCH_BYTES = 400;

  private static final long SLOT_BYTES = 16;

  /** The horizons are sampled, so a slope a little below one may still get through. */
  private static final double SLACK_M = 0.5;

  private final Branch[] branches;
  private final Buckets byCell;
  private final float[] horizons;

  /** Each branch's apex and slopes side by side, since most slots are turned down by them alone. */
  private final double[] apexes;

  ImageTree(Stage stage, Parallel parallel) {
    Floors floors = Floors.of(stage);
    AtomicLong bytes = new AtomicLong();
    List<Sprouter.Growth> grown = new ArrayList<>();
    grown.add(new Sprouter.Growth(Branch.fromMast(stage.town.antennaElevationM())));
    for (int from = 0; from < grown.size(); ) {
      List<Sprouter.Growth> level = List.copyOf(grown.subList(from, grown.size()));
      from = grown.size();
      grow(stage, floors, level, bytes, parallel);
      for (Sprouter.Growth growth : level) {
        growth.children.forEach(child -> grown.add(new Sprouter.Growth(child)));
      }
    }
    int cells = stage.town.cells().size();
    branches = grown.stream().map(growth -> growth.branch).toArray(Branch[]::new);
    byCell = new Buckets(cells, branches.length, branch -> grown.get(branch).cells);
    apexes = new double[5 * branches.length];
    for (int i = 0; i < branches.length; i++) {
      Beam beam = branches[i].beam;
      Beam.Slopes slopes = beam.slopes;
      double[] apex = {beam.x, beam.y, slopes.elevationM(), slopes.behindM(), slopes.highest()};
      System.arraycopy(apex, 0, apexes, 5 * i, 5);
    }
    horizons = new float[byCell.start(cells)];
    int[] filled = new int[cells];
    for (Sprouter.Growth growth : grown) {
      for (int i = 0; i < growth.cells.length; i++) {
        int cell = growth.cells[i];
        horizons[byCell.start(cell) + filled[cell]++] = growth.horizons[i];
      }
    }
  }

  /** The cell's first slot; that of the next cell ends its slots. */
  int start(int cell) {
    return byCell.start(cell);
  }

  Branch branch(int slot) {
    return branches[byCell.item(slot)];
  }

  /** Whether a point of the slot's cell is within the slopes at which its branch gets there. */
  boolean reaches(int slot, double x, double y, double elevationM) {
    int i = 5 * byCell.item(slot);
    double runM = apexes[i + 3] + Course.lengthM(x - apexes[i], y - apexes[i + 1]);
    double riseM = elevationM - apexes[i + 2];
    return riseM + SLACK_M >= horizons[slot] * runM && riseM - SLACK_M <= apexes[i + 4] * runM;
  }

  private static void grow(
      Stage stage,
      Floors floors,
      List<Sprouter.Growth> level,
      AtomicLong bytes,
      Parallel parallel) {
    parallel.forEach(
        (level.size() + BRANCHES_PER_TASK - 1) / BRANCHES_PER_TASK,
        () -> {
          Sprouter sprouter = new Sprouter(stage, floors);
          return task ->
              level
                  .subList(
                      task * BRANCHES_PER_TASK,
                      Math.min(level.size(), (task + 1) * BRANCHES_PER_TASK))
                  .forEach(
                      growth -> {
                        sprouter.grow(growth);
                        count(growth, bytes);
                      });
        });
  }

  private static void count(Sprouter.Growth growth, AtomicLong bytes) {
    long mostBytes = Runtime.getRuntime().maxMemory() / 3;
    if (bytes.addAndGet(BRANCH_BYTES * growth.children.size() + SLOT_BYTES * growth.cells.length)
        > mostBytes) {
      throw new TooLargeException(
          "The rays of this scene take over "
              + mostBytes / 1_000_000
              + " MB, a third of the memory. Use fewer maxReflections or maxDiffractions, or a smaller area.");
    }
  }
}

package org.radioshed.internal.model.rays;

import java.util.ArrayList;
import java.util.List;
import org.radioshed.internal.model.Parallel;
import org.radioshed.internal.path.rays.Buckets;

/**
 * Every beam that leaves a mast, by the cells that it lights. It is the work that all receivers
 * share; it is immutable, and does not depend on the number of threads.
 */
final class ImageTree {
  private static final int BRANCHES_PER_TASK = 64;

  private final Branch[] branches;
  private final Buckets byCell;
  private final float[] horizons;

  ImageTree(Stage stage, Parallel parallel) {
    List<Sprouter.Growth> grown = new ArrayList<>();
    grown.add(new Sprouter.Growth(Branch.fromMast(stage.town.antennaElevationM())));
    for (int from = 0; from < grown.size(); ) {
      List<Sprouter.Growth> level = List.copyOf(grown.subList(from, grown.size()));
      from = grown.size();
      grow(stage, level, parallel);
      for (Sprouter.Growth growth : level) {
        growth.children.forEach(child -> grown.add(new Sprouter.Growth(child)));
      }
    }
    int cells = stage.town.cells().size();
    branches = grown.stream().map(growth -> growth.branch).toArray(Branch[]::new);
    byCell = new Buckets(cells, branches.length, branch -> grown.get(branch).cells);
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

  /** The lowest slope at which the slot's branch enters its cell. */
  double horizon(int slot) {
    return horizons[slot];
  }

  private static void grow(Stage stage, List<Sprouter.Growth> level, Parallel parallel) {
    parallel.forEach(
        (level.size() + BRANCHES_PER_TASK - 1) / BRANCHES_PER_TASK,
        () -> {
          Sprouter sprouter = new Sprouter(stage);
          return task ->
              level
                  .subList(
                      task * BRANCHES_PER_TASK,
                      Math.min(level.size(), (task + 1) * BRANCHES_PER_TASK))
                  .forEach(sprouter::grow);
        });
  }
}

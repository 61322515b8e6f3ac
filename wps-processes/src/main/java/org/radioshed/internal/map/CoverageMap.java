package org.radioshed.internal.map;

import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.IntStream;
import org.radioshed.internal.model.Propagation;
import org.radioshed.internal.physics.FreeSpace;
import org.radioshed.internal.scene.Mast;
import org.radioshed.internal.scene.Transmitter;
import org.radioshed.internal.scene.Warp;

/** Fills a raster, mast by mast, with a quantity from each cell's strongest transmitter. */
public final class CoverageMap {
  public static final float NO_DATA = -9999;

  /**
   * The side of the blocks in which a mast's cells are sorted, which bounds the memory for that.
   */
  private static final int BLOCK_CELLS = 2048;

  private static final double WARP_SPACING_M = 1000;

  private final Study study;
  private final Grid grid;
  private final Quantity quantity;
  private final double radiusM;
  private final double receiverHeightM;
  private final float[] values;
  private final float[] strongestDbm;
  private final LongAdder unknownCells = new LongAdder();
  private final Set<String> cautions = new LinkedHashSet<>();

  /**
   * Computes the map.
   *
   * @param radiusM each transmitter's reach
   */
  public CoverageMap(
      Study study,
      Grid grid,
      Quantity quantity,
      double radiusM,
      double receiverHeightM,
      Progress progress) {
    this.study = study;
    this.grid = grid;
    this.quantity = quantity;
    this.radiusM = radiusM;
    this.receiverHeightM = receiverHeightM;
    values = new float[grid.columns() * grid.rows()];
    strongestDbm = quantity == Quantity.SIGNAL ? values : new float[values.length];
    Arrays.fill(values, NO_DATA);
    Arrays.fill(strongestDbm, NO_DATA);
    Map<Mast, List<Integer>> masts = Transmitter.byMast(study.transmitters());
    int done = 0;
    for (Map.Entry<Mast, List<Integer>> mast : masts.entrySet()) {
      Transmitter[] sectors =
          mast.getValue().stream().map(study.transmitters()::get).toArray(Transmitter[]::new);
      add(mast.getKey(), sectors, progress.part(done++, masts.size()));
    }
    if (unknownCells.sum() > 0) {
      cautions.add("Part of the area lies beyond the DEM, and is no-data.");
    } else if (IntStream.range(0, values.length).allMatch(cell -> values[cell] == NO_DATA)) {
      cautions.add("No cell is within reach of a transmitter, so the whole map is no-data.");
    }
  }

  /** The cells row by row from the north-west, not copied. */
  public float[] values() {
    return values;
  }

  /** Where the map has no data, and where the model was used outside its range. */
  public Set<String> cautions() {
    return cautions;
  }

  private void add(Mast mast, Transmitter[] sectors, Progress progress) {
    Reach reach = Reach.of(grid, mast, radiusM);
    if (reach == null) {
      return;
    }
    double reachM = reach.rangeM();
    cautions.addAll(study.model().cautions(mast, reachM));
    Propagation propagation =
        study.prepare(mast, reach.areaM(), reachM, progress.between(0, Study.PREPARING));
    Warp warp =
        new Warp(
            grid.cellsTo(mast.frame()),
            Reach.envelope(reach.cells()),
            Math.max(1, Math.floor(WARP_SPACING_M / grid.cellSizeM())));
    SectorSweep.Sink sink =
        keepStrongest(sectors, FreeSpace.fieldStrengthOffsetDb(mast.frequencyMhz()));
    List<Rectangle> blocks = blocks(reach.cells());
    for (int i = 0; i < blocks.size(); i++) {
      Progress sweeping = progress.between(Study.PREPARING, 1).part(i, blocks.size());
      Workers sorters = new Workers(study.threads(), sweeping.between(0, 0.1));
      Wedges wedges = new Wedges(blocks.get(i), warp, grid.cellSizeM(), reachM, sorters);
      new Workers(study.threads(), sweeping.between(0.1, 1))
          .forEach(
              Wedges.SECTORS,
              () -> new SectorSweep(wedges, propagation, receiverHeightM, sink, unknownCells));
    }
  }

  private SectorSweep.Sink keepStrongest(Transmitter[] sectors, double fieldStrengthOffsetDb) {
    boolean anyFront = Arrays.stream(sectors).anyMatch(s -> s.antenna().azimuthDeg().isPresent());
    return (column, row, turns, loss) -> {
      int cell = (row - grid.firstRow()) * grid.columns() + column - grid.firstColumn();
      double east = anyFront ? Math.sin(2 * Math.PI * turns) : 0;
      double north = anyFront ? Math.cos(2 * Math.PI * turns) : 1;
      for (Transmitter sector : sectors) {
        double signalDbm = loss.signalDbm(sector, east, north);
        if ((float) signalDbm > strongestDbm[cell]) {
          strongestDbm[cell] = (float) signalDbm;
          values[cell] = (float) quantity.value(loss, signalDbm, fieldStrengthOffsetDb);
        }
      }
    };
  }

  private static List<Rectangle> blocks(Rectangle cells) {
    List<Rectangle> blocks = new ArrayList<>();
    for (int y = 0; y < cells.height; y += BLOCK_CELLS) {
      for (int x = 0; x < cells.width; x += BLOCK_CELLS) {
        blocks.add(
            new Rectangle(cells.x + x, cells.y + y, BLOCK_CELLS, BLOCK_CELLS).intersection(cells));
      }
    }
    return blocks;
  }
}

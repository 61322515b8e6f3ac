package org.radioshed.internal.process;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;
import org.radioshed.internal.input.Area;
import org.radioshed.internal.input.BadInputException;
import org.radioshed.internal.input.Layers;
import org.radioshed.internal.input.Limits;
import org.radioshed.internal.input.Notices;
import org.radioshed.internal.map.CoverageMap;
import org.radioshed.internal.map.Grid;
import org.radioshed.internal.map.Progress;
import org.radioshed.internal.map.Quantity;
import org.radioshed.internal.map.Reach;
import org.radioshed.internal.map.Study;
import org.radioshed.internal.model.ModelName;
import org.radioshed.internal.output.MapResult;
import org.radioshed.internal.scene.Mast;
import org.radioshed.internal.scene.Transmitter;

/** A map whose inputs have been read and checked, ready to compute. */
final class MapJob {

  /** A cell's value, its strongest signal, and two sums for the interference. */
  private static final double BYTES_PER_CELL = 16;

  private static final double SWEEP_BYTES_PER_CELL = 16;
  private static final int BAND_CELLS = 30_000_000;

  private final Run run;
  private final Quantity quantity;
  private final Layers layers;
  private final Area area;
  private final Study study;
  private boolean anyValue;

  MapJob(Run run, Quantity quantity) {
    this.run = run;
    this.quantity = quantity;
    layers = SceneInputs.open(run, TransmitterInputs.read(run, quantity.needsPower()));
    run.reading().columns().checkAllUsed();
    area = AreaInputs.read(run, layers);
    study = ModelInputs.study(run, layers);
    if (quantity.needsRays() && ModelInputs.modelName(run) != ModelName.RAYS) {
      throw new BadInputException(
          "quantity "
              + quantity.name().toLowerCase(Locale.ROOT)
              + " needs many paths. Set model to rays.");
    }
    if (quantity == Quantity.SINR) {
      ServiceInputs.checkCarriers(run, study.transmitters());
    }
    if (quantity == Quantity.BEST_SERVER) {
      List<Transmitter> all = study.transmitters();
      run.notices()
          .note(
              "Servers are numbered in the order of their table: "
                  + Notices.some(
                      IntStream.range(0, all.size())
                          .mapToObj(i -> (i + 1) + " " + all.get(i).id())
                          .toList())
                  + ".");
    }
  }

  Area area() {
    return area;
  }

  /** A large map is left to be computed band by band as it is written. */
  MapResult result() {
    Grid grid = area.grid();
    if ((long) grid.columns() * grid.rows() <= BAND_CELLS) {
      return resultOf(whole());
    }
    return new MapResult(area, quantity, layers, this::whole, this::inBands);
  }

  MapResult resultOf(float[] values) {
    return new MapResult(area, quantity, values, layers);
  }

  CoverageMap compute(Grid grid, Progress progress) {
    run.willUse(List.of(ModelInputs.modelName(run)));
    double cells = (double) grid.columns() * grid.rows();
    Limits.checkMemory(
        BYTES_PER_CELL * cells,
        Area.describe(grid.columns(), grid.rows(), grid.cellSizeM()),
        "Use a larger cellSizeM, or a smaller radiusM or bounds.");
    double sweptCells = Math.min(cells, CoverageMap.BLOCK_CELLS * CoverageMap.BLOCK_CELLS);
    Runnable giveBack =
        Turns.MAP_MB.take(
            (BYTES_PER_CELL * cells + SWEEP_BYTES_PER_CELL * sweptCells) / 1e6, progress);
    try {
      CoverageMap map =
          new CoverageMap(study, grid, quantity, area.radiusM(), ServiceInputs.read(run), progress);
      map.cautions().forEach(run.notices()::warn);
      float[] values = map.values();
      anyValue |=
          IntStream.range(0, values.length).anyMatch(cell -> values[cell] != CoverageMap.NO_DATA);
      return map;
    } finally {
      giveBack.run();
    }
  }

  /** Tells what was found, once all cells are computed. */
  void report() {
    layers.report();
    if (!anyValue) {
      run.notices().warn("No cell is within reach of a transmitter, so the whole map is no-data.");
    }
  }

  private float[] whole() {
    float[] values = compute(area.grid(), run.progress()).values();
    report();
    return values;
  }

  private void inBands(Consumer<float[]> rows) {
    Grid grid = area.grid();
    int bandRows = Math.max(1, BAND_CELLS / grid.columns());
    int bands = (grid.rows() + bandRows - 1) / bandRows;
    for (int band = 0; band < bands; band++) {
      rows.accept(
          compute(grid.band(band * bandRows, bandRows), run.progress().part(band, bands)).values());
    }
    report();
  }

  /** A digest of the transmitters and of all of the layers that the map can depend on. */
  String fingerprint() {
    Map<Mast, Envelope> extentsM = new LinkedHashMap<>();
    for (Mast mast : Transmitter.byMast(study.transmitters()).keySet()) {
      Reach reach = Reach.of(area.grid(), mast, area.radiusM());
      if (reach != null) {
        extentsM.put(mast, study.extentM(reach.areaM(), reach.rangeM()));
      }
    }
    return layers.fingerprint(extentsM);
  }
}

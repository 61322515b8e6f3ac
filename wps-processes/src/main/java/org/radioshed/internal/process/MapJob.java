package org.radioshed.internal.process;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.locationtech.jts.geom.Envelope;
import org.radioshed.internal.input.Area;
import org.radioshed.internal.input.Layers;
import org.radioshed.internal.map.CoverageMap;
import org.radioshed.internal.map.Grid;
import org.radioshed.internal.map.Quantity;
import org.radioshed.internal.map.Reach;
import org.radioshed.internal.map.Study;
import org.radioshed.internal.map.Workers;
import org.radioshed.internal.output.MapResult;
import org.radioshed.internal.scene.Mast;
import org.radioshed.internal.scene.Transmitter;

/** A map whose inputs have been read and checked, ready to compute. */
final class MapJob {
  /** The share of the heap that the maps being computed may take together. */
  private static final int BUDGET_MB =
      (int) Math.min(Integer.MAX_VALUE, Runtime.getRuntime().maxMemory() / 2_000_000);

  private static final Semaphore MEMORY_MB = new Semaphore(BUDGET_MB, true);
  private static final long POLL_MS = 50;

  /** A cell's value, its strongest signal, and its place in the sweep. */
  private static final double BYTES_PER_CELL = 24;

  private final Run run;
  private final Quantity quantity;
  private final Layers layers;
  private final Area area;
  private final Study study;

  MapJob(Run run, Quantity quantity) {
    this.run = run;
    this.quantity = quantity;
    layers = SceneInputs.open(run, TransmitterInputs.read(run, quantity.needsPower()));
    run.reading().columns().checkAllUsed();
    area = AreaInputs.read(run, layers);
    study = ModelInputs.study(run, layers);
  }

  Area area() {
    return area;
  }

  MapResult result() {
    Grid grid = area.grid();
    int neededMb = (int) Math.min(BUDGET_MB, BYTES_PER_CELL * grid.columns() * grid.rows() / 1e6);
    try {
      // Large maps take turns, where side by side they would exhaust the server's heap.
      while (!MEMORY_MB.tryAcquire(neededMb, POLL_MS, TimeUnit.MILLISECONDS)) {
        run.progress().report(0);
      }
    } catch (InterruptedException e) {
      throw Workers.interrupted();
    }
    try {
      CoverageMap map =
          new CoverageMap(
              study,
              grid,
              quantity,
              area.radiusM(),
              run.get(ModelInputs.RECEIVER_HEIGHT),
              run.progress());
      layers.report();
      map.cautions().forEach(run.notices()::warn);
      return resultOf(map.values());
    } finally {
      MEMORY_MB.release(neededMb);
    }
  }

  MapResult resultOf(float[] values) {
    return new MapResult(area, quantity, values, layers);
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

package org.radioshed.internal.report;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.radioshed.internal.map.Progress;
import org.radioshed.internal.map.Study;
import org.radioshed.internal.map.Workers;
import org.radioshed.internal.model.PathLoss;
import org.radioshed.internal.model.Propagation;
import org.radioshed.internal.model.Sweep;
import org.radioshed.internal.scene.Angles;
import org.radioshed.internal.scene.Mast;
import org.radioshed.internal.scene.Transmitter;

/**
 * Predicts for each target, on a radial of its own, from the strongest transmitter it listens to.
 */
public final class PointPredictions {
  /** No path is followed further. */
  public static final double FARTHEST_M = 300_000;

  private static final int TARGETS_PER_TASK = 64;

  private final Study study;
  private final List<Target> targets;
  private final @Nullable Prediction[] strongest;
  private final Set<String> cautions = new LinkedHashSet<>();

  public PointPredictions(Study study, List<Target> targets, Progress progress) {
    this.study = study;
    this.targets = targets;
    strongest = new Prediction[targets.size()];
    Map<Mast, List<Integer>> masts = Transmitter.byMast(study.transmitters());
    int done = 0;
    for (Map.Entry<Mast, List<Integer>> mast : masts.entrySet()) {
      add(mast.getKey(), mast.getValue(), progress.part(done++, masts.size()));
    }
    for (Prediction prediction : strongest) {
      if (prediction != null) {
        cautions.addAll(
            study.model().cautions(prediction.transmitter().mast(), prediction.distanceM()));
        cautions.addAll(study.model().cautions(prediction.loss()));
        if (Math.hypot(prediction.distanceM(), prediction.loss().riseM) < 1) {
          cautions.add("Some paths are shorter than 1 m, from which on the models hold.");
        }
      }
    }
  }

  /** Null where the ground is unknown or no transmitter is within reach. */
  public @Nullable Prediction get(int target) {
    return strongest[target];
  }

  /** Where the model was used outside its range. */
  public Set<String> cautions() {
    return cautions;
  }

  private void add(Mast mast, List<Integer> sectors, Progress progress) {
    double[] xy = new double[2 * targets.size()];
    for (int t = 0; t < targets.size(); t++) {
      xy[2 * t] = targets.get(t).lonDeg();
      xy[2 * t + 1] = targets.get(t).latDeg();
    }
    mast.frame().fromLonLat(xy);
    int[] served =
        IntStream.range(0, targets.size())
            .filter(t -> sectors.stream().anyMatch(targets.get(t)::listensTo))
            .filter(t -> Math.hypot(xy[2 * t], xy[2 * t + 1]) <= FARTHEST_M)
            .toArray();
    if (served.length == 0) {
      return;
    }
    Envelope areaM = new Envelope();
    double reachM = 0;
    for (int t : served) {
      areaM.expandToInclude(xy[2 * t], xy[2 * t + 1]);
      reachM = Math.max(reachM, Math.hypot(xy[2 * t], xy[2 * t + 1]));
    }
    Propagation propagation =
        study.prepare(mast, areaM, reachM, progress.between(0, Study.PREPARING));
    new Workers(study.threads(), progress.between(Study.PREPARING, 1))
        .forEach(
            (served.length + TARGETS_PER_TASK - 1) / TARGETS_PER_TASK,
            () -> {
              Sweep sweep = propagation.newSweep();
              return task -> {
                int end = Math.min(served.length, (task + 1) * TARGETS_PER_TASK);
                for (int i = task * TARGETS_PER_TASK; i < end; i++) {
                  predict(sweep, sectors, served[i], xy[2 * served[i]], xy[2 * served[i] + 1]);
                }
              };
            });
  }

  private void predict(Sweep sweep, List<Integer> sectors, int t, double eastM, double northM) {
    Workers.checkpoint();
    Target target = targets.get(t);
    double rangeM = Math.hypot(eastM, northM);
    double turns = Angles.turns(eastM, northM);
    PathLoss loss = new PathLoss();
    sweep.aim(turns, rangeM);
    sweep.predict(rangeM, target.heightM(), loss);
    for (int sector : sectors) {
      if (loss.known && target.listensTo(sector)) {
        Transmitter transmitter = study.transmitters().get(sector);
        double signalDbm =
            loss.signalDbm(
                transmitter, Math.sin(2 * Math.PI * turns), Math.cos(2 * Math.PI * turns));
        Prediction best = strongest[t];
        if (best == null || signalDbm > best.signalDbm()) {
          strongest[t] =
              new Prediction(transmitter, rangeM, loss, signalDbm, study.model().shadowingDb(loss));
        }
      }
    }
  }
}

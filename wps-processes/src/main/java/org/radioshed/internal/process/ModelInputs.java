package org.radioshed.internal.process;

import java.util.List;
import java.util.Objects;
import org.radioshed.internal.input.Field;
import org.radioshed.internal.input.Layers;
import org.radioshed.internal.input.Measure;
import org.radioshed.internal.input.Range;
import org.radioshed.internal.map.Study;
import org.radioshed.internal.model.Model;
import org.radioshed.internal.model.ModelName;
import org.radioshed.internal.model.Settings;

/** The model and its settings. */
final class ModelInputs {
  static final Input<ModelName> MODEL =
      Input.choice("model", List.of(ModelName.values()), "Propagation model.");

  static final Input<Double> RECEIVER_HEIGHT =
      Input.number(
              "receiverHeightM",
              Field.HEIGHT.range(),
              "Height of the receiving antenna above the ground.")
          .withDefault("1.5");

  private static final Input<Boolean> GROUND_REFLECTION =
      Input.flag("groundReflection", true, "Whether to include the ray that the ground reflects.");

  private static final Input<Boolean> STREET_SCATTER =
      Input.flag(
          "streetScatter",
          true,
          "Whether to include the power scattered round buildings, and the loss from unmapped street clutter.");

  private static final Input<Double> EARTH_RADIUS_FACTOR =
      Input.number(
              "earthRadiusFactor",
              new Range(Measure.NUMBER, 0.3, 1e9),
              "Effective earth radius over the true one: 4/3 in standard air, and very large for a flat earth.")
          .withDefault("1.333333");

  private static final Input<Integer> THREADS =
      Input.count(
          "threads",
          1,
          4096,
          "Most threads to use; all cores if none is given. The result is the same.");

  static final List<Input<?>> ALL =
      List.of(
          RECEIVER_HEIGHT, MODEL, GROUND_REFLECTION, STREET_SCATTER, EARTH_RADIUS_FACTOR, THREADS);

  private ModelInputs() {}

  static Study study(Run run, Layers layers) {
    Model model =
        run.get(MODEL)
            .create(
                new Settings(
                    run.get(GROUND_REFLECTION),
                    run.get(STREET_SCATTER),
                    run.get(EARTH_RADIUS_FACTOR)));
    return new Study(
        layers.transmitters().list(),
        layers,
        model,
        Objects.requireNonNullElse(run.find(THREADS), Integer.MAX_VALUE));
  }
}

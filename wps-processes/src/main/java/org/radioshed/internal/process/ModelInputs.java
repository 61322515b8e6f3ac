package org.radioshed.internal.process;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.radioshed.internal.input.Field;
import org.radioshed.internal.input.Layers;
import org.radioshed.internal.input.Limit;
import org.radioshed.internal.input.Measure;
import org.radioshed.internal.input.Notices;
import org.radioshed.internal.input.Range;
import org.radioshed.internal.map.Study;
import org.radioshed.internal.model.CalibratedModel;
import org.radioshed.internal.model.Calibration;
import org.radioshed.internal.model.Model;
import org.radioshed.internal.model.ModelName;
import org.radioshed.internal.model.Settings;
import org.radioshed.internal.scene.Transmitter;

/** The model and its settings. */
final class ModelInputs {
  static final Input<ModelName> MODEL =
      Input.choice("model", List.of(ModelName.values()), "Propagation model.");

  static final Input<Object> CALIBRATION =
      Input.data(
          "calibration",
          Input.Kind.FILE,
          "The JSON result of Calibrate, which also sets the model.");

  static final Input<List<ModelName>> COMPARE =
      Input.text(
              "compare",
              "Models to set beside the chosen one, between commas, or all, or none.",
              ModelInputs::models)
          .withDefault("all");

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

  static final Input<Integer> MAX_REFLECTIONS =
      Input.count("maxReflections", 0, 12, "For rays: most wall reflections on a path.")
          .withDefault("4");

  static final Input<Integer> MAX_DIFFRACTIONS =
      Input.count("maxDiffractions", 0, 3, "For rays: most diffractions on a path.")
          .withDefault("2");

  private static final Input<Double> REFRACTIVITY_GRADIENT =
      Input.number(
              "refractivityGradient",
              new Range(Measure.NUMBER, 0, 150),
              "For p1812: fall of the refractivity over the lowest kilometre, in N-units.")
          .withDefault("45");

  private static final Input<Double> SURFACE_REFRACTIVITY =
      Input.number(
              "surfaceRefractivity",
              new Range(Measure.NUMBER, 200, 500),
              "For p1812: refractivity at sea level, in N-units.")
          .withDefault("325");

  private static final Input<Double> TIME_PERCENT =
      Input.number(
              "timePercent",
              new Range(Measure.NUMBER, 1, 50),
              "For p1812: share of the time for which the signal is exceeded.")
          .withDefault("50");

  /** The settings of every model, without the choice of one. */
  static final List<Input<?>> SETTINGS =
      List.of(
          GROUND_REFLECTION,
          STREET_SCATTER,
          EARTH_RADIUS_FACTOR,
          MAX_REFLECTIONS,
          MAX_DIFFRACTIONS,
          REFRACTIVITY_GRADIENT,
          SURFACE_REFRACTIVITY,
          TIME_PERCENT,
          THREADS);

  /** Those that ray tracing has. */
  static final List<Input<?>> RAY_SETTINGS =
      List.of(
          GROUND_REFLECTION,
          STREET_SCATTER,
          EARTH_RADIUS_FACTOR,
          MAX_REFLECTIONS,
          MAX_DIFFRACTIONS,
          THREADS);

  static final List<Input<?>> ALL =
      Inputs.join(List.of(RECEIVER_HEIGHT, MODEL, CALIBRATION), SETTINGS);

  private ModelInputs() {}

  static Settings settings(Run run) {
    run.reading()
        .limits()
        .check(
            Limit.RAY_DEPTH,
            run.get(MAX_REFLECTIONS) + run.get(MAX_DIFFRACTIONS),
            "maxReflections plus maxDiffractions");
    return new Settings(
        run.get(GROUND_REFLECTION),
        run.get(STREET_SCATTER),
        run.get(EARTH_RADIUS_FACTOR),
        run.get(MAX_REFLECTIONS),
        run.get(MAX_DIFFRACTIONS),
        new Settings.Climate(
            run.get(REFRACTIVITY_GRADIENT), run.get(SURFACE_REFRACTIVITY), run.get(TIME_PERCENT)));
  }

  static int threads(Run run) {
    return Objects.requireNonNullElse(run.find(THREADS), Integer.MAX_VALUE);
  }

  static Study study(Run run, Layers layers) {
    Calibration calibration = run.calibration();
    ModelName name = modelName(run);
    boolean scene =
        Stream.of(layers.dem(), layers.buildings(), layers.foliage(), layers.canopy())
            .anyMatch(Objects::nonNull);
    if (scene && !name.usesTerrain()) {
      run.notices()
          .warn(
              "The model "
                  + name.name().toLowerCase(Locale.ROOT)
                  + " has no loss for terrain or trees.");
    }
    Model model = name.create(settings(run));
    if (calibration == null) {
      return study(run, layers, model);
    }
    List<Transmitter> transmitters = layers.transmitters().list();
    List<String> unmeasured =
        transmitters.stream()
            .map(Transmitter::id)
            .filter(id -> !calibration.offsetsDb().containsKey(id))
            .toList();
    if (!unmeasured.isEmpty()) {
      run.notices()
          .warn(
              "calibration was not made with these transmitters, so it holds for them only in like surroundings, and they get its mean offset: "
                  + Notices.some(unmeasured)
                  + ".");
    }
    CalibratedModel calibrated = new CalibratedModel(model, calibration, transmitters);
    return new Study(
        transmitters.stream().map(calibrated::adjust).toList(), layers, calibrated, threads(run));
  }

  static ModelName modelName(Run run) {
    Calibration calibration = run.calibration();
    ModelName chosen = run.get(MODEL);
    // Forms always send a model, so the default one cannot be told from none.
    if (calibration != null && chosen != calibration.model() && chosen != ModelName.SITE) {
      throw Input.refusal(
          "model",
          chosen.name().toLowerCase(Locale.ROOT),
          calibration.model().name().toLowerCase(Locale.ROOT)
              + ", for which calibration was made,");
    } else if (calibration != null && chosen != calibration.model()) {
      run.notices()
          .note(
              "model is "
                  + calibration.model().name().toLowerCase(Locale.ROOT)
                  + ", for which calibration was made.");
    }
    return calibration == null ? chosen : calibration.model();
  }

  private static List<ModelName> models(String text) {
    if (text.matches("(?i)all|none")) {
      return text.equalsIgnoreCase("all") ? List.of(ModelName.values()) : List.of();
    }
    Input<ModelName> one = Input.choice("An item of compare", List.of(ModelName.values()), "");
    return Arrays.stream(text.split("[,;]", -1)).map(one.parser()).distinct().toList();
  }

  static Study study(Run run, Layers layers, Model model) {
    return new Study(layers.transmitters().list(), layers, model, threads(run));
  }
}

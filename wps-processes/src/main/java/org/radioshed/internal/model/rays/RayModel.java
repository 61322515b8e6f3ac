package org.radioshed.internal.model.rays;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.radioshed.internal.model.Model;
import org.radioshed.internal.model.ModelName;
import org.radioshed.internal.model.Parallel;
import org.radioshed.internal.model.Propagation;
import org.radioshed.internal.model.Settings;
import org.radioshed.internal.path.Radial;
import org.radioshed.internal.path.Surroundings;
import org.radioshed.internal.path.rays.Town;
import org.radioshed.internal.scene.LocalFrame;
import org.radioshed.internal.scene.Mast;
import org.radioshed.internal.scene.Scene;

/** Ray tracing in three dimensions by the vertical-plane method (8.3). */
public record RayModel(Settings settings) implements Model {
  @Override
  public double marginM(double reachM) {
    return PathFinder.DETOUR_M + Radial.LOOK_AHEAD_M;
  }

  @Override
  public Traced prepare(Scene scene, Mast mast, double reachM, Parallel parallel) {
    Surroundings around = settings.surroundings(scene, mast);
    Town town =
        new Town(around, mast.heightM(), settings.earthRadiusFactor() * LocalFrame.EARTH_RADIUS_M);
    Stage stage = new Stage(town, scene.buildings(), mast, settings);
    boolean cluttered = settings.streetScatter() && scene.buildings().size() > 0;
    return new Traced(
        around,
        stage,
        new ImageTree(stage, parallel),
        cluttered ? Clutter.Survey.of(stage, scene) : null);
  }

  @Override
  public List<String> cautions(Mast mast, double reachM) {
    List<String> cautions = new ArrayList<>(ModelName.SITE.create(settings).cautions(mast, reachM));
    if (reachM > Town.REACH_M) {
      cautions.add(
          "Rays are traced within 5 km of a mast; further out there is only the path over the terrain and roofs.");
    }
    return cautions;
  }

  /** A mast's image tree, whose sweeps can also list their paths. */
  public static final class Traced implements Propagation {
    private final Surroundings around;
    private final Stage stage;
    private final ImageTree tree;
    private final Clutter.@Nullable Survey survey;

    private Traced(
        Surroundings around, Stage stage, ImageTree tree, Clutter.@Nullable Survey survey) {
      this.around = around;
      this.stage = stage;
      this.tree = tree;
      this.survey = survey;
    }

    @Override
    public Surroundings surroundings() {
      return around;
    }

    @Override
    public RaySweep newSweep() {
      return new RaySweep(stage, around, tree, survey);
    }
  }
}

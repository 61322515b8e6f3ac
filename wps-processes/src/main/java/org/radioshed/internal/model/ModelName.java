package org.radioshed.internal.model;

import java.util.EnumSet;
import org.radioshed.internal.model.rays.RayModel;
import org.radioshed.internal.physics.P1812;

/** The models that a user can name. The first is the default. */
public enum ModelName {
  SITE,
  PHYSICAL_OPTICS,
  RAYS,
  WALFISCH_BERTONI,
  FREE_SPACE,
  TWO_RAY,
  HATA,
  WALFISCH_IKEGAMI,
  P1812;

  /** Whether hills cost anything in it. */
  public boolean usesTerrain() {
    return !EnumSet.of(FREE_SPACE, TWO_RAY, HATA, WALFISCH_IKEGAMI).contains(this);
  }

  public Model create(Settings settings) {
    return switch (this) {
      case SITE -> new SiteModel(settings);
      case PHYSICAL_OPTICS -> new PhysicalOpticsModel(settings);
      case WALFISCH_BERTONI -> new WalfischBertoniModel(settings);
      case RAYS -> new RayModel(settings);
      case FREE_SPACE -> new FreeSpaceModel(settings);
      case TWO_RAY -> new TwoRayModel(settings);
      case HATA -> new HataModel(settings);
      case WALFISCH_IKEGAMI -> new WalfischIkegamiModel(settings);
      case P1812 -> new P1812Model(settings);
    };
  }
}

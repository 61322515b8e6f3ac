package org.radioshed.internal.model;

/** The models that a user can name. The first is the default. */
public enum ModelName {
  SITE,
  PHYSICAL_OPTICS,
 FREE_SPACE;

  public Model create(Settings settings) {
    return switch (this) {
      case SITE -> new SiteModel(settings);
      case PHYSICAL_OPTICS -> new PhysicalOpticsModel(settings);
 case FREE_SPACE -> new FreeSpaceModel(settings);
    };
  }
}

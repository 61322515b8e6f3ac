package org.radioshed.internal.model;

/** The models that a user can name. The first is the default. */
public enum ModelName {
  SITE,
  FREE_SPACE;

  public Model create(Settings settings) {
    return switch (this) {
      case SITE -> new SiteModel(settings);
      case FREE_SPACE -> new FreeSpaceModel(settings);
    };
  }
}

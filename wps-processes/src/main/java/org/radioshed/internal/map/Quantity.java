package org.radioshed.internal.map;

import java.util.Locale;

/** What a raster holds. Each is that of the path from the cell's strongest transmitter. */
public enum Quantity {
  SIGNAL("signal_dbm"),
  FIELD_STRENGTH("field_strength_dbuv_m"),
  BEST_SERVER("best_server"),
  SINR("sinr_db"),
  PROBABILITY("probability"),
  DELAY_SPREAD("delay_spread_ns"),
  ANGLE_SPREAD("angle_spread_deg"),
  PATH_LOSS("path_loss_db"),
  TERRAIN_DIFFRACTION("terrain_db"),
  FOLIAGE_LOSS("foliage_db");

  private final String bandName;

  Quantity(String bandName) {
    this.bandName = bandName;
  }

  public String bandName() {
    return bandName;
  }

  /** The name of the shipped style that draws it. */
  public String styleName() {
    return "rf_" + name().toLowerCase(Locale.ROOT);
  }

  /** Whether it changes with a lone transmitter's power. */
  public boolean needsPower() {
    return this == SIGNAL || this == FIELD_STRENGTH || this == SINR || this == PROBABILITY;
  }

  /** Whether it exists only in a model with many paths. */
  public boolean needsRays() {
    return this == DELAY_SPREAD || this == ANGLE_SPREAD;
  }
}

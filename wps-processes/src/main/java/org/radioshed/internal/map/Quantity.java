package org.radioshed.internal.map;

import org.radioshed.internal.model.PathLoss;

/** What a raster holds. Each is that of the path from the cell's strongest transmitter. */
public enum Quantity {
  SIGNAL("signal_dbm", "rf_signal"),
  FIELD_STRENGTH("field_strength_dbuv_m", "rf_field_strength"),
  PATH_LOSS("path_loss_db", "rf_path_loss"),
  TERRAIN_DIFFRACTION("terrain_db", "rf_terrain_diffraction"),
  FOLIAGE_LOSS("foliage_db", "rf_foliage_loss");

  private final String bandName;
  private final String styleName;

  Quantity(String bandName, String styleName) {
    this.bandName = bandName;
    this.styleName = styleName;
  }

  public String bandName() {
    return bandName;
  }

  /** The name of the shipped style that draws it. */
  public String styleName() {
    return styleName;
  }

  /** Whether it changes with a lone transmitter's power. */
  public boolean needsPower() {
    return this == SIGNAL || this == FIELD_STRENGTH;
  }

  double value(PathLoss loss, double signalDbm, double fieldStrengthOffsetDb) {
    return switch (this) {
      case SIGNAL -> signalDbm;
      case FIELD_STRENGTH -> signalDbm + fieldStrengthOffsetDb;
      case PATH_LOSS -> loss.totalDb();
      case TERRAIN_DIFFRACTION -> loss.terrainDb;
      case FOLIAGE_LOSS -> loss.foliageDb;
    };
  }
}

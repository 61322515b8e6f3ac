package org.radioshed.internal.scene;

/** The direction of an antenna's electric field. */
public enum Polarization {
  VERTICAL,
  HORIZONTAL
}

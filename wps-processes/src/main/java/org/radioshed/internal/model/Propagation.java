package org.radioshed.internal.model;

import org.radioshed.internal.path.Surroundings;

/** A model made ready for one mast. It is immutable, and shared between threads. */
public interface Propagation {
  Surroundings surroundings();

  /** A sweep for the calling thread to keep. */
  Sweep newSweep();
}

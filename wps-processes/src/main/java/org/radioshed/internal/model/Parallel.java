package org.radioshed.internal.model;

import java.util.function.IntConsumer;
import java.util.function.Supplier;

/** Runs independent tasks, on as many threads as it has. */
@FunctionalInterface
public interface Parallel {
  /**
   * Runs tasks 0 to {@code count - 1} and waits for them.
   *
   * @param workers makes the worker of one thread, which may keep state between its tasks
   */
  void forEach(int count, Supplier<IntConsumer> workers);
}

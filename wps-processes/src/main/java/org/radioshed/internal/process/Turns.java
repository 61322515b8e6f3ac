package org.radioshed.internal.process;

import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.radioshed.internal.map.Progress;
import org.radioshed.internal.map.Workers;

/** Makes large runs take turns, where side by side they would exhaust a server's heap. */
final class Turns {
  /** Megabytes for the cells of the maps being computed: half of the heap. */
  static final Turns MAP_MB =
      new Turns((int) Math.min(Integer.MAX_VALUE, Runtime.getRuntime().maxMemory() / 2_000_000));

  /** Runs that trace rays, whose trees can take a third of the heap each. */
  static final Turns RAY_RUNS = new Turns(1);

  private static final long POLL_MS = 50;

  private final int total;
  private final Semaphore free;

  private Turns(int total) {
    this.total = total;
    free = new Semaphore(total, true);
  }

  /** Waits for an amount, or for all there is, and returns what gives it back. */
  Runnable take(double amount, Progress progress) {
    int taken = (int) Math.min(total, amount);
    try {
      while (!free.tryAcquire(taken, POLL_MS, TimeUnit.MILLISECONDS)) {
        progress.report(0);
      }
    } catch (InterruptedException e) {
      throw Workers.interrupted();
    }
    return () -> free.release(taken);
  }
}

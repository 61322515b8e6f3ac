package org.radioshed.internal.map;

import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.radioshed.internal.model.Parallel;

/**
 * Runs one computation's tasks on the pool that all computations share.
 *
 * <p>The pool has a thread a core. A computation queues again after each task, so a short request
 * does not wait for a long one to end.
 */
public final class Workers implements Parallel {
  private static final long REPORT_EVERY_MS = 50;
  private static final long IDLE_S = 30;
  private static final int CORES = Runtime.getRuntime().availableProcessors();
  private static final ThreadLocal<Batch> RUNNING = new ThreadLocal<>();
  private static @Nullable ThreadPoolExecutor pool;

  private final int threads;
  private final Progress progress;

  /** Workers that use at most the given number of the pool's threads at a time. */
  public Workers(int threads, Progress progress) {
    this.threads = Math.min(threads, CORES);
    this.progress = progress;
  }

  /** Ends the pool's threads. A computation under way fails; a later one starts a new pool. */
  public static synchronized void shutDown() {
    if (pool != null) {
      pool.shutdown();
      pool = null;
    }
  }

  private static synchronized ThreadPoolExecutor pool() {
    if (pool == null) {
      AtomicInteger made = new AtomicInteger();
      pool =
          new ThreadPoolExecutor(
              CORES,
              CORES,
              IDLE_S,
              TimeUnit.SECONDS,
              new LinkedBlockingQueue<>(),
              // No inherited thread locals: they would carry one caller's login to the next.
              task ->
                  daemon(new Thread(null, task, "radioshed-" + made.incrementAndGet(), 0, false)));
      pool.allowCoreThreadTimeOut(true);
    }
    return pool;
  }

  /** Keeps the thread's interrupt, and gives the exception that ends its computation. */
  public static CancellationException interrupted() {
    Thread.currentThread().interrupt();
    return new CancellationException("The computation was interrupted.");
  }

  /**
   * Ends the calling task if its batch has been given up. Long tasks call it between their steps.
   */
  public static void checkpoint() {
    Batch batch = RUNNING.get();
    if (batch != null && batch.abandoned) {
      throw new CancellationException();
    }
  }

  private static Thread daemon(Thread thread) {
    thread.setDaemon(true);
    return thread;
  }

  @Override
  public void forEach(int count, Supplier<IntConsumer> workers) {
    progress.report(0);
    Batch batch = new Batch(count, Math.min(threads, count), workers);
    try {
      while (!batch.lanes.await(REPORT_EVERY_MS, TimeUnit.MILLISECONDS)) {
        progress.report(Math.min(1, (double) batch.next.get() / count));
      }
    } catch (InterruptedException e) {
      throw interrupted();
    } finally {
      batch.abandoned = true;
      batch.next.set(count);
    }
    Throwable failure = batch.failure.get();
    if (failure instanceof Error error) {
      throw error;
    } else if (failure instanceof RuntimeException exception) {
      throw exception;
    }
  }

  private static final class Batch {
    final ThreadPoolExecutor executor = pool();
    final AtomicInteger next = new AtomicInteger();
    final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
    final CountDownLatch lanes;
    final int count;
    final Supplier<IntConsumer> workers;
    volatile boolean abandoned;

    Batch(int count, int laneCount, Supplier<IntConsumer> workers) {
      this.count = count;
      this.workers = workers;
      lanes = new CountDownLatch(laneCount);
      for (int i = 0; i < laneCount; i++) {
        executor.execute(() -> runOne(null));
      }
    }

    /** A lane makes its worker itself, which keeps two lanes' state off one cache line. */
    void runOne(@Nullable IntConsumer made) {
      RUNNING.set(this);
      try {
        int task = next.getAndIncrement();
        if (task < count) {
          IntConsumer worker = made != null ? made : workers.get();
          worker.accept(task);
          executor.execute(() -> runOne(worker));
          return;
        }
      } catch (RuntimeException | Error e) {
        failure.compareAndSet(null, e);
        next.set(count);
      } finally {
        RUNNING.remove();
      }
      lanes.countDown();
    }
  }
}

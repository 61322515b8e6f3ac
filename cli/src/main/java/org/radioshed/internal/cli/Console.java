package org.radioshed.internal.cli;

import java.io.PrintStream;
import java.time.Duration;
import me.tongfei.progressbar.ConsoleProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** Standard error: messages, and a progress bar on a terminal or a line now and then in a log. */
final class Console {
  private static final int STEPS = 100;
  private static final int WIDTH = 72;
  private static final Duration LOG_EVERY = Duration.ofSeconds(2);

  private final PrintStream err;
  private final boolean terminal;
  private @Nullable ProgressBar bar;
  private long loggedNs = System.nanoTime();

  Console(PrintStream err, boolean terminal) {
    this.err = err;
    this.terminal = terminal;
  }

  void print(String message) {
    err.println(bar == null ? message : "\r" + " ".repeat(WIDTH) + "\r" + message);
  }

  void progress(String task, double fraction) {
    if (terminal) {
      if (bar == null) {
        bar =
            new ProgressBarBuilder()
                .setTaskName(task)
                .setInitialMax(STEPS)
                .setStyle(ProgressBarStyle.ASCII)
                .setUpdateIntervalMillis(100)
                .setConsumer(new ConsoleProgressBarConsumer(err, WIDTH))
                .build();
      }
      bar.stepTo(Math.round(STEPS * fraction));
    } else if (System.nanoTime() - loggedNs > LOG_EVERY.toNanos()) {
      loggedNs = System.nanoTime();
      err.println(task + " " + Math.round(STEPS * fraction) + "%");
    }
  }

  void endProgress() {
    if (bar != null) {
      bar.close();
      bar = null;
    }
  }
}

package org.radioshed.internal.benchmarks;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.Callable;

/** What one run took. */
record Timing(double wallS, double cpuS, double peakMb) {
  /** Runs a command under GNU time. Its standard output goes to out.txt in the folder. */
  static Timing of(Path folder, List<String> command) throws IOException, InterruptedException {
    Path report = folder.resolve("time.txt");
    List<String> timed =
        new ArrayList<>(List.of("/usr/bin/time", "-o", report.toString(), "-f", "%U %S %M"));
    timed.addAll(command);
    long startNs = System.nanoTime();
    int status =
        new ProcessBuilder(timed)
            .directory(folder.toFile())
            .redirectOutput(folder.resolve("out.txt").toFile())
            .redirectError(folder.resolve("err.txt").toFile())
            .start()
            .waitFor();
    double wallS = (System.nanoTime() - startNs) / 1e9;
    if (status != 0) {
      throw new IOException(
          command.get(0)
              + " failed: "
              + Files.readString(folder.resolve("err.txt"), StandardCharsets.ISO_8859_1));
    }
    double[] used = numbers(report);
    return new Timing(wallS, used[0] + used[1], used[2] / 1024);
  }

  /** The run with the median wall time. */
  static Timing median(int runs, Callable<Timing> run) throws Exception {
    List<Timing> timings = new ArrayList<>();
    for (int i = 0; i < runs; i++) {
      timings.add(run.call());
    }
    timings.sort(Comparator.comparingDouble(Timing::wallS));
    return timings.get(runs / 2);
  }

  static double[] numbers(Path file) throws IOException {
    return Arrays.stream(Files.readString(file).strip().split("\\s+"))
        .mapToDouble(Double::parseDouble)
        .toArray();
  }
}

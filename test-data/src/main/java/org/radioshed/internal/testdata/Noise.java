package org.radioshed.internal.testdata;

/** Smooth gradient noise of a few octaves, roughly between -1 and 1. */
record Noise(long seed, double wavelengthM, int octaves) {
  double at(double xM, double yM) {
    double x = xM / wavelengthM;
    double y = yM / wavelengthM;
    double sum = 0;
    for (int octave = 0; octave < octaves; octave++) {
      sum += 1.5 * octave(x, y) / (1 << octave);
      // Turning each octave hides the lattice.
      double turnedX = 1.6 * x - 1.2 * y + 17.3;
      y = 1.2 * x + 1.6 * y + 5.1;
      x = turnedX;
    }
    return sum;
  }

  /** Rises from 0 at {@code t <= 0} to 1 at {@code t >= 1}, level at both ends. */
  static double smoothStep(double t) {
    double clamped = Math.max(0, Math.min(1, t));
    return clamped * clamped * (3 - 2 * clamped);
  }

  private double octave(double x, double y) {
    long west = (long) Math.floor(x);
    long south = (long) Math.floor(y);
    double sum = 0;
    for (long i = west; i <= west + 1; i++) {
      for (long j = south; j <= south + 1; j++) {
        long hash = (seed + i * 73_856_093L + j * 19_349_663L) * 0x9E3779B97F4A7C15L;
        hash = (hash ^ (hash >>> 31)) * 0xBF58476D1CE4E5B9L;
        double dx = x - i;
        double dy = y - j;
        double slope = (short) (hash >>> 48) * dx + (short) (hash >>> 32) * dy;
        sum +=
            slope / Short.MAX_VALUE * smoothStep(1 - Math.abs(dx)) * smoothStep(1 - Math.abs(dy));
      }
    }
    return sum;
  }
}

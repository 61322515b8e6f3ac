package org.radioshed.internal.testdata;

import java.util.Random;

/**
 * Seeded draws from a range, using only the method of {@link Random} whose algorithm is specified.
 */
final class Dice {
  private final Random random;

  Dice(long seed) {
    random = new Random(seed);
  }

  double between(double low, double high) {
    return low + (high - low) * random.nextDouble();
  }

  /** A whole number from {@code low} up to, but not including, {@code high}. */
  int whole(int low, int high) {
    return (int) Math.floor(between(low, high));
  }

  boolean chance(double probability) {
    return random.nextDouble() < probability;
  }
}

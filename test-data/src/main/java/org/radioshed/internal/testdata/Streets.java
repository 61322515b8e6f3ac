package org.radioshed.internal.testdata;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;

/** Lays long streets along the valley, and cross streets between them that seldom line up. */
final class Streets {
  private static final double[] LONG_STREETS_ACROSS_M = {16, 104, 186, 270, 346, 420, 492, 562};
  private static final double HALF_WIDTH_M = 7;
  private static final Noise WANDER = new Noise(21, 430, 1);
  private static final Noise SKEW = new Noise(22, 380, 1);

  private Streets() {}

  static List<Block> blocks() {
    Dice dice = new Dice(23);
    List<Block> blocks = new ArrayList<>();
    for (int side : new int[] {1, -1}) {
      for (int strip = 1; strip < LONG_STREETS_ACROSS_M.length; strip++) {
        double oneM = side * LONG_STREETS_ACROSS_M[strip - 1];
        double otherM = side * LONG_STREETS_ACROSS_M[strip];
        double southM = Math.min(oneM, otherM);
        double northM = Math.max(oneM, otherM);
        double westM = dice.between(60, 140);
        while (westM < Terrain.WIDTH_M - 200) {
          double eastM = westM + dice.between(78, 135);
          blocks.add(
              new Block(
                      List.of(
                          junction(westM, southM),
                          junction(eastM, southM),
                          junction(eastM, northM),
                          junction(westM, northM)))
                  .inset(HALF_WIDTH_M));
          westM = eastM;
        }
      }
    }
    return blocks;
  }

  private static Coordinate junction(double alongM, double acrossM) {
    return Valley.at(
        alongM + 42 * SKEW.at(alongM, acrossM), acrossM + 30 * WANDER.at(alongM, acrossM));
  }
}

package org.radioshed.internal.physics;

/**
 * Diffraction past any number of edges in the vertical plane, in time linear in their number.
 *
 * <p>The edges are described against the taut string from source to receiver: each either bends the
 * string or lies below it by a clearance. The loss has two parts.
 *
 * <ul>
 *   <li><b>Bending.</b> Each bend costs a knife edge's loss beyond grazing. It also narrows the
 *       band above the edge that carries the field, so that the next edge sees a nearer source. The
 *       band's width is kept as the distance of a point source with the same Fresnel zone.
 *   <li><b>Grazing.</b> An edge on or just below the string costs up to 6 dB, less what it shares
 *       with its neighbours. Two edges share more, the less the Fresnel zone changes between them.
 * </ul>
 *
 * <p>The result is exact for one edge and for coincident edges, and tends to the product of the GTD
 * coefficients deep in the shadow of separate edges (5.5). It follows the field over even rows
 * (6.3, 6.4) and the decay round a hill (7.2), and is continuous as an edge rises through the
 * string. See docs/theory.md.
 *
 * <p>An instance holds working arrays, so it belongs to one thread.
 */
public final class MultipleEdges {
  /** The group of an edge that is an obstacle of its own. */
  public static final int ALONE = -1;

  private final double twoOverWavelength;

  private int count;
  private double[] positionM = new double[0];
  private double[] level = new double[0];
  private double[] narrowing = new double[0];
  private double[] behindM = new double[0];
  private double[] spread = new double[0];
  private double[] stackLevel = new double[0];
  private double[] stackShare = new double[0];

  private double lastBehindM;
  private double lastCarriedV;
  private double lastV;

  public MultipleEdges(double wavelengthM) {
    twoOverWavelength = 2 / wavelengthM;
  }

  /**
   * The power gain relative to free space.
   *
   * @param count the number of edges
   * @param positionM each edge's distance along the string, not decreasing, within (0, lengthM)
   * @param bendRad the angle through which the string turns there; zero for an edge below it
   * @param clearanceM how far the edge lies below the string
   * @param weight from 0 to 1, how much of a knife edge an edge below the string is
   * @param group neighbours of one group, such as the corners of a roof, graze as a single edge
   */
  public double gain(
      int count,
      double[] positionM,
      double[] bendRad,
      double[] clearanceM,
      double[] weight,
      int[] group,
      double lengthM) {
    if (count == 0) {
      return 1;
    }
    this.count = count;
    this.positionM = positionM;
    reserve();
    double field = bendForward(bendRad, lengthM);
    if (count == 1 && bendRad[0] > 0) {
      return 0.25 * field * field;
    }
    measureBackward(clearanceM, weight, lengthM);
    return field * field * Decibels.gain(grazingDb(group));
  }

  /**
   * The field at another receiver behind the last bend of the preceding call, relative to the field
   * at that call's receiver. A receiver out of the shadow counts as on its boundary.
   */
  public double relativeFieldBehindLastBend(double bendRad, double distanceM) {
    double v =
        lastCarriedV
            + Math.max(0, bendRad) * vPerRad(reduced(lastBehindM, distanceM), lastCarriedV);
    return KnifeEdge.field(v) / KnifeEdge.field(lastV);
  }

  /** Returns the field's factor for all bends, and notes how the band widens between edges. */
  private double bendForward(double[] bendRad, double lengthM) {
    double field = 1;
    double widthM = 0;
    double carriedV = 0;
    double previousM = 0;
    for (int i = 0; i < count; i++) {
      double arrivingM = widthM + positionM[i] - previousM;
      previousM = positionM[i];
      behindM[i] = arrivingM;
      spread[i] = widthM / arrivingM;
      // The shadow of the bends so far fades as the band widens again.
      carriedV *= spread[i];
      widthM = arrivingM;
      narrowing[i] = 1;
      if (bendRad[i] > 0) {
        double remainingM = lengthM - positionM[i];
        double v = carriedV + bendRad[i] * vPerRad(reduced(arrivingM, remainingM), carriedV);
        double factor = KnifeEdge.field(v) / KnifeEdge.field(carriedV);
        field *= factor;
        narrowing[i] = factor * factor;
        widthM = narrowed(arrivingM, remainingM, narrowing[i]);
        lastBehindM = arrivingM;
        lastCarriedV = carriedV;
        lastV = v;
        carriedV = v;
      }
    }
    return field;
  }

  /**
   * Finds each edge's grazing loss alone, in the Fresnel zone that the bends on both sides leave.
   */
  private void measureBackward(double[] clearanceM, double[] weight, double lengthM) {
    double widthM = 0;
    double previousM = lengthM;
    for (int i = count - 1; i >= 0; i--) {
      double aheadM = widthM + previousM - positionM[i];
      previousM = positionM[i];
      if (i + 1 < count) {
        spread[i + 1] *= widthM / aheadM;
      }
      if (clearanceM[i] > 0) {
        double v = -clearanceM[i] * Math.sqrt(twoOverWavelength / reduced(behindM[i], aheadM));
        level[i] = v <= KnifeEdge.CLEAR_V ? 0 : weight[i] * Math.max(0, KnifeEdge.lossDb(v));
        widthM = aheadM;
      } else {
        level[i] = KnifeEdge.GRAZING_LOSS_DB;
        widthM = narrowed(aheadM, positionM[i], narrowing[i]);
      }
    }
  }

  /**
   * Adds the edges' losses. At each level of loss, an edge is excused the share that it has in
   * common with the previous edge to reach that level, so a low edge between two high ones changes
   * nothing. The stack holds the earlier edges that no later one has topped.
   */
  private double grazingDb(int[] group) {
    double totalDb = 0;
    int top = -1;
    for (int i = 0; i < count; i++) {
      double share = i > 0 && group[i] != ALONE && group[i] == group[i - 1] ? 1 : share(spread[i]);
      double coveredDb = 0;
      totalDb += level[i];
      while (top >= 0) {
        totalDb -= share * (Math.min(stackLevel[top], level[i]) - coveredDb);
        if (stackLevel[top] > level[i]) {
          break;
        }
        coveredDb = stackLevel[top];
        share *= stackShare[top--];
      }
      stackLevel[++top] = level[i];
      stackShare[top] = share;
    }
    return totalDb;
  }

  /**
   * The power 5/8 gives the 1/M of even rows (6.4) to 1.1 dB up to M = 50, and the decay of 7.2.
   */
  private static double share(double spread) {
    double root = Math.sqrt(spread);
    return root * Math.sqrt(Math.sqrt(root));
  }

  private double vPerRad(double reducedM, double carriedV) {
    return Math.sqrt(twoOverWavelength * reducedM) * 0.5 / KnifeEdge.field(carriedV);
  }

  private static double reduced(double aM, double bM) {
    return aM * bM / (aM + bM);
  }

  /** The width whose reduced distance with {@code otherM} is smaller by the given factor. */
  private static double narrowed(double widthM, double otherM, double factor) {
    return factor * widthM * otherM / (otherM + (1 - factor) * widthM);
  }

  private void reserve() {
    if (level.length < count) {
      int size = 2 * count + 32;
      level = new double[size];
      narrowing = new double[size];
      behindM = new double[size];
      spread = new double[size];
      stackLevel = new double[size];
      stackShare = new double[size];
    }
  }
}

package org.radioshed.internal.path;

import java.util.Arrays;

/**
 * The upper outline of stretches that may overlap, as disjoint spans in order of range. Where
 * stretches overlap the highest level wins.
 */
public final class Skyline {
  /** A gap this narrow is a sliver from digitising, not a street. */
  private static final double SLIVER_M = 0.5;

  private double[] crossingsM = new double[16];
  private int crossings;
  private final Spans added = new Spans();
  private final Spans spans = new Spans();
  private int[] open = new int[16];

  public int size() {
    return spans.count;
  }

  public double startM(int span) {
    return spans.startM[span];
  }

  public double endM(int span) {
    return spans.endM[span];
  }

  public double levelM(int span) {
    return spans.levelM[span];
  }

  /** The polygon that the span belongs to. */
  public int owner(int span) {
    return spans.owner[span];
  }

  /** Whether the span goes on from the one before it. */
  public boolean adjoinsPrevious(int span) {
    return span > 0 && spans.startM[span] - spans.endM[span - 1] < SLIVER_M;
  }

  void clear() {
    added.count = 0;
  }

  /** Notes where the radial's line crosses the current polygon; behind the site is ignored. */
  void addCrossing(double atM) {
    if (atM > 0) {
      if (crossings == crossingsM.length) {
        crossingsM = Arrays.copyOf(crossingsM, 2 * crossings);
      }
      crossingsM[crossings++] = atM;
    }
  }

  /** Turns the crossings into stretches. An odd number of them means that the site is inside. */
  void closePolygon(double levelM, int owner) {
    Arrays.sort(crossingsM, 0, crossings);
    for (int i = 1 - crossings % 2; i < crossings; i += 2) {
      add(i == 0 ? 0 : crossingsM[i - 1], crossingsM[i], levelM, owner);
    }
    crossings = 0;
  }

  void add(double startM, double endM, double levelM, int owner) {
    if (endM > startM) {
      added.insert(startM, endM, levelM, owner);
    }
  }

  /** Sweeps along the stretches that were added, and makes the spans. */
  void flatten() {
    spans.count = 0;
    if (open.length < added.count) {
      open = new int[2 * added.count];
    }
    int opened = 0;
    int next = 0;
    double atM = 0;
    while (next < added.count || opened > 0) {
      if (opened == 0) {
        atM = added.startM[next];
      }
      while (next < added.count && added.startM[next] <= atM) {
        open[opened++] = next++;
      }
      int top = open[0];
      for (int k = 1; k < opened; k++) {
        top = added.levelM[open[k]] > added.levelM[top] ? open[k] : top;
      }
      double untilM =
          next < added.count ? Math.min(added.endM[top], added.startM[next]) : added.endM[top];
      spans.append(atM, untilM, added.levelM[top], added.owner[top]);
      atM = untilM;
      int kept = 0;
      for (int k = 0; k < opened; k++) {
        if (added.endM[open[k]] > atM) {
          open[kept++] = open[k];
        }
      }
      opened = kept;
    }
  }

  private static final class Spans {
    double[] startM = new double[64];
    double[] endM = new double[64];
    double[] levelM = new double[64];
    int[] owner = new int[64];
    int count;

    /** Extends the last span if this one only continues it. */
    void append(double fromM, double toM, double atLevelM, int of) {
      int last = count - 1;
      if (last >= 0 && endM[last] == fromM && levelM[last] == atLevelM && owner[last] == of) {
        endM[last] = toM;
      } else {
        insert(fromM, toM, atLevelM, of);
      }
    }

    /** Keeps the order of starts, in which stretches nearly arrive. */
    void insert(double fromM, double toM, double atLevelM, int of) {
      if (count == startM.length) {
        startM = Arrays.copyOf(startM, 2 * count);
        endM = Arrays.copyOf(endM, 2 * count);
        levelM = Arrays.copyOf(levelM, 2 * count);
        owner = Arrays.copyOf(owner, 2 * count);
      }
      int i = count++;
      for (; i > 0 && startM[i - 1] > fromM; i--) {
        startM[i] = startM[i - 1];
        endM[i] = endM[i - 1];
        levelM[i] = levelM[i - 1];
        owner[i] = owner[i - 1];
      }
      startM[i] = fromM;
      endM[i] = toM;
      levelM[i] = atLevelM;
      owner[i] = of;
    }
  }
}

package org.lobsterpot.internal.solve;

import java.util.Arrays;
import org.lobsterpot.internal.grid.Board;

/** For each step of the DP, the states that have been searched to the end. */
final class ClosedSets {
  private static final int NONE = 0;

  /** Entry e holds {@code states[e]} and links to {@code older[e]}. Entry 0 is never used. */
  private long[] states = new long[256];

  private int[] older = new int[256];
  private int[] newest = new int[0];
  private int size;

  void reset(int steps) {
    if (newest.length < steps) {
      newest = new int[steps];
    } else {
      Arrays.fill(newest, 0, steps, NONE);
    }
    size = 1;
  }

  void add(int step, long state) {
    if (size == states.length) {
      states = Arrays.copyOf(states, 2 * size);
      older = Arrays.copyOf(older, 2 * size);
    }
    states[size] = state;
    older[size] = newest[step];
    newest[step] = size++;
  }

  boolean hasSupersetOf(int step, long state) {
    for (int entry = newest[step]; entry != NONE; entry = older[entry]) {
      if (Board.isSubset(state, states[entry])) {
        return true;
      }
    }
    return false;
  }

  boolean has(int step, long state) {
    for (int entry = newest[step]; entry != NONE; entry = older[entry]) {
      if (state == states[entry]) {
        return true;
      }
    }
    return false;
  }
}

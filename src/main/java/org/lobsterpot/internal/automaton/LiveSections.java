package org.lobsterpot.internal.automaton;

import java.util.Arrays;
import org.lobsterpot.internal.model.Section;

/** For each state of an automaton, the sections that do not kill it. */
public final class LiveSections {
  private final int[][] byState;

  public LiveSections(Automaton automaton) {
    byState = new int[automaton.states()][];
    int[] live = new int[Section.COUNT];
    for (int state = 0; state < byState.length; state++) {
      int count = 0;
      for (int section = 0; section < Section.COUNT; section++) {
        if (automaton.step(state, section) != Automaton.DEAD) {
          live[count++] = section;
        }
      }
      byState[state] = Arrays.copyOf(live, count);
    }
  }

  /** Ascending. The array is shared and must not be changed. */
  public int[] of(int state) {
    return byState[state];
  }
}

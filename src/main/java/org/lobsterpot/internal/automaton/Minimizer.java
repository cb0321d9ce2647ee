package org.lobsterpot.internal.automaton;

import java.util.Arrays;
import java.util.List;
import org.lobsterpot.internal.model.Section;

/** Moore's algorithm: O(states × sections) a round, and few rounds, since frontiers forget fast. */
final class Minimizer {
  private Minimizer() {}

  /** Takes each state's targets by section. Row 0 is the dead state and row 1 the start. */
  static Automaton minimize(List<int[]> rows) {
    int[] classOf = new int[rows.size()];
    Arrays.fill(classOf, Automaton.START, classOf.length, Automaton.START);
    int classes = 0;
    while (true) {
      Numbering<Ints> signatures = new Numbering<>();
      int[] finer = new int[rows.size()];
      for (int state = 0; state < finer.length; state++) {
        int[] row = rows.get(state);
        int[] signature = new int[Section.COUNT + 1];
        for (int section = 0; section < Section.COUNT; section++) {
          signature[section] = classOf[row[section]];
        }
        signature[Section.COUNT] = classOf[state];
        finer[state] = signatures.numberOf(new Ints(signature));
      }
      // Classes are numbered by their first state, so an unchanged partition keeps its numbers.
      if (signatures.size() == classes) {
        return tabulate(signatures);
      }
      classes = signatures.size();
      classOf = finer;
    }
  }

  private static Automaton tabulate(Numbering<Ints> signatures) {
    if (signatures.size() > Character.MAX_VALUE) {
      throw new IllegalStateException(
          signatures.size() + " states are past the limit of " + (int) Character.MAX_VALUE);
    }
    char[] targets = new char[signatures.size() * Section.COUNT];
    for (int i = 0; i < targets.length; i++) {
      targets[i] = (char) signatures.key(i / Section.COUNT).values[i % Section.COUNT];
    }
    return new Automaton(targets);
  }
}

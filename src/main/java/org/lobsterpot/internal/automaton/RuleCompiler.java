package org.lobsterpot.internal.automaton;

import java.util.ArrayList;
import java.util.List;
import org.lobsterpot.internal.grid.Rule;
import org.lobsterpot.internal.model.Section;

/** Compiles the DP for a rule: frontiers, merged by simulation, then subsets, then minimised. */
final class RuleCompiler {
  private RuleCompiler() {}

  static Automaton compile(Rule rule) {
    Simulation simulation = Simulation.of(FrontierExplorer.explore(rule));
    return Minimizer.minimize(subsets(simulation));
  }

  /** The subset construction, over antichains. */
  static List<int[]> subsets(Simulation simulation) {
    Numbering<Ints> subsets = new Numbering<>();
    subsets.numberOf(Ints.EMPTY);
    subsets.numberOf(new Ints(new int[] {0}));
    Antichain best = new Antichain(simulation);
    List<int[]> rows = new ArrayList<>();
    while (rows.size() < subsets.size()) {
      int[] row = new int[Section.COUNT];
      for (int section = 0; section < Section.COUNT; section++) {
        for (int state : subsets.key(rows.size()).values) {
          for (int target : simulation.merged().targets(state, section)) {
            best.add(target);
          }
        }
        row[section] = subsets.numberOf(best.drain());
      }
      rows.add(row);
    }
    return rows;
  }
}

package org.lobsterpot.internal.cli;

import org.lobsterpot.internal.format.UdcrgenCsv;
import org.lobsterpot.internal.grid.Rule;
import org.lobsterpot.internal.solve.Algorithm;
import org.lobsterpot.internal.solve.Dp;
import org.lobsterpot.internal.solve.DrawingSolver;
import org.lobsterpot.internal.solve.Greedy;

/** One of udcrgen's grid algorithms, with the rule that its drawings obey. */
record UdcrgenSolver(Algorithm algorithm, Rule rule, DrawingSolver solver) {
  static UdcrgenSolver of(Algorithm algorithm) {
    return algorithm.isExact()
        ? new UdcrgenSolver(algorithm, Rule.MONOTONE, new Dp(Rule.MONOTONE))
        : new UdcrgenSolver(algorithm, Rule.ANY, new Greedy(algorithm));
  }

  UdcrgenCsv.Method method() {
    return UdcrgenCsv.Method.of(algorithm);
  }
}

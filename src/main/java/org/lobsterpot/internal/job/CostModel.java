package org.lobsterpot.internal.job;

import org.lobsterpot.internal.solve.Algorithm;
import org.lobsterpot.internal.space.Experiment;
import org.lobsterpot.internal.space.Space;

/**
 * Rough costs on one current core, by which work is cut into pieces. An error here changes how long
 * a piece takes and nothing else.
 */
final class CostModel {
  private CostModel() {}

  /** For one unit of {@link Planner#work}. */
  static double seconds(Experiment experiment, int spine) {
    if (experiment.countsInBulk()) {
      return experiment.findsObstructions() ? 12e-9 : 2e-9;
    }
    double nanos = experiment.rows() ? 200 + 4 * spine : 20;
    for (Algorithm algorithm : experiment.algorithms()) {
      nanos += experiment.timing() ? 60 : 5;
      if (algorithm == Algorithm.DP) {
        nanos += 150 * spine;
      } else if (!algorithm.isExact() && experiment.timing()) {
        nanos += 25 * spine;
      }
    }
    return 1e-9 * (nanos + (experiment.space() == Space.SAMPLE ? 200 * spine : 0));
  }
}

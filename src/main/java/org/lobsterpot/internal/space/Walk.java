package org.lobsterpot.internal.space;

import org.lobsterpot.internal.automaton.Automata;
import org.lobsterpot.internal.automaton.Cursor;
import org.lobsterpot.internal.grid.Rule;
import org.lobsterpot.internal.solve.Algorithm;
import org.lobsterpot.internal.solve.Dp;
import org.lobsterpot.internal.solve.Greedy;
import org.lobsterpot.internal.solve.Solver;

/** Runs an experiment on one slice of its space. This is all that a task does, bar writing. */
public final class Walk {
  private Walk() {}

  public static Effort run(
      Experiment experiment, Slice slice, ObstructionIndex index, RowSink sink) {
    Effort effort = new Effort();
    if (slice.isEmpty()) {
      return effort;
    }
    int spine = slice.spine();
    Judge judge =
        new Evaluator(
            experiment,
            algorithm -> primed(solver(algorithm, experiment.timing(), spine), spine),
            experiment.usesBroadcast() ? index.scanner(spine) : null,
            sink,
            effort);
    switch (experiment.space()) {
      case THESIS -> new ThesisWalk(slice, judge).run();
      case SAMPLE -> SampleWalk.run(experiment, slice, judge);
      case COMPLETE -> {
        boolean findsObstructions = experiment.findsObstructions();
        BulkCounter bulk = experiment.countsInBulk() ? new BulkCounter(spine) : null;
        Judge fastest =
            experiment.carriesVerdicts()
                ? new CarriedJudge(judge, bulk, spine, findsObstructions)
                : judge;
        new CompleteWalk(slice, fastest, effort, findsObstructions).run();
        if (bulk != null) {
          bulk.report(experiment, sink, effort);
        }
      }
    }
    return effort;
  }

  /** A solver sizes its memory in its first call, which must not count against a lobster. */
  private static Solver primed(Solver solver, int spine) {
    solver.accepts(new int[spine], spine);
    return solver;
  }

  /** Without the clock, all but {@code dp} carry their state from one lobster to the next. */
  private static Solver solver(Algorithm algorithm, boolean timing, int spine) {
    return switch (algorithm) {
      case DP -> new Dp(Rule.MONOTONE);
      case AUTOMATON ->
          timing ? Automata.of(Rule.MONOTONE) : new Cursor(Automata.of(Rule.MONOTONE), spine);
      case DFS, BFS -> timing ? new Greedy(algorithm) : new Cursor(Automata.of(algorithm), spine);
      case DFS_FREE, BFS_FREE ->
          timing ? new Greedy(algorithm) : Greedy.carryingPrefixes(algorithm);
    };
  }
}

package org.lobsterpot.internal.job.space;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.lobsterpot.internal.core.automaton.Automata;
import org.lobsterpot.internal.core.automaton.Cursor;
import org.lobsterpot.internal.core.grid.Rule;
import org.lobsterpot.internal.core.heuristics.Registry;
import org.lobsterpot.internal.core.model.Lobster;
import org.lobsterpot.internal.core.solve.Algorithm;
import org.lobsterpot.internal.core.solve.HeuristicSolver;
import org.lobsterpot.internal.core.solve.Solver;
import org.lobsterpot.internal.core.solve.Verdict;
import org.lobsterpot.internal.core.solve.dp.Dp;
import org.lobsterpot.internal.core.solve.search.OpenGrid;
import org.lobsterpot.internal.core.solve.search.Outcome;

/**
 * The oracle that runs the experiment's algorithms on each lobster, timing and comparing them. The
 * exact solvers run when a lobster is decided. The heuristics wait until it becomes a row, except
 * in {@code thesis} or when they are to go first. Two results that cannot both be true throw a
 * {@link ContradictionException}.
 */
final class SolverOracle implements WalkOracle {
  private final Experiment experiment;
  private final List<Algorithm> algorithms;
  private final Solver[] solvers;
  private final Stopwatch[] stopwatches;

  /** An exact solver for what is off the walk's path, so that the others keep their state. */
  private final Solver checker;

  private final RowSink sink;
  private final PruningCounters counters;
  private final Evaluation row;

  /** The algorithms are sorted: exact solvers, then monotone heuristics, then free ones. */
  private final int firstHeuristic;

  private final int firstFree;

  /** The algorithms before this one have already run on the lobster that was decided last. */
  private int firstPending;

  SolverOracle(Walk walk, Function<Algorithm, Solver> factory) {
    experiment = walk.experiment();
    sink = walk.sink();
    counters = walk.counters();
    algorithms = experiment.algorithms();
    solvers = algorithms.stream().map(factory).toArray(Solver[]::new);
    stopwatches = new Stopwatch[solvers.length];
    Arrays.setAll(stopwatches, i -> Stopwatch.of(algorithms.get(i), solvers[i]));
    firstHeuristic = (int) algorithms.stream().filter(Algorithm::isExact).count();
    firstFree = (int) algorithms.stream().filter(algorithm -> !algorithm.isFreeHeuristic()).count();
    checker = factory.apply(algorithms.get(firstHeuristic - 1));
    row = new Evaluation(solvers.length);
  }

  /** Without the clock, all but {@code dp} may carry their state from one lobster to the next. */
  static Solver solver(Algorithm algorithm, Experiment experiment, int spine) {
    boolean timing = experiment.timing();
    Rule rule = experiment.rule().monotonePart();
    Solver solver;
    if (!algorithm.isExact()) {
      solver = timing ? Registry.of(algorithm).fresh() : Registry.of(algorithm).carrying(spine);
    } else if (algorithm.equals(Algorithm.DP)) {
      solver = new Dp(rule);
    } else {
      solver = timing ? Automata.of(rule) : new Cursor(Automata.of(rule), spine);
    }
    // A solver sizes its memory in its first call, which must not count against a lobster.
    solver.accepts(new int[spine], spine);
    return solver;
  }

  @Override
  public Verdict decide(int[] sections, int length) {
    firstPending = firstHeuristic;
    if (experiment.heuristicFirst()) {
      while (firstPending < firstFree) {
        int heuristic = firstPending++;
        run(heuristic, heuristic + 1, sections, length);
        if (row.accepted[heuristic]) {
          counters.heuristicSettled++;
          counters.sparedCalls++;
          decidedWithoutSolver(true, heuristic);
          return Verdict.YES;
        }
      }
    }
    counters.solverCalls++;
    // Each lobster of thesis becomes a row, and running all at once spares a reading of the clock.
    boolean atOnce = experiment.space() == Space.THESIS && !experiment.heuristicFirst();
    int upTo = atOnce ? solvers.length : firstHeuristic;
    run(0, upTo, sections, length);
    firstPending = Math.max(firstPending, upTo);
    if (row.accepted[0] != row.accepted[firstHeuristic - 1]) {
      throw new ContradictionException(sections, length, "dp and automaton differ");
    }
    row.dpStates = solvers[0] instanceof Dp dp ? dp.states() : Evaluation.UNMEASURED;
    row.decidedBy = 0;
    row.embeddable = row.accepted[0];
    if (row.embeddable || !experiment.rule().mayTurnBack()) {
      return Verdict.of(row.embeddable);
    }
    Verdict verdict = search(Lobster.of(Arrays.copyOf(sections, length)));
    row.decidedBy = Evaluation.SEARCH;
    row.embeddable = verdict == Verdict.YES;
    Arrays.fill(row.accepted, 0, firstHeuristic, row.embeddable);
    return verdict;
  }

  Verdict search(Lobster lobster) {
    Outcome outcome = OpenGrid.search(lobster, Rule.ANY, experiment.workLimit());
    return outcome instanceof Outcome.WorkLimitReached
        ? Verdict.UNKNOWN
        : Verdict.of(outcome instanceof Outcome.Drawn);
  }

  /** Stands in for {@link #decide} on a lobster that contains a shorter obstruction. */
  void decideByDominance() {
    firstPending = firstHeuristic;
    decidedWithoutSolver(false, Evaluation.DOMINANCE);
  }

  private void decidedWithoutSolver(boolean embeddable, int decidedBy) {
    Arrays.fill(row.accepted, 0, firstHeuristic, embeddable);
    Arrays.fill(row.nanos, 0, firstHeuristic, Evaluation.UNMEASURED);
    row.dpStates = Evaluation.UNMEASURED;
    row.decidedBy = decidedBy;
    row.embeddable = embeddable;
  }

  @Override
  public void record(int[] sections) {
    run(firstPending, solvers.length, sections, sections.length);
    for (int i = firstHeuristic; !row.embeddable && i < solvers.length; i++) {
      if (row.accepted[i] && algorithms.get(i).rule().implies(experiment.rule())) {
        throw new ContradictionException(
            sections,
            sections.length,
            algorithms.get(i).label() + " draws it, but the exact verdict is no");
      }
    }
    for (int i = firstHeuristic; experiment.rows() && i < solvers.length; i++) {
      if (!row.accepted[i]) {
        row.stuck[i] = ((HeuristicSolver) solvers[i]).stuckSection(sections, sections.length);
      }
    }
    row.sections = sections;
    row.proper = Lobster.isProper(sections);
    row.vertices = Lobster.vertices(sections, sections.length);
    sink.accept(row);
  }

  /** Runs the algorithms with the indices in {@code [from, to)}. */
  private void run(int from, int to, int[] sections, int length) {
    boolean timing = experiment.timing();
    // One reading of the clock ends a call and starts the next.
    long start = timing && from < to ? System.nanoTime() : 0;
    for (int i = from; i < to; i++) {
      start = timing ? stopwatches[i].mark(start) : 0;
      row.accepted[i] = solvers[i].accepts(sections, length);
      if (timing) {
        long end = System.nanoTime();
        row.nanos[i] = end - start;
        start = stopwatches[i].mark(end);
      }
    }
    for (int i = from; timing && i < to; i++) {
      row.nanos[i] = stopwatches[i].review(row.nanos[i], sections, length);
    }
  }

  @Override
  public Verdict check(int[] sections, int length) {
    counters.solverCalls++;
    boolean accepted = checker.accepts(sections, length);
    return accepted || !experiment.rule().mayTurnBack()
        ? Verdict.of(accepted)
        : search(Lobster.of(Arrays.copyOf(sections, length)));
  }
}

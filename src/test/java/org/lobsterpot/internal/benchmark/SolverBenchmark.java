package org.lobsterpot.internal.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.lobsterpot.internal.automaton.Automata;
import org.lobsterpot.internal.grid.Rule;
import org.lobsterpot.internal.model.Labelled;
import org.lobsterpot.internal.model.SpineRange;
import org.lobsterpot.internal.solve.Algorithm;
import org.lobsterpot.internal.solve.Dp;
import org.lobsterpot.internal.solve.Greedy;
import org.lobsterpot.internal.solve.Improvement;
import org.lobsterpot.internal.solve.Solver;
import org.lobsterpot.internal.space.Experiment;
import org.lobsterpot.internal.space.ObstructionIndex;
import org.lobsterpot.internal.space.Planner;
import org.lobsterpot.internal.space.Shard;
import org.lobsterpot.internal.space.Space;
import org.lobsterpot.internal.space.Walk;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Mean time for a lobster of the {@code thesis} space at length 5, in the order of its walk. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(2)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
public class SolverBenchmark {
  private static final int SPINE = 5;
  private static final int LOBSTERS = 135_288;

  @State(Scope.Thread)
  public static class Workload {
    /** An algorithm, or the DP without one of its improvements. */
    @Param({
      "dp",
      "automaton",
      "dfs-free",
      "bfs-free",
      "dfs",
      "bfs",
      "no-early-exit",
      "no-mirroring",
      "no-reachability",
      "no-domination"
    })
    public String name;

    Solver solver;
    final List<int[]> lobsters = new ArrayList<>();

    @Setup
    public void prepare() {
      Experiment thesis =
          new Experiment(
              Space.THESIS,
              new SpineRange(SPINE, SPINE),
              List.of(Algorithm.AUTOMATON),
              false,
              false,
              false,
              true,
              false,
              0,
              0,
              null,
              Shard.WHOLE);
      Walk.run(
          thesis,
          Planner.of(thesis, SPINE).whole(),
          ObstructionIndex.EMPTY,
          row -> lobsters.add(row.sections.clone()));
      assertThat(lobsters).hasSize(LOBSTERS);
      solver =
          switch (name) {
            case "dp" -> new Dp(Rule.MONOTONE);
            case "automaton" -> Automata.of(Rule.MONOTONE);
            default ->
                name.startsWith("no-")
                    ? new Dp(
                        Rule.MONOTONE,
                        EnumSet.complementOf(
                            EnumSet.of(
                                Labelled.parse(
                                    Improvement.class, "improvement", name.substring(3)))))
                    : new Greedy(Labelled.parse(Algorithm.class, "algorithm", name));
          };
    }
  }

  @Benchmark
  @OperationsPerInvocation(LOBSTERS)
  public int solve(Workload workload) {
    int accepted = 0;
    for (int[] sections : workload.lobsters) {
      accepted += workload.solver.accepts(sections, SPINE) ? 1 : 0;
    }
    return accepted;
  }

  @Benchmark
  public long readClock() {
    return System.nanoTime();
  }
}

package org.lobsterpot.internal.cli;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.lobsterpot.internal.automaton.Automata;
import org.lobsterpot.internal.cli.Decision.Verdict;
import org.lobsterpot.internal.format.Figure;
import org.lobsterpot.internal.format.Instance;
import org.lobsterpot.internal.grid.Direction;
import org.lobsterpot.internal.grid.Drawing;
import org.lobsterpot.internal.grid.Rule;
import org.lobsterpot.internal.model.Graph;
import org.lobsterpot.internal.model.Lobster;
import org.lobsterpot.internal.solve.Algorithm;
import org.lobsterpot.internal.solve.Culprit;
import org.lobsterpot.internal.solve.Dp;
import org.lobsterpot.internal.solve.DrawingSolver;
import org.lobsterpot.internal.solve.Greedy;
import org.lobsterpot.internal.solve.OpenGrid;
import org.lobsterpot.internal.solve.Outcome;
import org.lobsterpot.internal.solve.Solver;

/** Decides weak contact on the triangular grid under one spine rule. */
final class GridDecider implements Decider {
  /** Thinning out is quadratic, and takes about a second at these lengths. */
  private static final int LONGEST_OBSTRUCTION = 5_000;

  private static final int LONGEST_SEARCHED_OBSTRUCTION = 12;

  private final Algorithm algorithm;
  private final Rule rule;
  private final long workLimit;
  private final boolean explains;
  private final DrawingSolver drawer;
  private final Solver solver;

  /** Under the rule any, an exact algorithm stands for the search on the open grid. */
  GridDecider(Algorithm algorithm, Rule rule, long workLimit, boolean explains) {
    this.algorithm = algorithm;
    this.rule = rule;
    this.workLimit = workLimit;
    this.explains = explains;
    drawer =
        algorithm.isExact()
            ? new Dp(rule == Rule.ANY ? Rule.MONOTONE : rule)
            : new Greedy(algorithm);
    solver = algorithm == Algorithm.AUTOMATON ? Automata.of(rule) : drawer;
  }

  @Override
  public Decision decide(Instance instance) {
    Subject subject = new Subject(instance);
    boolean searches = rule == Rule.ANY && algorithm.isExact();
    Optional<String> notLobster = subject.whyNotLobster();
    if (notLobster.isPresent() && !searches) {
      return subject.answer(Verdict.NOT_LOBSTER, notLobster.get());
    }
    Lobster lobster = subject.lobster();
    if (lobster == null) {
      return searchGraph(subject);
    }
    if (solver.accepts(lobster)) {
      return subject.yes(
          "", () -> subject.figureOfLobster(rule, drawer.draw(lobster).orElseThrow()));
    }
    if (searches) {
      return searchLobster(subject, lobster);
    }
    if (!algorithm.isExact()) {
      return subject.answer(
          Verdict.UNKNOWN, "the greedy " + algorithm.label() + " found no drawing");
    }
    return no(subject, () -> obstruction(subject, lobster));
  }

  /** A lobster comes here with a degree over 6, or with one spine vertex, which obeys any rule. */
  private Decision searchGraph(Subject subject) {
    Graph graph = subject.named().graph();
    for (int vertex = 0; vertex < graph.vertices(); vertex++) {
      if (graph.degree(vertex) > Direction.COUNT) {
        String reason = "vertex " + subject.show(vertex) + " has degree " + graph.degree(vertex);
        return no(subject, () -> reason + ", and only 6 disks can touch one");
      }
    }
    Outcome outcome = OpenGrid.decide(graph, workLimit);
    if (outcome instanceof Outcome.Impossible impossible) {
      return no(subject, impossible::reason);
    }
    return unrefuted(subject, outcome, drawing -> subject.figureOfGraph(rule, drawing));
  }

  private Decision searchLobster(Subject subject, Lobster lobster) {
    Outcome outcome = OpenGrid.decide(lobster, workLimit);
    if (outcome instanceof Outcome.Impossible) {
      return no(subject, () -> searchedObstruction(subject, lobster));
    }
    return unrefuted(subject, outcome, drawing -> subject.figureOfLobster(rule, drawing));
  }

  private static Decision unrefuted(
      Subject subject, Outcome outcome, Function<Drawing, Figure> figure) {
    if (outcome instanceof Outcome.WorkLimitReached limit) {
      return subject.answer(Verdict.UNKNOWN, limit.reason() + "; raise --work-limit");
    }
    Figure checked = figure.apply(((Outcome.Drawn) outcome).drawing());
    return subject.yes("", () -> checked);
  }

  private Decision no(Subject subject, Supplier<String> reason) {
    return subject.answer(Verdict.NO, explains ? reason.get() : "");
  }

  private String obstruction(Subject subject, Lobster lobster) {
    // A short lobster is explained before the automaton would have loaded.
    Solver fast = lobster.length() > LONGEST_SEARCHED_OBSTRUCTION ? Automata.of(rule) : solver;
    Culprit culprit = Culprit.find(lobster, part -> !fast.accepts(part), LONGEST_OBSTRUCTION);
    return describe(subject, culprit, culprit.isObstruction());
  }

  private String searchedObstruction(Subject subject, Lobster lobster) {
    AtomicBoolean gaveUp = new AtomicBoolean();
    Predicate<Lobster> isRefuted =
        part -> {
          // After one search has hit the limit, the part found so far has to do.
          Outcome outcome = gaveUp.get() ? null : OpenGrid.decide(part, workLimit);
          gaveUp.compareAndSet(false, outcome instanceof Outcome.WorkLimitReached);
          return outcome instanceof Outcome.Impossible;
        };
    Culprit culprit = Culprit.find(lobster, isRefuted, LONGEST_SEARCHED_OBSTRUCTION);
    return describe(subject, culprit, culprit.isObstruction() && !gaveUp.get());
  }

  private static String describe(Subject subject, Culprit culprit, boolean isObstruction) {
    return "contains the "
        + (isObstruction ? "obstruction " : "no-instance ")
        + culprit.part()
        + " at "
        + subject.locate(culprit.offset(), culprit.part().length());
  }
}

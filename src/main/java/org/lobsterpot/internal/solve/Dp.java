package org.lobsterpot.internal.solve;

import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import org.lobsterpot.internal.grid.Board;
import org.lobsterpot.internal.grid.Drawing;
import org.lobsterpot.internal.grid.Rule;
import org.lobsterpot.internal.model.Lobster;

/**
 * The exact dynamic program over frontiers: Neubauer 2023, Algorithm 4.3, on bitboards.
 *
 * <p>It searches depth first on an explicit stack, and every lobster starts from nothing. Time and
 * memory are linear in the spine length: a level has a bounded number of states, and a state that
 * has failed is never searched again.
 */
public final class Dp implements DrawingSolver {
  /** Lifts the next spine cell above the frontier's bits, so that it is part of the state. */
  private static final int NEXT_SHIFT = 24;

  private final long spineMoves;
  private final boolean earlyExit;
  private final boolean mirroring;
  private final boolean domination;
  private final Choices choices;
  private final ClosedSets closed = new ClosedSets();

  private long states;

  /** The furthest section that the main search has entered. */
  private int deepest;

  /** The earliest section at which {@link #isHopeless} has looked since {@link #deepest} grew. */
  private int probed;

  public Dp(Rule rule) {
    this(rule, EnumSet.allOf(Improvement.class));
  }

  public Dp(Rule rule, Set<Improvement> improvements) {
    spineMoves = Frontier.spineMoves(rule);
    earlyExit = improvements.contains(Improvement.EARLY_EXIT);
    mirroring = improvements.contains(Improvement.MIRRORING) && Frontier.isMirrorable(spineMoves);
    domination = improvements.contains(Improvement.DOMINATION);
    choices = new Choices(spineMoves, improvements);
  }

  @Override
  public boolean accepts(int[] sections, int length) {
    return solve(sections, length, earlyExit);
  }

  @Override
  public Optional<Drawing> draw(Lobster lobster) {
    return solve(lobster.sections(), lobster.length(), true)
        ? Optional.of(choices.drawing(lobster.vertices()))
        : Optional.empty();
  }

  /** How many states the last call expanded. */
  public long states() {
    return states;
  }

  private boolean solve(int[] sections, int length, boolean stopAtFirst) {
    choices.reset(sections, length);
    closed.reset(choices.size());
    states = 0;
    deepest = -1;
    return search(0, Frontier.START, length, stopAtFirst, domination && stopAtFirst);
  }

  /** Whether the steps from level {@code start} can be made until section {@code goal} begins. */
  private boolean search(int start, long frontier, int goal, boolean stopAtFirst, boolean probing) {
    boolean found = false;
    int index = enter(start, frontier, 0) ? start : -1;
    while (index >= start) {
      Choices.Level level = choices.level(index);
      if (probing && level.section > deepest) {
        deepest = level.section;
        probed = deepest + 1;
      }
      long free = choices.next(level);
      if (free == Choices.EXHAUSTED) {
        close(index, level);
        if (probing && index > 0 && level.startsSection() && isHopeless(index, level.section)) {
          return false;
        }
        index--;
      } else if (index + 1 == choices.size() || (level.advances && level.section + 1 == goal)) {
        if (stopAtFirst) {
          return true;
        }
        found = true;
      } else if (enter(index + 1, free, level.next)) {
        index++;
      }
    }
    return found;
  }

  /**
   * Whether a section that has just failed also fails after a bare spine vertex. That frontier
   * dominates all others, so its failure settles the lobster without backing up any further.
   * Looking at doubling distances from the dead end keeps the extra work linear.
   */
  private boolean isHopeless(int index, int section) {
    int distance = deepest - section;
    if (section >= probed || (distance > 4 && Integer.bitCount(distance) != 1)) {
      return false;
    }
    probed = section;
    for (long moves = spineMoves; moves != 0; moves ^= Long.highestOneBit(moves)) {
      long move = Long.highestOneBit(moves);
      long frontier = Frontier.advance(Frontier.START & ~move, Long.numberOfTrailingZeros(move));
      if (search(index, frontier, deepest + 2, true, false)) {
        return false;
      }
    }
    return true;
  }

  private boolean enter(int index, long free, int next) {
    Choices.Level level = choices.level(index);
    long state = state(level, free, next);
    if (domination ? closed.hasSupersetOf(index, state) : closed.has(index, state)) {
      return false;
    }
    states++;
    choices.begin(level, free, next);
    return true;
  }

  private void close(int index, Choices.Level level) {
    closed.add(index, state(level, level.free, level.next));
    if (mirroring && level.startsSection() && Board.mirror(level.free) != level.free) {
      closed.add(index, Board.mirror(level.free));
    }
  }

  private static long state(Choices.Level level, long free, int next) {
    return level.startsSection() ? free : free | 1L << (next + NEXT_SHIFT);
  }
}

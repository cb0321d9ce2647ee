package org.lobsterpot.internal.solve;

import org.lobsterpot.internal.grid.Board;
import org.lobsterpot.internal.model.Section;

/** Which free cells the vertices still to be seated can use, and whether those can be enough. */
final class Reach {
  /** What {@link #usable} returns when the rest cannot fit. No set of free cells looks like it. */
  static final long TOO_FEW = -1;

  private static final long HEXAGON = Board.RING | Board.OUTER_RING;

  private final long spineMoves;

  /**
   * For each section: the frontier cells that the sections after it may touch, on an empty grid.
   * Ignoring what is taken is what keeps cells that are reached only from outside the frontier.
   */
  private long[] afterwards = new long[0];

  private int[] sections = new int[0];
  private int length;

  Reach(long spineMoves) {
    this.spineMoves = spineMoves;
  }

  void reset(int[] sections, int length) {
    this.sections = sections;
    this.length = length;
    if (afterwards.length < length) {
      afterwards = new long[length];
    }
    long touched = 0;
    afterwards[length - 1] = 0;
    for (int i = length - 1; i > 0; i--) {
      int section = sections[i];
      long own = Section.hasLeaf(section) ? HEXAGON : section == Section.EMPTY ? 0 : Board.RING;
      long ahead = touched | own | Board.HEAD;
      touched = 0;
      for (long moves = spineMoves; moves != 0; moves &= moves - 1) {
        touched |= Board.around(ahead, Long.numberOfTrailingZeros(moves));
      }
      touched &= Board.FRONTIER;
      afterwards[i - 1] = touched;
    }
  }

  /**
   * The cells of {@code free} that matter after {@code step} of section {@code index}, or {@link
   * #TOO_FEW}. The next spine vertex is at bit {@code next}, unless this is the last section.
   */
  long usable(long free, int index, int step, int next) {
    long seats = Steps.branchesAfter(step) == 0 ? 0 : free & Board.RING;
    long own = Steps.leavesAfter(step) ? seats | (Board.neighbours(seats) & free) : seats;
    int vertices = Steps.verticesAfter(step);
    if (Long.bitCount(seats) < Steps.branchesAfter(step) || Long.bitCount(own) < vertices) {
      return TOO_FEW;
    }
    if (index + 1 == length) {
      return own;
    }
    int section = sections[index + 1];
    long open = free | ~Board.FRONTIER;
    long nextSeats = Board.around(Board.RING, next) & open;
    int nextBranches = Section.branches(section);
    long nextOwn =
        Section.hasLeaf(section)
            ? nextSeats | (Board.neighbours(nextSeats) & open)
            : nextBranches == 0 ? 0 : nextSeats;
    int nextVertices = Section.vertices(section) - 1;
    if (index + 2 < length) {
      nextBranches++;
      nextVertices++;
      nextOwn |= Board.around(spineMoves, next) & open;
    }
    if (Long.bitCount(nextSeats) < nextBranches
        || Long.bitCount(nextOwn) < nextVertices
        || Long.bitCount(own | nextOwn) < vertices + nextVertices) {
      return TOO_FEW;
    }
    return (own | nextOwn | Board.around(afterwards[index + 1], next)) & free;
  }
}

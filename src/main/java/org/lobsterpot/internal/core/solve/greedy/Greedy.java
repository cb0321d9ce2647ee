package org.lobsterpot.internal.core.solve.greedy;

import java.util.Arrays;
import org.lobsterpot.internal.core.grid.Board;
import org.lobsterpot.internal.core.grid.Cell;
import org.lobsterpot.internal.core.grid.Direction;
import org.lobsterpot.internal.core.grid.Rule;
import org.lobsterpot.internal.core.model.Lobster;
import org.lobsterpot.internal.core.model.Section;
import org.lobsterpot.internal.core.solve.Algorithm;
import org.lobsterpot.internal.core.solve.Attempt;
import org.lobsterpot.internal.core.solve.HeuristicDrawer;

/**
 * The greedy heuristic along a whole spine: Neubauer 2023, Algorithm 5.1. It seats one section
 * after another as {@link GreedyMoves} chooses, and never takes a choice back.
 *
 * <p>For each of the first {@link #seated} sections, the arrays hold where its head lies and the
 * <em>window</em> after it: the occupied cells near that head, as a {@link Board}. A monotone spine
 * needs only the last window, so it takes constant time a section. A free spine that has turned
 * back also looks up the windows of earlier sections near its head.
 */
public final class Greedy implements HeuristicDrawer {
  /** A section further than this from the head has no cell within the greedy's sight. */
  private static final int SIGHT = Board.RADIUS + 2;

  private final GreedyMoves moves;
  private final Rule rule;
  private final boolean carriesPrefix;

  // By section, for the lobster seen last: the head, how it was reached, and the window afterwards.
  private int[] seen = new int[0];
  private int[] headA = new int[0];
  private int[] headB = new int[0];
  private int[] headings = new int[0];
  private long[] windows = new long[0];

  /** How many sections of the last lobster were seated. */
  private int seated;

  /** The first section that was reached by a step outside the monotone directions. */
  private int firstTurnBack;

  public Greedy(Algorithm greedy) {
    this(greedy, false);
  }

  private Greedy(Algorithm greedy, boolean carriesPrefix) {
    this.moves = new GreedyMoves(greedy);
    this.rule = greedy.rule();
    this.carriesPrefix = carriesPrefix;
  }

  /** A greedy that does not seat again the sections that a lobster shares with the one before. */
  public static Greedy carryingPrefixes(Algorithm greedy) {
    return new Greedy(greedy, true);
  }

  @Override
  public boolean accepts(int[] sections, int length) {
    int shared = 0;
    while (carriesPrefix && shared < Math.min(seated, length) && seen[shared] == sections[shared]) {
      shared++;
    }
    restart(shared, length);
    while (seated < length) {
      if (!seatNext(sections[seated])) {
        return false;
      }
    }
    return true;
  }

  @Override
  public int stuckSection(int[] sections, int length) {
    return seated + 1;
  }

  @Override
  public Attempt attempt(Lobster lobster) {
    restart(0, lobster.length());
    Attempt attempt = new Attempt(lobster, rule);
    for (int i = 0, first = 0; i < lobster.length() && seated == i; i++) {
      moves.forgetSeats();
      seatNext(lobster.section(i));
      for (int vertex = 0; vertex < Section.vertices(lobster.section(i)); vertex++) {
        int seat = moves.seatOf(vertex);
        if (seat != GreedyMoves.STUCK) {
          attempt.place(
              first + vertex, new Cell(headA[i] + Board.a(seat), headB[i] + Board.b(seat)));
        }
      }
      first += Section.vertices(lobster.section(i));
    }
    return attempt;
  }

  private void restart(int kept, int length) {
    if (seen.length < length) {
      seen = Arrays.copyOf(seen, length);
      headA = Arrays.copyOf(headA, length);
      headB = Arrays.copyOf(headB, length);
      headings = Arrays.copyOf(headings, length);
      windows = Arrays.copyOf(windows, length);
    }
    seated = kept;
    if (firstTurnBack >= kept) {
      firstTurnBack = Integer.MAX_VALUE;
    }
  }

  private boolean seatNext(int section) {
    int index = seated;
    int heading = 0;
    long occupied = Board.HEAD;
    if (index > 0) {
      int step = moves.nextStep(windows[index - 1], headings[index - 1]);
      if (step == GreedyMoves.STUCK) {
        return false;
      }
      heading = GreedyMoves.heading(step);
      Direction direction = Direction.ofSixths(heading);
      headA[index] = headA[index - 1] + direction.a();
      headB[index] = headB[index - 1] + direction.b();
      occupied = GreedyMoves.advance(windows[index - 1], step);
      // a + b is twice the step's x, so this step goes west.
      if (direction.a() + direction.b() < 0) {
        firstTurnBack = Math.min(firstTurnBack, index);
      }
      if (index >= firstTurnBack) {
        occupied |= earlierCellsInSight(index);
      }
    }
    long window = moves.seatSection(occupied, heading, section);
    if (window == GreedyMoves.STUCK) {
      return false;
    }
    seen[index] = section;
    headings[index] = heading;
    windows[index] = window;
    seated++;
    return true;
  }

  /** Cells that once left the window can come back into it when the spine is not monotone. */
  private long earlierCellsInSight(int index) {
    long cells = 0;
    int earlier = index - 2;
    while (earlier >= 0) {
      int a = headA[earlier] - headA[index];
      int b = headB[earlier] - headB[index];
      cells |= Board.translate(windows[earlier], a, b);
      // The spine moves one step a section, so a distant head rules out those just before it too.
      earlier -= Math.max(1, Cell.distance(a, b) - SIGHT);
    }
    return cells;
  }
}

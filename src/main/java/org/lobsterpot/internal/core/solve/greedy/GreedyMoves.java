package org.lobsterpot.internal.core.solve.greedy;

import java.util.Arrays;
import org.lobsterpot.internal.core.grid.Board;
import org.lobsterpot.internal.core.grid.Direction;
import org.lobsterpot.internal.core.grid.Rule;
import org.lobsterpot.internal.core.model.Lobster;
import org.lobsterpot.internal.core.model.Section;
import org.lobsterpot.internal.core.solve.Algorithm;
import org.lobsterpot.internal.core.solve.SectionMoves;
import org.lobsterpot.internal.core.solve.Sight;

/**
 * The choices of the greedy within one section: Neubauer 2023, Algorithm 5.1, with every tie
 * settled. They depend only on the occupied cells of a {@link Board} window and on the heading, in
 * sixths of a turn, so an automaton can tabulate them.
 *
 * <p>A branch or a leaf takes the first free cell next to its parent, going from behind the parent
 * to its front along the side that is less crowded. A branch passes over a cell that has too few
 * free neighbours for its leaves. The depth-first greedy seats each branch's leaves right after it,
 * and the breadth-first one seats all branches first. The spine then takes the least crowded step.
 */
public final class GreedyMoves implements SectionMoves {
  /** No set of cells or heading looks like this. */
  static final int STUCK = -1;

  // A bid rates a step of the spine, and the least wins. From the lowest bit up, it holds the
  // rotation that centres a board on the step's end, the direction, its place in TURNS and the
  // cost.
  private static final int DIRECTION_SHIFT = 6;
  private static final int RANK_SHIFT = 9;
  private static final int COST_SHIFT = 12;

  /**
   * A step that is forbidden, or onto an occupied cell, bids at least this. The head's bit lies
   * above every cost and within an int, so a bid can take it straight from the board.
   */
  private static final int BARRED = (int) Board.HEAD;

  /** The spine's turns from its heading, in sixths. Between equal costs the earlier wins. */
  private static final int[] TURNS = {0, -1, 1, -2, 2, 3};

  /**
   * The order in which the cells around a parent are tried: in sixths from the heading, toward the
   * preferred side.
   */
  private static final int[] SEATS = {3, 2, 1, 0, -1, -2};

  /**
   * A {@linkplain Board#ringPattern ring pattern} says which of a cell's six neighbours are taken.
   */
  private static final int PATTERNS = 1 << Direction.COUNT;

  /** By heading: the cells within distance 2 of the head on each side of the heading line. */
  private static final long[] LEFT = new long[Direction.COUNT];

  private static final long[] RIGHT = new long[Direction.COUNT];

  /**
   * By heading, preferred side and ring pattern: the bit of the first free cell in the order of
   * {@link #SEATS}, less the bit of the parent. It is 0 if no cell is free.
   */
  private static final byte[] FIRST_FREE = new byte[Direction.COUNT * 2 * PATTERNS];

  static {
    for (Direction heading : Direction.values()) {
      tabulateSides(heading);
      tabulateSeats(heading.sixths(), 0);
      tabulateSeats(heading.sixths(), 1);
    }
  }

  private final boolean depthFirst;

  /** By heading and direction: the bid if no cell is occupied. */
  private final int[] bareBids = new int[Direction.COUNT * Direction.COUNT];

  private final boolean mayTurnBack;

  /** The bit of each vertex of the last section seated, in the numbering of {@link Lobster}. */
  private final byte[] seats = new byte[Section.MAX_VERTICES];

  public GreedyMoves(Algorithm greedy) {
    depthFirst = greedy.isDepthFirstGreedy();
    Rule rule = greedy.rule();
    mayTurnBack = rule.mayTurnBack();
    for (Direction heading : Direction.values()) {
      for (int rank = 0; rank < TURNS.length; rank++) {
        Direction turned = Direction.ofSixths(heading.sixths() + TURNS[rank]);
        int rotation = Math.floorMod(Board.bit(turned) - Board.HEAD_BIT, Long.SIZE);
        bareBids[heading.sixths() * Direction.COUNT + turned.sixths()] =
            rule.allows(turned)
                ? rank << RANK_SHIFT | turned.sixths() << DIRECTION_SHIFT | rotation
                : BARRED;
      }
    }
  }

  @Override
  public long start() {
    return Sight.START;
  }

  /** Only for a monotone greedy, whose spine never brings a cell back into the window. */
  @Override
  public long next(long situation, int section) {
    int heading = Sight.heading(situation);
    long seated = seatSection(Sight.occupied(situation), heading, section);
    if (seated == STUCK) {
      return SectionMoves.FAILED;
    }
    int step = nextStep(seated, heading);
    return step == STUCK ? END : Sight.after(seated, Direction.ofSixths(heading(step)));
  }

  /** The occupied cells after seating the section's branches and leaves, or {@link #STUCK}. */
  long seatSection(long occupied, int heading, int section) {
    int branches = Section.branches(section);
    seats[0] = Board.HEAD_BIT;
    long cells = occupied;
    for (int j = 0, vertex = 1; j < branches; j++) {
      int leaves = Section.leaves(section, j);
      int branch = seatBranch(cells, heading, leaves);
      if (branch == Board.HEAD_BIT) {
        return STUCK;
      }
      seats[vertex] = (byte) branch;
      cells |= 1L << branch;
      if (depthFirst && leaves > 0) {
        cells = seatLeaves(cells, heading, branch, vertex, leaves);
      }
      vertex += 1 + leaves;
    }
    for (int j = 0, vertex = 1; !depthFirst && j < branches; j++) {
      int leaves = Section.leaves(section, j);
      if (freeNeighbours(cells, seats[vertex]) < leaves) {
        return STUCK;
      }
      cells = seatLeaves(cells, heading, seats[vertex], vertex, leaves);
      vertex += 1 + leaves;
    }
    return cells;
  }

  /** The branch's bit, or the head's if there is no seat. */
  private static int seatBranch(long occupied, int heading, int leaves) {
    int table = seatTable(occupied, heading, Board.HEAD_BIT);
    long ruledOut = occupied;
    while (true) {
      int seat = Board.HEAD_BIT + FIRST_FREE[table + Board.ringPattern(ruledOut, Board.HEAD_BIT)];
      if (seat == Board.HEAD_BIT || freeNeighbours(occupied, seat) >= leaves) {
        return seat;
      }
      ruledOut |= 1L << seat;
    }
  }

  /** The branch, which has this bit and this number, must have room for them. */
  private long seatLeaves(long occupied, int heading, int branch, int branchVertex, int leaves) {
    long cells = occupied;
    for (int leaf = 1; leaf <= leaves; leaf++) {
      int seat =
          branch + FIRST_FREE[seatTable(cells, heading, branch) + Board.ringPattern(cells, branch)];
      seats[branchVertex + leaf] = (byte) seat;
      cells |= 1L << seat;
    }
    return cells;
  }

  private static int freeNeighbours(long occupied, int bit) {
    return Long.bitCount(Board.around(Board.RING, bit) & ~occupied);
  }

  /**
   * Where {@link #FIRST_FREE} has the ring patterns for this heading and the emptier side of the
   * parent.
   */
  private static int seatTable(long occupied, int heading, int parent) {
    int left = Long.bitCount(occupied & Board.around(LEFT[heading], parent));
    int right = Long.bitCount(occupied & Board.around(RIGHT[heading], parent));
    // The difference is small, so it has the bit of PATTERNS just if it is negative.
    return heading * 2 * PATTERNS + ((right - left) & PATTERNS);
  }

  /** The winning bid for the next spine vertex, or {@link #STUCK}. */
  int nextStep(long occupied, int heading) {
    int row = heading * Direction.COUNT;
    // Written out, so that the JIT compiler folds each direction into constant masks.
    int best =
        Math.min(
            bid(occupied, row, 1, 1),
            Math.min(bid(occupied, row + 1, 1, 0), bid(occupied, row + 5, 0, 1)));
    if (mayTurnBack) {
      int backward =
          Math.min(
              bid(occupied, row + 3, -1, -1),
              Math.min(bid(occupied, row + 2, 0, -1), bid(occupied, row + 4, -1, 0)));
      best = Math.min(best, backward);
    }
    return best >= BARRED ? STUCK : best;
  }

  /**
   * The cost of the step (a, b) counts the occupied cells around its end: 2 for each at distance 1,
   * and 1 for each at distance 2.
   */
  private int bid(long occupied, int entry, int a, int b) {
    long near = Board.centreOn(occupied, Board.bit(a, b));
    int cost =
        Long.bitCount(near & Board.RING) + Long.bitCount(near & (Board.RING | Board.OUTER_RING));
    return (cost << COST_SHIFT) + (bareBids[entry] | (int) (near & Board.HEAD));
  }

  /** The direction of a step, in sixths. */
  static int heading(int step) {
    return step >> DIRECTION_SHIFT & 7;
  }

  /** The window around the step's end, as far as this window knows it. */
  static long advance(long occupied, int step) {
    // A rotation heeds only the lowest six bits.
    return (Long.rotateRight(occupied, step) & Board.WINDOW) | Board.HEAD;
  }

  /** Makes {@link #seatOf} answer {@link #STUCK} for each vertex until it is seated. */
  void forgetSeats() {
    Arrays.fill(seats, (byte) STUCK);
  }

  /** Where the last {@link #seatSection} put a vertex, counted from the section's spine vertex. */
  int seatOf(int vertex) {
    return seats[vertex];
  }

  private static void tabulateSides(Direction heading) {
    // Visits each cell of the set: cells &= cells - 1 clears the lowest bit.
    for (long cells = Board.RING | Board.OUTER_RING; cells != 0; cells &= cells - 1) {
      int bit = Long.numberOfTrailingZeros(cells);
      // The cross product of the heading and the cell, which is positive on the left.
      int leftward = heading.b() * Board.a(bit) - heading.a() * Board.b(bit);
      LEFT[heading.sixths()] |= leftward > 0 ? 1L << bit : 0;
      RIGHT[heading.sixths()] |= leftward < 0 ? 1L << bit : 0;
    }
  }

  private static void tabulateSeats(int heading, int preferRight) {
    // The worst seat comes first, so that each better one that is free overwrites it.
    for (int rank = SEATS.length - 1; rank >= 0; rank--) {
      int seat =
          Board.bit(Direction.ofSixths(heading + (preferRight == 1 ? -SEATS[rank] : SEATS[rank])));
      long others = Board.RING & ~(1L << seat);
      // Visits each subset of the other seats, the empty one first.
      long taken = 0;
      do {
        int pattern = Board.ringPattern(taken, Board.HEAD_BIT);
        FIRST_FREE[(heading * 2 + preferRight) * PATTERNS + pattern] =
            (byte) (seat - Board.HEAD_BIT);
        taken = (taken - others) & others;
      } while (taken != 0);
    }
  }
}

package org.lobsterpot.internal.solve;

import java.util.Arrays;
import java.util.Set;
import org.lobsterpot.internal.grid.Board;
import org.lobsterpot.internal.grid.Drawing;

/**
 * The DP's stack: one level for each of a lobster's {@link Steps}, each trying its choices in turn.
 *
 * <p>Every step has one shape. It takes an <em>anchor</em> (the next spine cell, a branch's cell,
 * or just the head) and then a set of seats around the anchor. Seats that no later vertex can use
 * cost nothing, so they are taken first and only the rest are enumerated.
 */
final class Choices {
  /** What {@link #next} returns when the level has no choice left. */
  static final long EXHAUSTED = -1;

  private final long spineMoves;
  private final boolean reachability;
  private final boolean spareSeatsFirst;
  private final Reach reach;

  /** One object a level keeps the fields of a step in one cache line. They are reused. */
  static final class Level {
    int step;
    int section;

    /** The free cells before the step. */
    long free;

    /** The bit of the next spine vertex; the head's own in the last section. */
    int next;

    long untriedAnchors;
    long anchor;

    /** The seats that later vertices might want, and those of them that are taken now. */
    long pool;

    long taken;

    /** Whether the step ends a section that is not the last. */
    boolean advances;

    boolean startsSection() {
      return Steps.kind(step) == Steps.SPINE;
    }
  }

  private Level[] levels = new Level[0];
  private int size;
  private int length;

  Choices(long spineMoves, Set<Improvement> improvements) {
    this.spineMoves = spineMoves;
    reachability = improvements.contains(Improvement.REACHABILITY);
    spareSeatsFirst = reachability && improvements.contains(Improvement.DOMINATION);
    reach = new Reach(spineMoves);
  }

  void reset(int[] sections, int length) {
    this.length = length;
    size = 0;
    for (int i = 0; i < length; i++) {
      int[] steps = Steps.of(sections[i]);
      if (size + steps.length > levels.length) {
        grow();
      }
      for (int k = 0; k < steps.length; k++) {
        Level level = levels[size++];
        level.step = steps[k];
        level.section = i;
        level.advances = k == steps.length - 1 && i < length - 1;
      }
    }
    reach.reset(sections, length);
  }

  private void grow() {
    int old = levels.length;
    levels = Arrays.copyOf(levels, old + old / 4 + 64);
    for (int i = old; i < levels.length; i++) {
      levels[i] = new Level();
    }
  }

  int size() {
    return size;
  }

  Level level(int index) {
    return levels[index];
  }

  /** Readies a level. {@code next} is ignored where the level itself chooses it. */
  void begin(Level level, long free, int next) {
    level.free = free;
    level.next = next;
    level.taken = 0;
    level.untriedAnchors =
        switch (Steps.kind(level.step)) {
          case Steps.SPINE -> level.section == length - 1 ? Board.HEAD : free & spineMoves;
          case Steps.BRANCH -> free & Board.RING;
          default -> Board.HEAD;
        };
  }

  /** Makes the level's next choice and returns the free cells for the level after it. */
  long next(Level level) {
    while (true) {
      long rest;
      if (level.taken != 0 && (level.taken = Board.nextSubset(level.taken, level.pool)) != 0) {
        rest = usable(level, level.free & ~level.anchor & ~level.taken);
      } else if (level.untriedAnchors != 0) {
        rest = nextAnchor(level);
      } else {
        return EXHAUSTED;
      }
      if (rest != Reach.TOO_FEW) {
        return level.advances ? Frontier.advance(rest, level.next) : rest;
      }
    }
  }

  private long nextAnchor(Level level) {
    // The spine goes as far ahead as it can and branches as far back, which leaves the most room.
    if (level.startsSection()) {
      level.anchor = Long.highestOneBit(level.untriedAnchors);
      level.next = Long.numberOfTrailingZeros(level.anchor);
    } else {
      level.anchor = Long.lowestOneBit(level.untriedAnchors);
    }
    level.untriedAnchors ^= level.anchor;
    long free = level.free & ~level.anchor;
    long seats = Board.neighbours(level.anchor) & free;
    if (Long.bitCount(seats) < Steps.seats(level.step)) {
      return Reach.TOO_FEW;
    }
    long usable = usable(level, free);
    if (usable == Reach.TOO_FEW) {
      return usable;
    }
    level.pool = spareSeatsFirst ? seats & usable : seats;
    int contested = Steps.seats(level.step) - Long.bitCount(seats & ~level.pool);
    if (contested <= 0) {
      return usable;
    }
    level.taken = Board.lowest(level.pool, contested);
    return usable(level, free & ~level.taken);
  }

  private long usable(Level level, long free) {
    return reachability ? reach.usable(free, level.section, level.step, level.next) : free;
  }

  /** The drawing made by the current choice of every level. */
  Drawing drawing(int vertices) {
    Drawing.Builder drawing = new Drawing.Builder(vertices);
    int a = 0;
    int b = 0;
    for (int i = 0; i < size; i++) {
      Level level = levels[i];
      if (level.startsSection()) {
        drawing.add(a, b);
      } else {
        if (Steps.kind(level.step) == Steps.BRANCH) {
          add(drawing, a, b, level.anchor);
        }
        long spare = Board.neighbours(level.anchor) & level.free & ~level.pool;
        int spareSeats = Steps.seats(level.step) - Long.bitCount(level.taken);
        add(drawing, a, b, level.taken | Board.lowest(spare, spareSeats));
      }
      if (level.advances) {
        a += Board.a(level.next);
        b += Board.b(level.next);
      }
    }
    return drawing.build();
  }

  private static void add(Drawing.Builder drawing, int headA, int headB, long cells) {
    for (long rest = cells; rest != 0; rest &= rest - 1) {
      int bit = Long.numberOfTrailingZeros(rest);
      drawing.add(headA + Board.a(bit), headB + Board.b(bit));
    }
  }
}

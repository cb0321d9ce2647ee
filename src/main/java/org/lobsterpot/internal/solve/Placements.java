package org.lobsterpot.internal.solve;

import org.lobsterpot.internal.model.Section;

/**
 * Steps through the ways to seat a section that leave the most of some <em>wanted</em> cells free.
 * It visits every best way, and a few that are not best.
 *
 * <p>The wanted cells are decided from the highest, which lies furthest ahead: each is kept free if
 * the section still fits, and on backing up is given to the section instead.
 */
public final class Placements {
  private Shapes shapes = Shapes.of(Section.EMPTY);
  private int room;
  private int wanted;
  private int kept;
  private int undecided;

  /** The wanted cells that the section cannot do without, once {@link #backUp} has looked. */
  private int needed;

  private boolean knowsNeeded;

  /** Takes a room in which the section fits, and a subset of it. */
  public void start(Shapes shapes, int room, int wanted) {
    this.shapes = shapes;
    this.room = room;
    this.wanted = wanted;
    kept = 0;
    needed = 0;
    knowsNeeded = false;
    undecided = wanted;
  }

  /** Decides the remaining cells, which gives one placement. */
  public void complete() {
    int left = room & ~kept;
    if (shapes.fitIn(left & ~undecided)) {
      left &= ~undecided;
    } else {
      for (int rest = undecided; rest != 0; ) {
        int cell = Integer.highestOneBit(rest);
        rest ^= cell;
        left ^= cell & -shapes.fitBit(left ^ cell);
      }
    }
    kept = room ^ left;
    undecided = 0;
  }

  /**
   * Gives up the last cell that was kept and whose loss could free others; false if there is none.
   * Calling it again without {@link #complete} skips all placements that follow from that.
   */
  public boolean backUp() {
    if (!knowsNeeded) {
      knowsNeeded = true;
      for (int rest = wanted & ~kept; rest != 0; rest &= rest - 1) {
        int cell = Integer.lowestOneBit(rest);
        needed |= cell & (shapes.fitBit(room ^ cell) - 1);
      }
    }
    while (kept != 0) {
      int cell = Integer.lowestOneBit(kept);
      undecided = wanted & ~needed & (cell - 1);
      boolean couldHelp = !shapes.fitIn(room & ~kept & ~undecided);
      kept ^= cell;
      if (couldHelp) {
        return true;
      }
    }
    return false;
  }

  /** The wanted cells that go to the section, whatever is decided about the rest. */
  public int taken() {
    return wanted & ~kept & ~undecided;
  }

  /** The cells in which the completed placement seats the section. */
  int seats() {
    return room & ~kept;
  }
}

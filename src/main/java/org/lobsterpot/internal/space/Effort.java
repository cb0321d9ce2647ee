package org.lobsterpot.internal.space;

import java.io.Serializable;

/** How the lobsters that a walk met were settled, rows or not. It is stored under these names. */
public final class Effort implements Serializable {
  private static final long serialVersionUID = 1;

  /** Decided by an exact solver. */
  public long solverCalls;

  /** Contained a broadcast obstruction. */
  public long broadcastPruned;

  /** Contained a no-instance that the walk had just met, with a smaller last section. */
  public long siblingPruned;

  /** Drawn by a monotone greedy under {@code --heuristic-first}. */
  public long heuristicSettled;

  public void add(Effort other) {
    solverCalls += other.solverCalls;
    broadcastPruned += other.broadcastPruned;
    siblingPruned += other.siblingPruned;
    heuristicSettled += other.heuristicSettled;
  }
}

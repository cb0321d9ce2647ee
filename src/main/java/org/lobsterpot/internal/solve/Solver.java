package org.lobsterpot.internal.solve;

import org.lobsterpot.internal.model.Lobster;

/** Looks for a drawing. An instance keeps scratch memory, so it serves one thread. */
public interface Solver {
  /** Whether it finds a drawing of the lobster made of the first {@code length} sections. */
  boolean accepts(int[] sections, int length);

  default boolean accepts(Lobster lobster) {
    return accepts(lobster.sections(), lobster.length());
  }
}

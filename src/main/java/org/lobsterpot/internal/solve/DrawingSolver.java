package org.lobsterpot.internal.solve;

import java.util.Optional;
import org.lobsterpot.internal.grid.Drawing;
import org.lobsterpot.internal.model.Lobster;

/** A solver that can show what it found. */
public interface DrawingSolver extends Solver {
  /**
   * The drawing, in the vertex numbering of {@link Lobster}, with the first vertex at the origin.
   */
  Optional<Drawing> draw(Lobster lobster);
}

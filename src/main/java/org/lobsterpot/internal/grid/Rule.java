package org.lobsterpot.internal.grid;

import java.util.Arrays;
import java.util.List;
import org.lobsterpot.internal.model.Labelled;

/** Limits the directions of spine edges. Each rule allows all that the one before it does. */
public enum Rule implements Labelled {
  STRAIGHT,
  SIXTY,
  MONOTONE,
  ANY;

  public boolean allows(Direction direction) {
    return switch (direction) {
      case EAST -> true;
      case NORTH_EAST -> this != STRAIGHT;
      case SOUTH_EAST -> this == MONOTONE || this == ANY;
      default -> this == ANY;
    };
  }

  public List<Direction> directions() {
    return Arrays.stream(Direction.values()).filter(this::allows).toList();
  }

  /** Whether every drawing under this rule is one under {@code other} too. */
  public boolean implies(Rule other) {
    return compareTo(other) <= 0;
  }
}

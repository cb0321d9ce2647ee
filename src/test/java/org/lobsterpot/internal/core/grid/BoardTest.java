package org.lobsterpot.internal.core.grid;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class BoardTest {
  @ParameterizedTest
  @EnumSource
  void eachSetOfNeighboursHasARingPatternOfItsOwn(Direction fromHead) {
    int centre = Board.bit(fromHead);
    long elsewhere = ~Board.around(Board.RING, centre);
    IntStream patterns =
        IntStream.range(0, 64)
            .map(subset -> Board.ringPattern(elsewhere | neighbours(centre, subset), centre));
    assertThat(patterns.toArray()).containsExactlyInAnyOrder(IntStream.range(0, 64).toArray());
  }

  private static long neighbours(int centre, int subset) {
    long cells = 0;
    for (Direction direction : Direction.values()) {
      cells |= (subset >> direction.sixths() & 1L) << Board.bit(direction);
    }
    return Board.around(cells, centre);
  }
}

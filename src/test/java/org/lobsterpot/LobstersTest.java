package org.lobsterpot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;

class LobstersTest {
  private static final String NEEDS_THREE_DIRECTIONS = "100xx_53xxx_1xxxx";

  @Test
  void decidesAndCounts() {
    assertThat(Lobsters.isDrawable(NEEDS_THREE_DIRECTIONS, Lobsters.SpineRule.MONOTONE)).isTrue();
    assertThat(Lobsters.isDrawable(NEEDS_THREE_DIRECTIONS, Lobsters.SpineRule.SIXTY)).isFalse();
    assertThat(Lobsters.countDrawable(3, Lobsters.SpineRule.STRAIGHT)).isEqualTo(139_967);
    assertThatThrownBy(() -> Lobsters.isDrawable("6xxxx", Lobsters.SpineRule.SIXTY))
        .isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void eachDiskTouchesItsParent() {
    List<Lobsters.Disk> disks =
        Lobsters.draw(NEEDS_THREE_DIRECTIONS, Lobsters.SpineRule.MONOTONE).orElseThrow();
    assertThat(disks).hasSize(19);
    assertThat(disks.stream().map(Lobsters.Disk::parent).limit(7))
        .containsExactly(-1, 0, 1, 0, 0, 0, 5);
    for (Lobsters.Disk disk : disks.subList(1, disks.size())) {
      Lobsters.Disk parent = disks.get(disk.parent());
      assertThat(Math.hypot(disk.x() - parent.x(), disk.y() - parent.y()))
          .isCloseTo(1, within(1e-9));
    }
    assertThat(Lobsters.drawGreedily("21xxx_1xxxx", Lobsters.Heuristic.BFS).orElseThrow())
        .hasSize(9);
    assertThat(Lobsters.drawGreedily("00000_0000x", Lobsters.Heuristic.DFS_FREE)).isEmpty();
  }
}

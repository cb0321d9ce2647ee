package org.lobsterpot.internal.job.space;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import org.junit.jupiter.api.Test;

/** With a clock that only the solver moves. */
class StopwatchTest {
  private final Queue<Long> durations = new ArrayDeque<>();
  private long now;
  private long waits;

  private final Stopwatch stopwatch =
      new Stopwatch.Repeating(
          (sections, length) -> {
            now += durations.remove();
            return true;
          },
          () -> now);

  /** The time that stands after these calls, all of which must be made. */
  private long timed(long first, Long... repetitions) {
    durations.addAll(List.of(repetitions));
    long standing = stopwatch.review(first, new int[5], 5);
    assertThat(durations).isEmpty();
    return standing;
  }

  private long paused(Stopwatch users, long pauseBefore, long running, long pauseWithin) {
    now += pauseBefore;
    users.mark(0);
    now += pauseWithin;
    users.mark(0);
    return users.review(running + pauseWithin, new int[5], 5);
  }

  private void learn(long nanos) {
    assertThat(timed(nanos, nanos)).isEqualTo(nanos);
    for (int call = 0; call < 1000; call++) {
      assertThat(timed(nanos)).isEqualTo(nanos);
    }
  }

  @Test
  void aPausedCallIsTimedAgainUntilItsWorkExplainsIt() {
    learn(2000);
    assertThat(timed(5000)).isEqualTo(5000);
    assertThat(timed(9_000_000, 2100L)).isEqualTo(2100);
    assertThat(timed(9_000_000, 300_000L, 1900L)).isEqualTo(1900);
    assertThat(timed(4_000_000, 4_100_000L, 1900L)).isEqualTo(1900);
    assertThat(timed(9000, 8000L)).isEqualTo(9000);
  }

  @Test
  void aUsersHeuristicLosesItsPausesAndKeepsItsOwnSlowCalls() {
    Stopwatch users = new Stopwatch.Subtracting(() -> now, () -> waits);
    for (int call = 0; call < 1000; call++) {
      assertThat(paused(users, 0, 2000, 0)).isEqualTo(2000);
    }
    assertThat(paused(users, 0, 500_000, 0)).isEqualTo(500_000);
    assertThat(paused(users, 4_000_000, 3_000_000, 0)).isEqualTo(3_000_000);
    assertThat(paused(users, 5_000_000, 1000, 4_000_000)).isEqualTo(1000);
    waits++;
    assertThat(paused(users, 0, 1000, 9_000_000)).isEqualTo(9_001_000);
    assertThat(paused(users, 0, 1000, 9_000_000)).isEqualTo(1000);
  }

  @Test
  void aHeuristicThatAlwaysWaitsForAPipeKeepsItsTime() {
    Stopwatch users = new Stopwatch.Subtracting(() -> now, () -> 0);
    for (int call = 0; call < 1000; call++) {
      assertThat(paused(users, 0, 5000, 1_000_000)).isEqualTo(1_005_000);
    }
  }

  @Test
  void aHardLobsterKeepsItsFirstTimeAndAPauseOnItIsRemoved() {
    learn(2000);
    assertThat(timed(400_000, 350_000L, 350_000L, 350_000L)).isEqualTo(400_000);
    assertThat(timed(9_000_000, 400_000L, 390_000L, 380_000L)).isEqualTo(400_000);
  }
}

package org.lobsterpot.internal.job.space;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadInfo;
import java.lang.management.ThreadMXBean;
import java.util.function.LongSupplier;
import org.lobsterpot.internal.core.solve.Algorithm;
import org.lobsterpot.internal.core.solve.Solver;
import org.lobsterpot.internal.core.solve.dp.Dp;

/**
 * Sees to it that the times of one solver are the solver's and not the machine's. A pause, for
 * garbage collection or for another process, can be thousands of times as long as a call, and a few
 * such calls would make up half of a mean.
 *
 * <p>So it learns what a unit of the solver's work costs, and doubts a call that took far longer
 * than its work explains. It never changes an outcome, and a lobster that is truly hard keeps its
 * time.
 */
abstract sealed class Stopwatch {
  /** A time is doubted beyond this many times what its work explains, plus the slack. */
  private static final double DOUBTED_FACTOR = 3;

  /** About what a few cache misses cost. */
  private static final long SLACK_NANOS = 1000;

  /** The cost is a mean over about this many of the latest calls. */
  private static final int CALLS_REMEMBERED = 256;

  /** At first 0, so that the first call, which meets cold caches, is doubted. */
  private double nanosAUnit;

  private double weightOfACall = 1;

  static Stopwatch of(Algorithm algorithm, Solver solver) {
    if (algorithm.plugin() == null) {
      return new Repeating(solver, System::nanoTime);
    }
    ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    boolean known = threads.isCurrentThreadCpuTimeSupported() && threads.isThreadCpuTimeEnabled();
    return new Subtracting(
        () -> known ? System.nanoTime() - threads.getCurrentThreadCpuTime() : 0,
        () -> {
          ThreadInfo thread = threads.getThreadInfo(Thread.currentThread().getId());
          return thread.getWaitedCount() + thread.getBlockedCount();
        });
  }

  /**
   * Comes just before each call of the solver and just after it, with a reading of the clock.
   * Returns the reading from which to time what follows.
   */
  long mark(long now) {
    return now;
  }

  /** The time that stands for the solver's last call, which took {@code nanos} on this lobster. */
  final long review(long nanos, int[] sections, int length) {
    long work = work(length);
    long standing = corrected(nanos, nanosAUnit * work, sections, length);
    nanosAUnit += weightOfACall * ((double) lesson(nanos, standing) / work - nanosAUnit);
    weightOfACall = Math.max(weightOfACall / 2, 1.0 / CALLS_REMEMBERED);
    return standing;
  }

  static boolean isDoubted(long nanos, double explained) {
    return nanos > DOUBTED_FACTOR * explained + SLACK_NANOS;
  }

  /** Which of a call's two times the cost is learnt from. */
  long lesson(long measured, long standing) {
    return standing;
  }

  /** The work of the last call. Only the DP counts its own, and the length stands in for it. */
  long work(int length) {
    return length;
  }

  abstract long corrected(long nanos, double explained, int[] sections, int length);

  /** Makes a doubted call again: a pause does not come back, and a hard lobster is as slow. */
  static final class Repeating extends Stopwatch {
    /** A repetition may be doubted in its turn, if it met a pause too. */
    private static final int MOST_REPETITIONS = 3;

    /** A call this short has met no other process. */
    private static final long SHORTEST_PAUSE_NANOS = 20_000;

    private final Solver solver;
    private final LongSupplier clock;

    Repeating(Solver solver, LongSupplier clock) {
      this.solver = solver;
      this.clock = clock;
    }

    @Override
    long work(int length) {
      return solver instanceof Dp dp ? dp.steps() + length : length;
    }

    @Override
    long corrected(long nanos, double explained, int[] sections, int length) {
      long standing = nanos;
      for (int i = 0; i < MOST_REPETITIONS && isDoubted(standing, explained); i++) {
        long start = clock.getAsLong();
        solver.accepts(sections, length);
        long again = clock.getAsLong() - start;
        // A repetition finds the caches warm, which alone can halve its time.
        if (2 * again < standing) {
          standing = again;
        } else if (again < SHORTEST_PAUSE_NANOS) {
          break;
        }
      }
      return standing;
    }
  }

  /**
   * For a user's heuristic, which may have state or use chance, so that a second call would be
   * another computation. A doubted call loses the time for which the thread did not run, unless the
   * thread chose to wait, as it does for a heuristic that has its work done elsewhere.
   */
  static final class Subtracting extends Stopwatch {
    private final LongSupplier nanosIdle;
    private final LongSupplier waits;
    private long idleBefore;
    private long idleAfter;
    private long waitsSeen;

    /**
     * Takes a clock that runs only while this thread does not, and a count of the times that it has
     * waited for another.
     */
    Subtracting(LongSupplier nanosIdle, LongSupplier waits) {
      this.nanosIdle = nanosIdle;
      this.waits = waits;
      waitsSeen = waits.getAsLong();
    }

    /** Waiting for a pipe is not counted, but what every call does must not be doubted. */
    @Override
    long lesson(long measured, long standing) {
      return measured;
    }

    @Override
    long mark(long now) {
      idleBefore = idleAfter;
      idleAfter = nanosIdle.getAsLong();
      // That clock is slow to read, which must not count for any call.
      return System.nanoTime();
    }

    @Override
    long corrected(long nanos, double explained, int[] sections, int length) {
      if (explained == 0 || !isDoubted(nanos, explained)) {
        return nanos;
      }
      long waitsBefore = waitsSeen;
      waitsSeen = waits.getAsLong();
      long running = nanos - Math.max(0, idleAfter - idleBefore);
      // If nothing is left, the pause fell just outside the call.
      return waitsSeen == waitsBefore && running > 0 ? running : nanos;
    }
  }
}

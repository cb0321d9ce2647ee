package org.lobsterpot.internal.solve;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.lobsterpot.internal.model.Lobster;

/** Refutes a lobster under {@link Rule#ANY} by a few consecutive sections that have no drawing. */
final class ShortPieces {
  private static final int LONGEST = 6;

  /** The most that one short piece may take of the work that is left: one part in this many. */
  private static final int SHARE = 16;

  private ShortPieces() {}

  /** For a lobster without a monotone drawing. About a quarter of the work is left, or more. */
  static Optional<Outcome> refute(Lobster lobster, Dp monotone, Work work) {
    return refuteByShortest(lobster, monotone, work)
        .or(() -> refuteByFirstFailure(lobster, monotone, work));
  }

  private static Optional<Outcome> refuteByShortest(Lobster lobster, Dp monotone, Work work) {
    // Every piece that starts in a block of LONGEST sections ends in that block or the next.
    int[] suspects =
        IntStream.iterate(0, start -> start < lobster.length(), start -> start + LONGEST)
            .filter(
                start ->
                    !monotone.accepts(
                        lobster.slice(start, Math.min(start + 2 * LONGEST, lobster.length()))))
            .toArray();
    long reserve = work.left() / 2;
    Set<Lobster> searched = new HashSet<>();
    for (int length = 1; length <= LONGEST && length < lobster.length(); length++) {
      for (int block : suspects) {
        int last = Math.min(block + LONGEST - 1, lobster.length() - length);
        for (int from = block; from <= last && work.left() > reserve; from++) {
          Lobster piece = lobster.slice(from, from + length);
          if (!monotone.accepts(piece)
              && searched.add(piece.canonical())
              && fails(piece, work, SHARE)) {
            return refutation(piece, from);
          }
        }
      }
    }
    return Optional.empty();
  }

  /** Tries the first piece, of any length, that has no monotone drawing and cannot be shortened. */
  private static Optional<Outcome> refuteByFirstFailure(Lobster lobster, Dp monotone, Work work) {
    int end = least(lobster.length(), length -> !monotone.accepts(lobster.slice(0, length)));
    int from = end - least(end, length -> !monotone.accepts(lobster.slice(end - length, end)));
    Lobster piece = lobster.slice(from, end);
    return piece.length() > LONGEST && piece.length() < lobster.length() && fails(piece, work, 2)
        ? refutation(piece, from)
        : Optional.empty();
  }

  /** The least length that passes a test which {@code most} and all lengths between them pass. */
  private static int least(int most, IntPredicate test) {
    int low = 0;
    int high = most;
    while (high - low > 1) {
      int probe = Math.min(2 * low + 1, (low + high) >>> 1);
      if (test.test(probe)) {
        high = probe;
      } else {
        low = probe;
      }
    }
    return high;
  }

  private static boolean fails(Lobster piece, Work work, int parts) {
    Work share = new Work(work.left() / parts);
    Outcome outcome = GridSearch.run(piece.toGraph(), share);
    work.spend(share.spent());
    return outcome instanceof Outcome.Impossible;
  }

  private static Optional<Outcome> refutation(Lobster piece, int from) {
    String where =
        piece.length() == 1
            ? "section %d (%s) has".formatted(from + 1, piece)
            : "sections %d to %d (%s) have".formatted(from + 1, from + piece.length(), piece);
    return Optional.of(new Outcome.Impossible(where + " no drawing on the grid"));
  }
}

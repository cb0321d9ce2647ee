package org.lobsterpot.internal.solve;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.lobsterpot.internal.model.Lobster;

/** Refutes a lobster under {@link Rule#ANY} by a few consecutive sections that have no drawing. */
final class ShortPieces {
  private static final int LONGEST = 6;

  /** The most that one piece may take of the work that is left: one part in this many. */
  private static final int SHARE = 16;

  private ShortPieces() {}

  /** Tries the shortest pieces first, and spends at most half of the work that is left. */
  static Optional<Outcome> refute(Lobster lobster, Dp monotone, Work work) {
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
          if (!monotone.accepts(piece) && searched.add(piece.canonical()) && fails(piece, work)) {
            String where =
                length == 1
                    ? "section %d (%s) has".formatted(from + 1, piece)
                    : "sections %d to %d (%s) have".formatted(from + 1, from + length, piece);
            return Optional.of(new Outcome.Impossible(where + " no drawing on the grid"));
          }
        }
      }
    }
    return Optional.empty();
  }

  private static boolean fails(Lobster piece, Work work) {
    Work share = new Work(work.left() / SHARE);
    Outcome outcome = GridSearch.run(piece.toGraph(), share);
    work.spend(share.spent());
    return outcome instanceof Outcome.Impossible;
  }
}

package org.lobsterpot.internal.space;

import java.util.Arrays;
import org.lobsterpot.internal.model.Lobster;
import org.lobsterpot.internal.model.Section;

/** Visits the rows of the {@code thesis} space in a slice, in ascending order. */
final class ThesisWalk {
  private final Judge judge;
  private final int[] from;
  private final int[] upTo;
  private final int[] sections;

  ThesisWalk(Slice slice, Judge judge) {
    this.judge = judge;
    from = slice.firstSections();
    upTo = slice.lastSections();
    sections = new int[slice.spine()];
  }

  void run() {
    visit(true);
    walk(0, true, true);
  }

  /** The flags say whether the prefix so far is that of the slice's first or last identifier. */
  private void walk(int depth, boolean atFirst, boolean atLast) {
    if (depth == sections.length) {
      return;
    }
    int first = atFirst ? from[depth] : Section.EMPTY;
    int last = atLast ? upTo[depth] : Section.COUNT - 1;
    if (first == Section.EMPTY) {
      walk(depth + 1, atFirst, atLast && last == Section.EMPTY);
    }
    // The steps depend on the verdicts, so those before the slice are replayed without rows.
    for (int next = Odometer.FIRST; next <= last; ) {
      sections[depth] = next;
      if (!Lobster.isCanonical(sections, 0, sections.length)) {
        // Nor is any lobster below this one or after it at this depth, so none gives a row.
        break;
      }
      boolean drawable = visit(atFirst);
      if (drawable && next >= first) {
        walk(depth + 1, atFirst && next == first, atLast && next == last);
      }
      next = Odometer.next(next, drawable);
    }
    sections[depth] = Section.EMPTY;
  }

  private boolean visit(boolean mayPrecedeSlice) {
    if (mayPrecedeSlice && Arrays.compare(sections, from) < 0) {
      return judge.check(sections, sections.length);
    }
    boolean drawable = judge.decide(sections, sections.length);
    judge.record(sections);
    return drawable;
  }
}

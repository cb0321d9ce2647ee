package org.lobsterpot.internal.solve;

import java.util.Arrays;
import org.lobsterpot.internal.model.Section;

/**
 * A lobster cut into the steps of the DP. Each section takes one step to choose the next spine
 * cell, one for each branch with leaves, and one for all its leafless branches together.
 *
 * <p>A step is an int of four-bit fields, with the section's vertices still to seat on top:
 *
 * <pre>
 *   | vertices after | 0000 | branches after | leaves after? | seats | kind |
 *     bits 20..        16     12               8               4       0
 * </pre>
 */
final class Steps {
  static final int SPINE = 0;
  static final int BRANCH = 1;
  static final int LEAFLESS = 2;

  private static final int[][] BY_SECTION = new int[Section.COUNT][];

  static {
    for (int section = 0; section < Section.COUNT; section++) {
      BY_SECTION[section] = cut(section);
    }
  }

  private Steps() {}

  /** The steps of a section. The array is shared and must not be changed. */
  static int[] of(int section) {
    return BY_SECTION[section];
  }

  static int kind(int step) {
    return step & 15;
  }

  /** The leaves of a {@link #BRANCH}, or the branches of a {@link #LEAFLESS}. */
  static int seats(int step) {
    return step >>> 4 & 15;
  }

  static boolean leavesAfter(int step) {
    return (step & 1 << 8) != 0;
  }

  static int branchesAfter(int step) {
    return step >>> 12 & 15;
  }

  static int verticesAfter(int step) {
    return step >>> 20;
  }

  private static int[] cut(int section) {
    int[] steps = new int[1 + Section.DIGITS];
    int size = 0;
    steps[size++] = encode(SPINE, 0, section, 0);
    int seated = 0;
    for (; seated < Section.DIGITS && Section.leaves(section, seated) > 0; seated++) {
      steps[size++] = encode(BRANCH, Section.leaves(section, seated), section, seated + 1);
    }
    if (seated < Section.branches(section)) {
      steps[size++] = encode(LEAFLESS, Section.branches(section) - seated, section, Section.DIGITS);
    }
    return Arrays.copyOf(steps, size);
  }

  private static int encode(int kind, int seats, int section, int seated) {
    int rest = Section.of(Arrays.copyOfRange(Section.digits(section), seated, Section.DIGITS));
    return kind
        | seats << 4
        | (Section.hasLeaf(rest) ? 1 << 8 : 0)
        | Section.branches(rest) << 12
        | (Section.vertices(rest) - 1) << 20;
  }
}

package org.lobsterpot.internal.automaton;

import java.util.Arrays;
import java.util.BitSet;
import org.lobsterpot.internal.grid.Board;
import org.lobsterpot.internal.model.Section;

/**
 * For every set of free cells within distance 2 of the head, the sections that can be seated in it.
 *
 * <p>Such a set is packed into 18 bits, a <em>room</em>, in the order of its {@link Board} bits.
 */
final class SectionFits {
  static final long HEXAGON = Board.RING | Board.OUTER_RING;
  static final int WORDS = (Section.COUNT + Long.SIZE - 1) / Long.SIZE;
  private static final int ROOMS = 1 << Long.bitCount(HEXAGON);

  /** Section s fits room r if bit {@code s % 64} of {@code fits[r * WORDS + s / 64]} is set. */
  private final long[] fits = new long[ROOMS * WORDS];

  SectionFits() {
    BitSet[] shapes = new BitSet[Section.COUNT];
    shapes[Section.EMPTY] = BitSet.valueOf(new long[] {1});
    for (int section = 0; section < Section.COUNT; section++) {
      int last = Section.branches(section) - 1;
      if (last >= 0) {
        int rest = Section.of(Arrays.copyOf(Section.digits(section), last));
        shapes[section] = addBranch(shapes[rest], Section.leaves(section, last));
      }
      for (int room : shapes[section].stream().toArray()) {
        fits[room * WORDS + section / Long.SIZE] |= 1L << section;
      }
    }
    for (int cell = 1; cell < ROOMS; cell <<= 1) {
      for (int room = cell; room < ROOMS; room = (room + 1) | cell) {
        for (int word = 0; word < WORDS; word++) {
          fits[room * WORDS + word] |= fits[(room ^ cell) * WORDS + word];
        }
      }
    }
  }

  long word(int room, int word) {
    return fits[room * WORDS + word];
  }

  boolean fits(int room, int section) {
    return (word(room, section / Long.SIZE) & 1L << section) != 0;
  }

  static int room(long cells) {
    int room = 0;
    int place = 1;
    for (long rest = HEXAGON; rest != 0; rest &= rest - 1, place <<= 1) {
      room |= (cells & Long.lowestOneBit(rest)) != 0 ? place : 0;
    }
    return room;
  }

  static long cells(int room) {
    long cells = 0;
    int place = 1;
    for (long rest = HEXAGON; rest != 0; rest &= rest - 1, place <<= 1) {
      cells |= (room & place) != 0 ? Long.lowestOneBit(rest) : 0;
    }
    return cells;
  }

  /** The rooms filled exactly by one of {@code shapes} and one more branch. */
  private static BitSet addBranch(BitSet shapes, int leaves) {
    BitSet larger = new BitSet(ROOMS);
    for (long ring = Board.RING; ring != 0; ring &= ring - 1) {
      long branch = Long.lowestOneBit(ring);
      long seats = Board.neighbours(branch) & HEXAGON;
      long chosen = Board.lowest(seats, leaves);
      do {
        int added = room(branch | chosen);
        for (int shape = shapes.nextSetBit(0); shape >= 0; shape = shapes.nextSetBit(shape + 1)) {
          if ((shape & added) == 0) {
            larger.set(shape | added);
          }
        }
        chosen = Board.nextSubset(chosen, seats);
      } while (chosen != 0);
    }
    return larger;
  }
}

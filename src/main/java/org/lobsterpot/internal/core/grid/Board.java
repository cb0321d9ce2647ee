package org.lobsterpot.internal.core.grid;

/**
 * The bitboard of the heuristics: a set of cells near the head, the current spine vertex, as the
 * bits of a long. This class has the layout and every operation that depends on it.
 *
 * <p>The <em>window</em> is the 7×7 {@linkplain Cell cells} (a, b) around the head, and each has
 * the bit {@code 8 (a + 3) + (b + 3)}. So a step in one direction adds the same number to the bit
 * of any cell, and one shift moves a whole set. These are the bits within two steps of the head,
 * which is bit 27, with east (0°) to the right:
 *
 * <pre>
 *       25  34  43            A step north-east, along a, adds 8.
 *     17  26  35  44          A step south-east, along b, adds 1.
 *    9  18  27  36  45        A step east is both, and adds 9.
 *     10  19  28  37
 *       11  20  29
 * </pre>
 *
 * <p>The eighth bit of each byte, and the whole eighth byte, are outside the window. A cell that
 * leaves the window by one step lands there, and never on another cell, so masking with {@link
 * #WINDOW} drops it.
 *
 * <p>The DP has a bitboard of its own, {@code Frontier}, because it indexes tables by sets of
 * cells. That needs bits without gaps, and those no shift can move.
 */
public final class Board {
  /** The window reaches this far from the head along a and along b. */
  public static final int RADIUS = 3;

  private static final int ROW = 8;

  public static final int HEAD_BIT = RADIUS * ROW + RADIUS;
  public static final long HEAD = 1L << HEAD_BIT;
  public static final long WINDOW = rhombus(RADIUS);

  /** The 6 cells at distance 1 from the head. */
  public static final long RING = neighbours(HEAD);

  /** The 12 cells at distance 2. */
  public static final long OUTER_RING = neighbours(RING) & ~RING & ~HEAD;

  /** The lowest bit of every byte: the cells with b = −3. */
  private static final long COLUMN = 0x0101010101010101L;

  private Board() {}

  public static int bit(int a, int b) {
    return HEAD_BIT + a * ROW + b;
  }

  public static int a(int bit) {
    return bit / ROW - RADIUS;
  }

  public static int b(int bit) {
    return bit % ROW - RADIUS;
  }

  /** The bit of the head's neighbour in this direction. */
  public static int bit(Direction direction) {
    return bit(direction.a(), direction.b());
  }

  /** Every cell next to one of these, which must lie in the window. */
  private static long neighbours(long cells) {
    return cells << 1
        | cells << ROW
        | cells << (ROW + 1)
        | cells >>> 1
        | cells >>> ROW
        | cells >>> (ROW + 1);
  }

  /**
   * Moves the cells so that the one at {@code bit}, a neighbour of the head, becomes the head. A
   * rotation serves for both ways, since a negative distance turns it round.
   */
  public static long centreOn(long cells, int bit) {
    return Long.rotateRight(cells, bit - HEAD_BIT);
  }

  /**
   * The inverse of {@link #centreOn}: carries a shape around the head to one around {@code bit}.
   */
  public static long around(long shape, int bit) {
    return Long.rotateLeft(shape, bit - HEAD_BIT);
  }

  /** Moves window cells by any offset, dropping those that leave the window. */
  public static long translate(long cells, int a, int b) {
    if (Math.abs(a) > 2 * RADIUS || Math.abs(b) > 2 * RADIUS) {
      return 0;
    }
    // The product repeats in every byte the bits that will not be shifted out of their byte.
    long columns = COLUMN * (b >= 0 ? 0xFF >>> b : 0xFF << -b & 0xFF);
    int shift = a * ROW + b;
    return (shift >= 0 ? (cells & columns) << shift : (cells & columns) >>> -shift) & WINDOW;
  }

  /** A number below 64 that differs for each set of the six neighbours of {@code bit}. */
  public static int ringPattern(long cells, int bit) {
    // The neighbours are 9, 8 and 1 bits below and above, so bits 0, 1, 8, 10, 17 and 18 of near.
    int near = (int) (cells >>> (bit - ROW - 1)) & 0b110_0000_0101_0000_0011;
    // A search found this factor, with which all 64 products differ in their top six bits.
    return (near * 0x0820_2100) >>> 26;
  }

  private static long rhombus(int radius) {
    long cells = 0;
    for (int a = -radius; a <= radius; a++) {
      for (int b = -radius; b <= radius; b++) {
        cells |= 1L << bit(a, b);
      }
    }
    return cells;
  }
}

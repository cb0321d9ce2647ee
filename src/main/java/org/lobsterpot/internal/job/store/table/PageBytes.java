package org.lobsterpot.internal.job.store.table;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.apache.parquet.bytes.BytesInput;

/**
 * The encoded part of a page. An encoder first {@link #reserve}s room for a stretch of bytes, so
 * that its inner loop need not ask.
 */
final class PageBytes {
  private static final VarHandle WORDS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  byte[] array = new byte[256];
  int size;

  /** Makes room for this many more bytes, and for a word beyond them. */
  void reserve(int more) {
    if (size + more + Long.BYTES > array.length) {
      array = Arrays.copyOf(array, 2 * (size + more + Long.BYTES));
    }
  }

  /**
   * Appends the lowest bytes of a word, the lowest first. One store of all eight is the fastest
   * way, and what it writes too much is overwritten next.
   */
  void add(long word, int bytes) {
    WORDS.set(array, size, word);
    size += bytes;
  }

  /** Appends seven bits to a byte, the lowest first. The top bit says that another byte follows. */
  void addUnsigned(long number) {
    long rest = number;
    for (; rest >>> 7 != 0; rest >>>= 7) {
      array[size++] = (byte) (rest | 0x80);
    }
    array[size++] = (byte) rest;
  }

  /** The same after the zigzag code, which turns 0, -1, 1, -2 and so on into 0, 1, 2, 3. */
  void addSigned(long number) {
    addUnsigned((number << 1) ^ (number >> 63));
  }

  /** Starts again. The bytes that it returns are good until the next is added. */
  BytesInput drain() {
    BytesInput bytes = BytesInput.from(array, 0, size);
    size = 0;
    return bytes;
  }
}

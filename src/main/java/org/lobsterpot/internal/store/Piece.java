package org.lobsterpot.internal.store;

import java.io.Serializable;
import org.lobsterpot.internal.space.Slice;

/**
 * A unit of work that is committed whole or not at all.
 *
 * @param task its number among the pieces of its spine length
 * @param expectedRows an estimate, for showing progress
 */
public record Piece(int task, Slice slice, long expectedRows) implements Serializable {}

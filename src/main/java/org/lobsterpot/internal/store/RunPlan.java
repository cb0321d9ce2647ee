package org.lobsterpot.internal.store;

import java.util.List;
import org.lobsterpot.internal.space.Slice;

/** The work of a new run at one spine length: its range, and the pieces that cover it. */
public record RunPlan(Slice range, List<Piece> pieces) {}

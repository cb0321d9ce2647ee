package org.lobsterpot.internal.store;

import java.io.Serializable;
import java.util.List;

/** What a task hands to the driver: its counts, and its files, which are still in staging. */
public record PieceResult(TaskRow task, List<SummaryRow> summary, List<DataFile> staged)
    implements Serializable {}

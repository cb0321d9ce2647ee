package org.lobsterpot.internal.store;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToLongFunction;
import org.lobsterpot.internal.space.Experiment;
import org.lobsterpot.internal.space.Slice;

/** The driver's account of one unfinished spine length. */
final class SpineLedger {
  private final Slice range;
  private final SortedMap<Integer, Piece> pending = new TreeMap<>();
  private final List<TaskRow> tasks;
  private final Tally tally;

  SpineLedger(Experiment experiment, Slice range, Commit.OpenSpine stored) {
    this.range = range;
    stored.pending().forEach(piece -> pending.put(piece.task(), piece));
    tasks = new ArrayList<>(stored.tasks());
    tally = new Tally(experiment, range.spine());
    tally.addAll(stored.summary());
  }

  Collection<Piece> pending() {
    return pending.values();
  }

  boolean isPending(int task) {
    return pending.containsKey(task);
  }

  void add(PieceResult result) {
    pending.remove(result.task().task());
    tasks.add(result.task());
    tally.addAll(result.summary());
  }

  Commit.OpenSpine stored() {
    tasks.sort(Comparator.comparingInt(TaskRow::task));
    return new Commit.OpenSpine(range.spine(), List.copyOf(pending.values()), tasks, tally.rows());
  }

  Manifest.Spine counters() {
    return new Manifest.Spine(
        range.spine(),
        pending.isEmpty(),
        range,
        tasks.size() + pending.size(),
        tasks.size(),
        tally.lobsters(true),
        tally.lobsters(false),
        total(TaskRow::nanos),
        total(TaskRow::solverCalls),
        total(TaskRow::broadcastPruned),
        total(TaskRow::siblingPruned),
        total(TaskRow::heuristicSettled));
  }

  private long total(ToLongFunction<TaskRow> column) {
    return tasks.stream().mapToLong(column).sum();
  }
}

package org.lobsterpot.internal.store;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lobsterpot.internal.model.Section;
import org.lobsterpot.internal.solve.Algorithm;
import org.lobsterpot.internal.space.Evaluation;
import org.lobsterpot.internal.space.Experiment;
import org.lobsterpot.internal.space.RowSink;

/** Builds the summary of one spine length, from rows or from other summaries. */
final class Tally implements RowSink {
  /** The lobsters with one vertex count and one verdict. The arrays are by algorithm. */
  private static final class Group {
    long lobsters;
    final long[] accepted;
    final Timings[] timings;

    Group(int algorithms) {
      accepted = new long[algorithms];
      timings = Stream.generate(Timings::new).limit(algorithms).toArray(Timings[]::new);
    }
  }

  private final int spine;
  private final List<String> algorithms;

  /** At {@code 2 * vertices}, plus 1 if embeddable. */
  private final @Nullable Group[] groups;

  Tally(Experiment experiment, int spine) {
    this.spine = spine;
    algorithms = experiment.algorithms().stream().map(Algorithm::label).toList();
    groups = new Group[2 * (spine * Section.MAX_VERTICES + 1)];
  }

  @Override
  public void accept(Evaluation row) {
    acceptCounted(row, 1);
  }

  @Override
  public void acceptCounted(Evaluation row, long copies) {
    Group group = group(row.vertices, row.embeddable);
    group.lobsters += copies;
    for (int i = 0; i < row.accepted.length; i++) {
      group.accepted[i] += row.accepted[i] ? copies : 0;
      if (row.nanos[i] != Evaluation.UNMEASURED) {
        group.timings[i].record(row.nanos[i]);
      }
    }
  }

  void addAll(List<SummaryRow> rows) {
    for (SummaryRow row : rows) {
      Group group = group(row.vertices(), row.embeddable());
      int algorithm = algorithms.indexOf(row.algorithm());
      group.lobsters += algorithm == 0 ? row.lobsters() : 0;
      group.accepted[algorithm] += row.accepted();
      group.timings[algorithm].add(row);
    }
  }

  long lobsters(boolean embeddable) {
    long total = 0;
    for (int key = embeddable ? 1 : 0; key < groups.length; key += 2) {
      Group group = groups[key];
      total += group == null ? 0 : group.lobsters;
    }
    return total;
  }

  List<SummaryRow> rows() {
    List<SummaryRow> rows = new ArrayList<>();
    for (int key = 0; key < groups.length; key++) {
      Group group = groups[key];
      for (int i = 0; group != null && i < algorithms.size(); i++) {
        rows.add(
            group.timings[i].row(
                spine,
                key / 2,
                key % 2 == 1,
                algorithms.get(i),
                group.lobsters,
                group.accepted[i]));
      }
    }
    return rows;
  }

  private Group group(int vertices, boolean embeddable) {
    int key = 2 * vertices + (embeddable ? 1 : 0);
    Group group = groups[key];
    if (group == null) {
      group = new Group(algorithms.size());
      groups[key] = group;
    }
    return group;
  }
}

package org.lobsterpot.internal.analysis;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.lobsterpot.internal.solve.Algorithm;
import org.lobsterpot.internal.space.Experiment;
import org.lobsterpot.internal.store.SummaryRow;
import org.lobsterpot.internal.store.Timings;

/** Rolls the rows of {@code summary} up. */
final class SummaryGroups {
  private SummaryGroups() {}

  static <R> SortedMap<Integer, List<R>> by(List<R> rows, Function<R, Integer> key) {
    return rows.stream().collect(Collectors.groupingBy(key, TreeMap::new, Collectors.toList()));
  }

  /** The rows of one algorithm and class as one row, whose spine and vertex count are 0. */
  static SummaryRow merge(List<SummaryRow> rows, String algorithm, boolean embeddable) {
    Timings timings = new Timings();
    long lobsters = 0;
    long accepted = 0;
    for (SummaryRow row : rows) {
      if (row.embeddable() == embeddable && row.algorithm().equals(algorithm)) {
        timings.add(row);
        lobsters += row.lobsters();
        accepted += row.accepted();
      }
    }
    return timings.row(0, 0, embeddable, algorithm, lobsters, accepted);
  }

  static List<String> greedies(Experiment experiment) {
    return experiment.algorithms().stream()
        .filter(algorithm -> !algorithm.isExact())
        .map(Algorithm::label)
        .toList();
  }
}

package org.lobsterpot.internal.analysis;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.SortedMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lobsterpot.internal.solve.Algorithm;
import org.lobsterpot.internal.store.SummaryRow;

/** The time that each algorithm takes on one lobster, as charts and tables. */
final class RuntimeExhibits {
  /** As many as the page has colours. */
  private static final int MOST_SPINES_CHARTED = 8;

  private static final List<Boolean> CLASSES = List.of(true, false);
  private static final double NANOS_A_MICROSECOND = 1000;

  /** The calls of one algorithm on one class, at one spine length or vertex count. */
  private record Calls(int key, Views.Runtime times) {}

  private final Report report;
  private final List<Algorithm> algorithms;

  private RuntimeExhibits(Report report) {
    this.report = report;
    algorithms = report.experiment().algorithms();
  }

  static List<Exhibit> of(Report report) {
    if (!report.experiment().timing()) {
      return List.of(
          new Exhibit.Note(
              "The run has no timings (--no-timing), so there is no runtime to show."));
    }
    return new RuntimeExhibits(report).exhibits();
  }

  private List<Exhibit> exhibits() {
    List<Exhibit> exhibits = new ArrayList<>();
    exhibits.add(
        new Exhibit.Note(
            "Times are wall-clock microseconds for one call. A lobster that pruning settled has no time for the exact solver."
                + (report.experiment().heuristicFirst()
                    ? " Under --heuristic-first, the exact solver ran only where the monotone greedies failed."
                    : "")));
    List<Calls> byVertices = pool(SummaryRow::vertices);
    List<Exhibit.Series> compared = new ArrayList<>();
    for (Algorithm algorithm : algorithms) {
      compared.addAll(
          series(
              byVertices,
              algorithm,
              CLASSES,
              algorithm.label(),
              Exhibit.Series.colourOf(algorithm)));
    }
    exhibits.add(chart("Mean time by algorithm (as Figure 6.4)", compared));
    SortedMap<Integer, List<Views.Runtime>> bySpine =
        SummaryGroups.by(report.views().runtime(), Views.Runtime::spine);
    List<Integer> spines = spread(List.copyOf(bySpine.keySet()));
    if (spines.size() < bySpine.size()) {
      exhibits.add(
          new Exhibit.Note(
              "The plots by spine length show "
                  + spines.size()
                  + " of the "
                  + bySpine.size()
                  + " lengths."));
      bySpine.keySet().retainAll(spines);
    }
    for (Algorithm algorithm : algorithms) {
      String title = "Mean time of " + algorithm.label();
      List<Exhibit.Series> both = seriesBySpine(bySpine.values(), algorithm, CLASSES);
      List<Exhibit.Series> yes = seriesBySpine(bySpine.values(), algorithm, List.of(true));
      exhibits.add(
          chart(title + (algorithm.isExact() ? " (as Figure 6.2)" : " (as Figure 6.3)"), both));
      if (algorithm.isExact() && !yes.isEmpty() && yes.size() < both.size()) {
        exhibits.add(chart(title + ", yes-instances", yes));
      }
    }
    exhibits.add(spineTable());
    exhibits.add(vertexTable(byVertices));
    return exhibits;
  }

  private static List<Integer> spread(List<Integer> spines) {
    return IntStream.range(0, MOST_SPINES_CHARTED)
        .mapToObj(i -> spines.get(i * (spines.size() - 1) / (MOST_SPINES_CHARTED - 1)))
        .distinct()
        .toList();
  }

  private List<Calls> pool(Function<SummaryRow, Integer> key) {
    List<Calls> pooled = new ArrayList<>();
    SummaryGroups.by(report.summary(), key)
        .forEach(
            (value, rows) -> {
              for (Algorithm algorithm : algorithms) {
                for (boolean embeddable : CLASSES) {
                  pooled.add(
                      new Calls(
                          value,
                          Views.runtime(SummaryGroups.merge(rows, algorithm.label(), embeddable))));
                }
              }
            });
    return pooled;
  }

  private Exhibit chart(String title, List<Exhibit.Series> series) {
    return series.isEmpty()
        ? new Exhibit.Note(title + ": no call was timed.")
        : new Exhibit.Chart(
            title, report.label(), "vertices", Exhibit.Scale.LOG_MICROSECONDS, series);
  }

  private static List<Exhibit.Series> seriesBySpine(
      Collection<List<Views.Runtime>> spines, Algorithm algorithm, List<Boolean> classes) {
    List<Exhibit.Series> series = new ArrayList<>();
    int colour = 0;
    for (List<Views.Runtime> rows : spines) {
      List<Calls> calls = rows.stream().map(row -> new Calls(row.vertices(), row)).toList();
      series.addAll(series(calls, algorithm, classes, "spine " + rows.get(0).spine(), colour++));
    }
    return series;
  }

  private static List<Exhibit.Series> series(
      List<Calls> all, Algorithm algorithm, List<Boolean> classes, String name, int colour) {
    List<Exhibit.Series> series = new ArrayList<>();
    for (boolean embeddable : classes) {
      List<Exhibit.Point> points = new ArrayList<>();
      for (Calls calls : all) {
        Views.Runtime times = calls.times();
        Double mean = times.meanNanos();
        // A coarse clock can read 0, which has no place on a log scale.
        if (times.embeddable() == embeddable
            && times.algorithm().equals(algorithm.label())
            && mean != null
            && mean > 0) {
          points.add(
              new Exhibit.Point(
                  calls.key(), mean / NANOS_A_MICROSECOND, times.timed(), null, null));
        }
      }
      if (!points.isEmpty()) {
        series.add(
            new Exhibit.Series(
                name + ", " + className(embeddable), colour, embeddable ? 0 : 1, points));
      }
    }
    return series;
  }

  private Exhibit.Table spineTable() {
    List<List<Object>> rows = new ArrayList<>();
    for (Calls calls : pool(SummaryRow::spine)) {
      Views.Runtime times = calls.times();
      if (times.timed() > 0) {
        rows.add(
            List.of(
                calls.key(),
                times.algorithm(),
                className(times.embeddable()),
                times.timed(),
                micros(times.meanNanos()),
                micros(times.p50Nanos()),
                micros(times.p99Nanos()),
                micros(times.maxNanos())));
      }
    }
    return new Exhibit.Table(
        "Microseconds by spine length",
        List.of("spine", "algorithm", "class", "timed", "mean", "median", "p99", "max"),
        rows);
  }

  private Exhibit.Table vertexTable(List<Calls> byVertices) {
    Set<String> header = new LinkedHashSet<>(List.of("vertices", "yes-instances", "no-instances"));
    SortedMap<Integer, List<SummaryRow>> summary =
        SummaryGroups.by(report.summary(), SummaryRow::vertices);
    List<List<Object>> rows = new ArrayList<>();
    SummaryGroups.by(byVertices, Calls::key)
        .forEach(
            (vertices, group) -> {
              List<Object> row = new ArrayList<>(List.of(vertices));
              for (boolean embeddable : CLASSES) {
                row.add(
                    !embeddable && report.experiment().yesOnly()
                        ? Exhibit.Table.NONE
                        : SummaryGroups.merge(
                                requireNonNull(summary.get(vertices)),
                                algorithms.get(0).label(),
                                embeddable)
                            .lobsters());
              }
              for (Calls calls : group) {
                header.add(calls.times().algorithm() + " " + className(calls.times().embeddable()));
                row.add(micros(calls.times().meanNanos()));
              }
              rows.add(row);
            });
    return new Exhibit.Table(
        "Mean microseconds by vertex count (as Table 6.2)", List.copyOf(header), rows);
  }

  private static String className(boolean embeddable) {
    return embeddable ? "yes" : "no";
  }

  private static String micros(@Nullable Number nanos) {
    return nanos == null
        ? Exhibit.Table.NONE
        : String.format(Locale.ROOT, "%.3f", nanos.doubleValue() / NANOS_A_MICROSECOND);
  }
}

package org.lobsterpot.internal.job.analysis.report;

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
import org.lobsterpot.internal.core.solve.Algorithm;
import org.lobsterpot.internal.job.analysis.views.SummaryGroups;
import org.lobsterpot.internal.job.analysis.views.Views;
import org.lobsterpot.internal.job.store.table.SummaryRow;

/** The time that each algorithm takes on one lobster, as charts and tables. */
final class RuntimeItems {
  /** More could not be told apart. */
  private static final int MOST_SPINES_CHARTED = 8;

  /** With fewer, a single slow call can set the 90th percentile, and make a spike in the band. */
  private static final int FEWEST_CALLS_IN_A_BAND = 30;

  private static final List<Boolean> CLASSES = List.of(true, false);
  private static final double NANOS_A_MICROSECOND = 1000;

  /** The calls of one algorithm on one class, at one spine length or vertex count. */
  private record Calls(int key, Views.Runtime times) {}

  private final Report report;
  private final List<Algorithm> algorithms;

  private RuntimeItems(Report report) {
    this.report = report;
    algorithms = report.experiment().algorithms();
  }

  static List<ReportItem> of(Report report) {
    if (!report.experiment().timing()) {
      return List.of(
          new ReportItem.Note(
              "The run has no timings (--no-timing), so there is no runtime to show."));
    }
    return new RuntimeItems(report).items();
  }

  private List<ReportItem> items() {
    List<ReportItem> items = new ArrayList<>();
    items.add(
        new ReportItem.Note(
            "Times are wall-clock microseconds for one call. Plots show the median, in a band from the 10th to the 90th percentile, since a few slow calls can dominate a mean. A median of fewer than "
                + FEWEST_CALLS_IN_A_BAND
                + " calls is pale, and has no band. A lobster that pruning settled has no time for the exact solver."
                + (report.experiment().heuristicFirst()
                    ? " Under --heuristic-first, the exact solver ran only where the monotone heuristics failed."
                    : "")));
    List<Calls> byVertices = pool(SummaryRow::vertices);
    List<ReportItem.Series> compared = new ArrayList<>();
    for (Algorithm algorithm : algorithms) {
      compared.addAll(
          series(
              byVertices,
              algorithm,
              CLASSES,
              algorithm.label(),
              ReportItem.Series.colourOf(algorithm, report.experiment())));
    }
    items.add(chart("Median time by algorithm (as Figure 6.4)", compared));
    SortedMap<Integer, List<Views.Runtime>> bySpine =
        SummaryGroups.by(report.views().runtime(), Views.Runtime::spine);
    List<Integer> spines = spread(List.copyOf(bySpine.keySet()));
    if (spines.size() < bySpine.size()) {
      items.add(
          new ReportItem.Note(
              "The plots by spine length show %s of the %s lengths."
                  .formatted(spines.size(), bySpine.size())));
      bySpine.keySet().retainAll(spines);
    }
    for (Algorithm algorithm : algorithms) {
      String title = "Median time of " + algorithm.label();
      List<ReportItem.Series> both = seriesBySpine(bySpine.values(), algorithm, CLASSES);
      List<ReportItem.Series> yes = seriesBySpine(bySpine.values(), algorithm, List.of(true));
      items.add(
          chart(title + (algorithm.isExact() ? " (as Figure 6.2)" : " (as Figure 6.3)"), both));
      if (algorithm.isExact() && !yes.isEmpty() && yes.size() < both.size()) {
        items.add(chart(title + ", yes-instances", yes));
      }
    }
    items.add(spineTable());
    items.add(vertexTable(byVertices));
    return items;
  }

  private static List<Integer> spread(List<Integer> spines) {
    return IntStream.range(0, MOST_SPINES_CHARTED)
        .mapToObj(i -> spines.get(i * (spines.size() - 1) / (MOST_SPINES_CHARTED - 1)))
        .distinct()
        .toList();
  }

  private List<Calls> pool(Function<SummaryRow, Integer> key) {
    Views views = report.views();
    return views.forEach(key, (at, rows) -> views.pooled(rows).map(times -> new Calls(at, times)));
  }

  private ReportItem chart(String title, List<ReportItem.Series> series) {
    return series.isEmpty()
        ? new ReportItem.Note(title + ": no call was timed.")
        : new ReportItem.Chart(
            title,
            "band: 10th to 90th percentile; pale: under "
                + FEWEST_CALLS_IN_A_BAND
                + " calls\n"
                + report.label(),
            "vertices",
            ReportItem.Scale.LOG_MICROSECONDS,
            series);
  }

  private static List<ReportItem.Series> seriesBySpine(
      Collection<List<Views.Runtime>> spines, Algorithm algorithm, List<Boolean> classes) {
    List<ReportItem.Series> series = new ArrayList<>();
    int colour = 0;
    for (List<Views.Runtime> rows : spines) {
      List<Calls> calls = rows.stream().map(row -> new Calls(row.vertices(), row)).toList();
      series.addAll(series(calls, algorithm, classes, "spine " + rows.get(0).spine(), colour++));
    }
    return series;
  }

  private static List<ReportItem.Series> series(
      List<Calls> all, Algorithm algorithm, List<Boolean> classes, String name, int colour) {
    List<ReportItem.Series> series = new ArrayList<>();
    for (boolean embeddable : classes) {
      List<ReportItem.Point> points = new ArrayList<>();
      for (Calls calls : all) {
        Views.Runtime times = calls.times();
        Long median = times.p50Nanos();
        // A coarse clock can read 0, which has no place on a log scale.
        if (times.embeddable() == embeddable
            && times.algorithm().equals(algorithm.label())
            && median != null
            && median > 0) {
          boolean banded = times.timed() >= FEWEST_CALLS_IN_A_BAND;
          points.add(
              new ReportItem.Point(
                  calls.key(),
                  median / NANOS_A_MICROSECOND,
                  times.timed(),
                  banded
                      ? Math.max(1, requireNonNull(times.p10Nanos())) / NANOS_A_MICROSECOND
                      : null,
                  banded ? requireNonNull(times.p90Nanos()) / NANOS_A_MICROSECOND : null));
        }
      }
      if (!points.isEmpty()) {
        series.add(
            new ReportItem.Series(
                name + ", " + className(embeddable), colour, embeddable ? 0 : 1, points));
      }
    }
    return series;
  }

  private ReportItem.Table spineTable() {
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
    return new ReportItem.Table(
        "Microseconds by spine length",
        List.of("spine", "algorithm", "class", "timed", "mean", "median", "p99", "max"),
        rows);
  }

  private ReportItem.Table vertexTable(List<Calls> byVertices) {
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
                        ? ReportItem.Table.NONE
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
    return new ReportItem.Table(
        "Mean microseconds by vertex count (as Table 6.2)", List.copyOf(header), rows);
  }

  private static String className(boolean embeddable) {
    return embeddable ? "yes" : "no";
  }

  private static String micros(@Nullable Number nanos) {
    return nanos == null
        ? ReportItem.Table.NONE
        : String.format(Locale.ROOT, "%.3f", nanos.doubleValue() / NANOS_A_MICROSECOND);
  }
}

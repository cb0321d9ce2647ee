package org.lobsterpot.internal.job.analysis.export;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Supplier;
import org.apache.spark.sql.Row;
import org.lobsterpot.internal.core.heuristics.Watchdog;
import org.lobsterpot.internal.core.io.WholeFolder;
import org.lobsterpot.internal.core.model.Instance;
import org.lobsterpot.internal.core.model.Lobster;
import org.lobsterpot.internal.core.solve.Algorithm;
import org.lobsterpot.internal.graph.decide.Decision;
import org.lobsterpot.internal.graph.decide.GridDecider;
import org.lobsterpot.internal.graph.figure.Figure;
import org.lobsterpot.internal.graph.figure.FigureStyle;
import org.lobsterpot.internal.graph.figure.HtmlWriter;
import org.lobsterpot.internal.job.driver.Progress;
import org.lobsterpot.internal.job.space.Experiment;

/** Linked HTML pages with checked drawings of each selected yes-instance. */
public final class Gallery {
  /**
   * How a gallery is made.
   *
   * @param pageSize lobsters on a page
   * @param algorithms each gives a picture of each lobster
   */
  public record Plan(int pageSize, List<Algorithm> algorithms, Progress.Factory display) {}

  private static final int PAGES_NUMBERED = 11;

  private final String title;
  private final Plan plan;
  private final long size;
  private final long pages;
  private final Iterator<Row> rows;
  private final List<GridDecider> deciders;

  Gallery(String title, Selection yesInstances, Plan plan, Experiment experiment) {
    this.title = title;
    this.plan = plan;
    size = yesInstances.size();
    pages = Math.max(1, (size + plan.pageSize() - 1) / plan.pageSize());
    rows = yesInstances.stream(List.of());
    deciders =
        plan.algorithms().stream()
            .map(
                algorithm ->
                    algorithm.isExact()
                        ? new GridDecider(
                            Algorithm.DP, experiment.rule(), experiment.workLimit(), false)
                        : new GridDecider(algorithm, algorithm.rule(), 0, true))
            .toList();
  }

  void writeTo(WholeFolder folder) throws IOException {
    try (Progress progress = plan.display().start(size, Math.toIntExact(pages))) {
      for (long page = 1; page <= pages; page++) {
        long number = page;
        folder.addFile(
            Path.of(fileName(page)),
            out -> progress.advance(Watchdog.run(plan.algorithms(), () -> writePage(out, number))));
      }
    }
  }

  /** Returns the number of lobsters on it. */
  private long writePage(Writer out, long page) throws IOException {
    String place = rows.hasNext() ? "page " + page + " of " + pages : "no drawings";
    HtmlWriter html = new HtmlWriter(out, title + ": " + place, FigureStyle.PLAIN, links(page));
    int shown = 0;
    for (; shown < plan.pageSize() && rows.hasNext(); shown++) {
      Lobster lobster = Lobster.parse(rows.next().getString(0));
      List<Figure> figures = new ArrayList<>();
      for (GridDecider decider : deciders) {
        Decision decision = decider.decide(new Instance.Spelled(lobster));
        Supplier<Figure> figure =
            decision.figure() == null ? decision.failure() : decision.figure();
        if (figure == null) {
          throw new IOException(
              "the run calls "
                  + lobster
                  + " embeddable, but it has no drawing; try lobster verify");
        }
        figures.add(
            figure.get().withCaption(decision.caption(lobster.toString(), decider.method())));
      }
      html.addTogether(figures);
    }
    html.finish();
    return shown;
  }

  /** The four words are on every page, and before the numbers, so that they never move. */
  private List<HtmlWriter.Link> links(long page) {
    if (pages == 1) {
      return List.of();
    }
    List<HtmlWriter.Link> links = new ArrayList<>();
    links.add(link("First", 1, page));
    links.add(link("Previous", page - 1, page));
    links.add(link("Next", page + 1, page));
    links.add(link("Last", pages, page));
    long first = Math.max(1, Math.min(page - PAGES_NUMBERED / 2, pages - PAGES_NUMBERED + 1));
    for (long other = first; other < first + PAGES_NUMBERED && other <= pages; other++) {
      links.add(link(Long.toString(other), other, page));
    }
    return links;
  }

  private HtmlWriter.Link link(String text, long to, long from) {
    String address = to == from || to < 1 || to > pages ? null : fileName(to);
    return new HtmlWriter.Link(text, address, text.equals(Long.toString(from)));
  }

  private static String fileName(long page) {
    return page == 1 ? "index.html" : "page-" + page + ".html";
  }
}

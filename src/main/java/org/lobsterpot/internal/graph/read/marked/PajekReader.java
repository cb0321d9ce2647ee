package org.lobsterpot.internal.graph.read.marked;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lobsterpot.internal.core.model.Instance;
import org.lobsterpot.internal.graph.read.source.GraphReader;
import org.lobsterpot.internal.graph.read.source.Line;
import org.lobsterpot.internal.graph.read.source.Lines;
import org.lobsterpot.internal.graph.read.source.NumberedGraph;
import org.lobsterpot.internal.graph.read.source.Source;
import org.lobsterpot.internal.graph.read.source.Tokens;
import org.lobsterpot.internal.graph.read.source.Words;

/**
 * Pajek's networks: {@code *Vertices}, then edges, arcs, lists of them, or a matrix. A project file
 * holds several, and values for their vertices, which cannot change a graph.
 */
public final class PajekReader implements GraphReader {
  /** A keyword, and as group 2 the number of a relation, as in {@code *Arcs :2 "likes"}. */
  private static final Pattern KEYWORD = Pattern.compile("\\s*+(\\*\\w++)(?:\\s*+:\\s*+(\\d++))?");

  /** The times at which an edge exists, as in {@code [1-3,7-*]}. */
  private static final Pattern TIMES = Pattern.compile("\\s(\\[[-\\d,* ]++])\\s*+$");

  private static final Set<String> VALUES =
      Set.of("*partition", "*vector", "*permutation", "*cluster", "*hierarchy");

  private final Source source;
  private final Lines lines;

  /** The relation and the times of the network's edges so far, which must all be the same. */
  private @Nullable String layer;

  public PajekReader(Source source) throws IOException {
    this.source = source;
    lines = Lines.ignoringComments(source);
    for (Line title = nextRow(); title != null; title = nextRow()) {
      source.noteSkipped(title, "a heading");
    }
  }

  @Override
  public @Nullable Instance next() throws IOException {
    if (nextKeyword().isEmpty()) {
      return null;
    }
    if (nextKeyword().equals("*network")) {
      lines.next();
    }
    Line start = lines.expect("*Vertices");
    if (!keyword(start).equals("*vertices")) {
      throw source.expected("*Vertices in Pajek", start);
    }
    List<String> counts = Words.of(start.text());
    NumberedGraph graph =
        new NumberedGraph(source, 1, NumberedGraph.count(source, start, counts, 1), start.number());
    for (Line line = nextRow(); line != null; line = nextRow()) {
      List<String> words = Words.of(line.text());
      int vertex = NumberedGraph.count(source, line, words, 0);
      graph.label(vertex, words.size() > 1 ? words.get(1) : "", line.number());
    }
    layer = null;
    boolean ended = graph.vertices() <= 1;
    for (; !nextKeyword().matches("|\\*network|\\*vertices"); ended = true) {
      readSection(graph, counts.size() > 2 ? Tokens.whole(counts.get(2)).orElse(0) : 0);
    }
    if (!ended) {
      throw source.error(source.line(), "the network ends before its *Edges or *Arcs");
    }
    return graph.build();
  }

  private void readSection(NumberedGraph graph, int firstMode) throws IOException {
    Line title = lines.expect("a section");
    Matcher numbered = KEYWORD.matcher(title.text());
    String relation = numbered.lookingAt() && numbered.group(2) != null ? numbered.group(2) : "1";
    String section = keyword(title);
    if (section.equals("*matrix")) {
      // A matrix holds a whole relation, so no other can be part of the same.
      requireOneLayer("matrix " + title.number(), title);
      layer = relation;
      readMatrix(graph, firstMode);
      return;
    }
    boolean known = section.matches("\\*(?:edges|arcs)(?:list)?");
    for (Line line = nextRow(); line != null; line = nextRow()) {
      if (!known) {
        throw source.error(
            title.number(), "Pajek's " + Source.quote(section) + " is not read; save a .net file");
      }
      List<String> words = Words.of(line.text());
      // An edge may name its own relation, as in "2: 5 6".
      int from = words.size() > 2 && words.get(0).endsWith(":") ? 1 : 0;
      Matcher times = TIMES.matcher(line.text());
      String own = from == 1 ? words.get(0).replace(":", "") : relation;
      requireOneLayer(times.find() ? own + times.group(1) : own, line);
      int vertex = NumberedGraph.count(source, line, words, from);
      for (int i = from + 1; i < (section.endsWith("list") ? words.size() : from + 2); i++) {
        graph.edge(vertex, NumberedGraph.count(source, line, words, i), line.number());
      }
    }
  }

  private void requireOneLayer(String next, Line line) {
    if (layer != null && !layer.equals(next)) {
      throw source.error(
          line.number(),
          "this Pajek network has several relations or times; save each as a network of its own");
    }
    layer = next;
  }

  /** With two modes, the rows are the vertices of the first and the columns those of the second. */
  private void readMatrix(NumberedGraph graph, int firstMode) throws IOException {
    Line top = lines.peek();
    int skipped = top != null && Words.of(top.text()).size() == graph.vertices() ? 0 : firstMode;
    int columns = graph.vertices() - skipped;
    int rows = 0;
    for (Line line = nextRow(); line != null; line = nextRow()) {
      List<String> words = Words.of(line.text());
      if (words.size() != columns || !words.stream().allMatch(Tokens::isNumber)) {
        throw source.error(line.number(), "expected a row of " + columns + " numbers");
      }
      rows++;
      for (int i = 0; i < columns; i++) {
        if (!Tokens.isZero(words.get(i))) {
          graph.edge(rows, skipped + i + 1, line.number());
        }
      }
    }
    int wanted = skipped > 0 ? skipped : columns;
    if (rows != wanted) {
      throw source.error(source.line(), "the matrix has " + rows + " rows, not " + wanted);
    }
  }

  /** Null at the end of a section. */
  private @Nullable Line nextRow() throws IOException {
    return keyword(lines.peek()).isEmpty() ? lines.next() : null;
  }

  /** Passes over values for the vertices, which have a line {@code *Vertices} of their own. */
  private String nextKeyword() throws IOException {
    while (VALUES.contains(keyword(lines.peek()))) {
      lines.next();
      if (keyword(lines.peek()).equals("*vertices")) {
        lines.next();
      }
      while (nextRow() != null) {}
    }
    return keyword(lines.peek());
  }

  /** Empty for a row of data, and at the end. */
  private static String keyword(@Nullable Line line) {
    Matcher keyword = KEYWORD.matcher(line == null ? "" : line.text());
    return keyword.lookingAt() ? keyword.group(1).toLowerCase(Locale.ROOT) : "";
  }
}

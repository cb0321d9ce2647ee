package org.lobsterpot.internal.graph.read.marked;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.lobsterpot.internal.core.model.Instance;
import org.lobsterpot.internal.graph.read.source.GraphReader;
import org.lobsterpot.internal.graph.read.source.Line;
import org.lobsterpot.internal.graph.read.source.Lines;
import org.lobsterpot.internal.graph.read.source.NumberedGraph;
import org.lobsterpot.internal.graph.read.source.Source;
import org.lobsterpot.internal.graph.read.source.Tokens;
import org.lobsterpot.internal.graph.read.source.Words;

/** An adjacency matrix in NIST's Matrix Market format. Each entry that is not zero is an edge. */
public final class MatrixMarketReader implements GraphReader {
  private final Source source;
  private final Lines lines;
  private List<String> banner = List.of();

  public MatrixMarketReader(Source source) {
    this.source = source;
    lines =
        new Lines(
            source,
            comment -> {
              List<String> words = Words.of(comment.text().toLowerCase(Locale.ROOT));
              banner = words.get(0).endsWith("%matrixmarket") ? words : banner;
            });
  }

  @Override
  public @Nullable Instance next() throws IOException {
    Line size = lines.next();
    if (size == null) {
      return null;
    }
    List<String> counts = Words.of(size.text());
    int order = NumberedGraph.count(source, size, counts, 0);
    if (NumberedGraph.count(source, size, counts, 1) != order) {
      throw source.error(size.number(), "an adjacency matrix is square, and this is not");
    }
    NumberedGraph graph = new NumberedGraph(source, 1, order, size.number());
    if (banner.contains("array")) {
      readColumns(graph);
    } else {
      for (int left = NumberedGraph.count(source, size, counts, 2); left > 0; left--) {
        Line line = lines.expect("its last entry");
        List<String> words = Words.of(line.text());
        if (words.size() == 2 || isEdge(line, words, 2)) {
          graph.edge(line, words, 0);
        } else {
          source.noteSkipped(line, "an entry of zero");
        }
      }
    }
    Line surplus = lines.next();
    if (surplus != null) {
      throw source.error(
          surplus.number(), "more entries than line " + size.number() + " announces");
    }
    return graph.build();
  }

  /** Unless it is general, an array holds just the lower triangle. */
  private void readColumns(NumberedGraph graph) throws IOException {
    for (int column = 1; column <= graph.vertices(); column++) {
      int top =
          banner.contains("general") ? 1 : column + (banner.contains("skew-symmetric") ? 1 : 0);
      for (int row = top; row <= graph.vertices(); row++) {
        Line line = lines.expect("its last entry");
        if (isEdge(line, Words.of(line.text()), 0)) {
          graph.edge(row, column, line.number());
        }
      }
    }
  }

  private boolean isEdge(Line line, List<String> words, int from) {
    if (words.size() <= from
        || words.size() > from + 2
        || !words.stream().allMatch(Tokens::isNumber)) {
      throw source.refusal(line, "is not an entry of a matrix");
    }
    return !words.stream().skip(from).allMatch(Tokens::isZero);
  }
}

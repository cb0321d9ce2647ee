package org.lobsterpot.internal.graph.read.marked;

import java.io.IOException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lobsterpot.internal.core.model.Instance;
import org.lobsterpot.internal.core.model.NamedGraph;
import org.lobsterpot.internal.graph.read.source.GraphCollector;
import org.lobsterpot.internal.graph.read.source.GraphReader;
import org.lobsterpot.internal.graph.read.source.Limits;
import org.lobsterpot.internal.graph.read.source.Line;
import org.lobsterpot.internal.graph.read.source.Lines;
import org.lobsterpot.internal.graph.read.source.NumberedGraph;
import org.lobsterpot.internal.graph.read.source.Source;
import org.lobsterpot.internal.graph.read.source.Tokens;
import org.lobsterpot.internal.graph.read.source.Words;

/**
 * What nauty's {@code listg} and {@code showg} print: lists of neighbours, matrices ({@code -a},
 * {@code -A}) or edges ({@code -e}), each below a line that gives the number of vertices.
 */
public final class ListgReader implements GraphReader {
  /** With {@code -q} only the number is left of a title. */
  private static final Pattern TITLE =
      Pattern.compile("\\s*+(?:Graph \\d++, order )?(\\d{1,9})\\.?\\s*+");

  private final Source source;
  private final Lines lines;

  public ListgReader(Source source) {
    this.source = source;
    lines = Lines.ignoringComments(source);
  }

  @Override
  public @Nullable Instance next() throws IOException {
    Line first = lines.next();
    if (first == null) {
      return null;
    }
    Matcher title = TITLE.matcher(first.text());
    if (!title.matches()) {
      return edges(first);
    }
    int order = Integer.parseInt(title.group(1));
    Line line = lines.expect("the graph");
    if (line.text().contains(":")) {
      return lists(order, line);
    }
    // The counts above the edges start with the order, and a row of a matrix with 0.
    return line.text().stripLeading().startsWith("0") ? matrix(order, line) : edges(line);
  }

  private NamedGraph lists(int order, Line first) throws IOException {
    GraphCollector graph = new GraphCollector(source);
    Line line = first;
    while (true) {
      List<String> words = Words.ofList(line.text().replace(":", " : "));
      if (words.indexOf(":") != 1) {
        throw source.expected("a vertex, a colon and neighbours", line);
      }
      String vertex = Integer.toString(NumberedGraph.count(source, line, words, 0));
      graph.vertex(vertex, line.number());
      for (int from = 2; ; from = 0) {
        for (int i = from; i < words.size(); i++) {
          int neighbour = NumberedGraph.count(source, line, words, i);
          graph.edge(vertex, Integer.toString(neighbour), line.number());
        }
        if (line.text().contains(";")) {
          break;
        }
        line = lines.expect("the semicolon that ends a list");
        words = Words.ofList(line.text());
      }
      Line ahead = lines.peek();
      if (ahead == null || TITLE.matcher(ahead.text()).matches()) {
        break;
      }
      line = lines.expect("a list");
    }
    if (graph.vertices() != order) {
      throw source.error(
          line.number(), "the order is " + order + ", but " + graph.vertices() + " vertices occur");
    }
    return graph.build(line.number());
  }

  private NamedGraph matrix(int order, Line first) throws IOException {
    NumberedGraph graph = new NumberedGraph(source, 0, order, first.number());
    for (int row = 0; row < order; row++) {
      Line line = row == 0 ? first : lines.expect("the last row of the matrix");
      String bits = String.join("", Words.of(line.text()));
      if (bits.length() != order || !Tokens.consistsOf(bits, "01")) {
        throw source.expected(order + " bits", line);
      }
      for (int column = bits.indexOf('1'); column >= 0; column = bits.indexOf('1', column + 1)) {
        graph.edge(row, column, line.number());
      }
    }
    return graph.build();
  }

  private NamedGraph edges(Line counts) throws IOException {
    List<String> announced = Words.of(counts.text());
    int order = NumberedGraph.count(source, counts, announced, 0);
    int left = NumberedGraph.count(source, counts, announced, 1);
    source.requireWithin(order, Limits.VERTICES, "vertices", counts.number());
    GraphCollector graph = new GraphCollector(source);
    while (left > 0) {
      Line line = lines.expect("its last edge");
      List<String> words = Words.of(line.text());
      for (int i = 0; i < words.size(); i += 2, left--) {
        graph.edge(
            Integer.toString(NumberedGraph.count(source, line, words, i)),
            Integer.toString(NumberedGraph.count(source, line, words, i + 1)),
            line.number());
      }
    }
    // With -o the numbers may start anywhere, so only the order tells of vertices without edges.
    for (int vertex = 0; graph.vertices() < order; vertex++) {
      graph.vertex(Integer.toString(vertex), counts.number());
    }
    if (left < 0 || graph.vertices() > order) {
      throw source.error(counts.number(), "more vertices or edges follow than this line announces");
    }
    return graph.build(source.line());
  }
}

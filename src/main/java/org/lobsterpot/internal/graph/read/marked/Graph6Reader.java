package org.lobsterpot.internal.graph.read.marked;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lobsterpot.internal.core.model.Graph;
import org.lobsterpot.internal.core.model.Instance;
import org.lobsterpot.internal.core.model.NamedGraph;
import org.lobsterpot.internal.graph.interchange.Sparse6Writer;
import org.lobsterpot.internal.graph.read.source.Fit;
import org.lobsterpot.internal.graph.read.source.GraphReader;
import org.lobsterpot.internal.graph.read.source.Headings;
import org.lobsterpot.internal.graph.read.source.Limits;
import org.lobsterpot.internal.graph.read.source.Line;
import org.lobsterpot.internal.graph.read.source.Lines;
import org.lobsterpot.internal.graph.read.source.Sample;
import org.lobsterpot.internal.graph.read.source.Source;
import org.lobsterpot.internal.graph.read.source.Words;

/** A graph a line, after McKay's "Description of graph6, sparse6 and digraph6". */
public final class Graph6Reader implements GraphReader {
  private static final List<String> HEADERS = List.of(">>graph6<<", ">>sparse6<<", ">>digraph6<<");

  private final Source source;
  private final Lines lines;

  public Graph6Reader(Source source) throws IOException {
    this.source = source;
    lines = new Lines(source);
    lines.skipHeadings(line -> !isWhole(line) && Headings.isProse(line));
  }

  /** Below a heading, single letters are more likely the halves of edges. */
  public static Fit fit(Sample sample) {
    List<Line> body = sample.below(Headings::isProse);
    List<List<String>> words = body.stream().map(line -> Words.ofList(line.text())).toList();
    boolean headed = body.size() < sample.lines().size();
    return Fit.likelyIf(
        Sample.most(words, row -> row.size() == 1)
            && body.stream()
                .map(line -> withoutRemark(line.text().strip()))
                .anyMatch(headed ? Graph6Reader::isWhole : Graph6Reader::resembles));
  }

  /** Whether it has only the characters of these formats. */
  private static boolean resembles(String line) {
    String code = withoutHeaders(line);
    int start = !code.isEmpty() && ":;&".indexOf(code.charAt(0)) >= 0 ? 1 : 0;
    return firstStranger(code, start) < 0;
  }

  /** Whether it can be nothing else: it has a header, or the very length that it announces. */
  public static boolean isWhole(String line) {
    if (line.startsWith(">>") && !withoutHeaders(line).equals(line)) {
      return true;
    }
    if (line.length() < 2 || !resembles(line)) {
      return false;
    }
    Bits bits = new Bits(line, 0);
    return line.charAt(0) == ':'
        || (line.charAt(0) >= '?' && missingCharacters(bits.order(), bits) == 0);
  }

  @Override
  public @Nullable Instance next() throws IOException {
    for (Line line = lines.next(); line != null; line = lines.next()) {
      String code = withoutHeaders(line.text().strip());
      if (!code.isEmpty()) {
        return NamedGraph.numbered(decode(withoutRemark(code), line.number()));
      }
    }
    return null;
  }

  private static String withoutRemark(String code) {
    List<String> cells = Words.beforeRemark(Words.of(code), 1);
    return cells.size() == 1 && !cells.get(0).isEmpty() ? cells.get(0) : code;
  }

  private static String withoutHeaders(String line) {
    int start = 0;
    for (String header : HEADERS) {
      start += line.startsWith(header, start) ? header.length() : 0;
    }
    return line.substring(start);
  }

  private static int firstStranger(String code, int start) {
    for (int i = start; i < code.length(); i++) {
      if (code.charAt(i) < '?' || code.charAt(i) > '~') {
        return i;
      }
    }
    return -1;
  }

  private Graph decode(String code, long line) {
    if (code.charAt(0) == '&' || code.charAt(0) == ';') {
      throw source.error(
          line, "digraph6 and incremental sparse6 are not read; convert to graph6 or sparse6");
    }
    boolean sparse = code.charAt(0) == ':';
    String format = sparse ? "sparse6" : "graph6";
    int stranger = firstStranger(code, sparse ? 1 : 0);
    if (stranger >= 0) {
      String symbol = Character.toString(code.codePointAt(stranger));
      throw source.error(line, Source.quote(symbol) + " cannot occur in " + format);
    }
    Bits bits = new Bits(code, sparse ? 1 : 0);
    long order = bits.order();
    if (order < 0) {
      throw source.error(line, "truncated " + format + ": it ends within the number of vertices");
    }
    if (order == 0) {
      throw source.error(line, "the graph has no vertices");
    }
    source.requireWithin(order, Limits.VERTICES, "vertices", line);
    return sparse ? decodeSparse((int) order, bits, line) : decodeDense((int) order, bits, line);
  }

  private static long missingCharacters(long order, Bits bits) {
    return order < 0 ? 1 : (order * (order - 1) / 2 + 5) / 6 - bits.remaining() / 6;
  }

  private Graph decodeDense(int order, Bits bits, long line) {
    long missing = missingCharacters(order, bits);
    if (missing != 0) {
      int length = bits.code.length();
      throw source.error(
          line,
          "%s graph6: %s announces %d vertices, which take %d characters, not %d"
              .formatted(
                  missing > 0 ? "truncated" : "overlong",
                  Source.quote(bits.code),
                  order,
                  length + missing,
                  length));
    }
    Graph.Builder graph = new Graph.Builder();
    int edges = 0;
    for (int vertex = 1; vertex < order; vertex++) {
      for (int earlier = 0; earlier < vertex; earlier++) {
        if (bits.take(1) == 1) {
          source.requireWithin(++edges, Limits.EDGES, "edges", line);
          graph.addEdge(earlier, vertex);
        }
      }
    }
    if (bits.take((int) bits.remaining()) != 0) {
      throw source.error(line, "damaged graph6: the bits after the last edge are not zero");
    }
    return graph.build(order);
  }

  private Graph decodeSparse(int order, Bits bits, long line) {
    Graph.Builder builder = new Graph.Builder();
    int width = Sparse6Writer.width(order);
    int current = 0;
    int edges = 0;
    while (bits.remaining() > width && current < order) {
      boolean inLastCharacter = bits.remaining() < 6;
      current += (int) bits.take(1);
      int other = (int) bits.take(width);
      if (other > current || current >= order) {
        current = Math.max(current, other);
        if (current >= order && !inLastCharacter && other != (1 << width) - 1) {
          throw source.error(line, "damaged sparse6: it names a vertex past the last");
        }
      } else if (other == current) {
        throw source.error(line, "a self-loop at vertex " + current);
      } else {
        source.requireWithin(++edges, Limits.EDGES, "edges", line);
        builder.addEdge(other, current);
      }
    }
    Graph graph = builder.build(order);
    // The format has no length field, so a cut between two edges shows only in the line's end.
    boolean cutOff = order > 1 && graph.degree(order - 1) == 0 && !source.lineWasEnded();
    if (cutOff || !bits.isSparsePadding()) {
      throw source.error(line, "truncated sparse6: it ends before its last edge does");
    }
    return graph;
  }

  /** Six bits a character, the highest first. */
  private static final class Bits {
    private final String code;
    private int position;

    Bits(String code, int start) {
      this.code = code;
      this.position = 6 * start;
    }

    long remaining() {
      return 6L * code.length() - position;
    }

    long take(int count) {
      long value = 0;
      for (int i = 0; i < count; i++, position++) {
        value = value << 1 | ((code.charAt(position / 6) - '?') >> (5 - position % 6) & 1);
      }
      return value;
    }

    /** The number of vertices, or −1 if the line ends within it. */
    long order() {
      int escapes =
          code.startsWith("~~", position / 6) ? 2 : code.startsWith("~", position / 6) ? 1 : 0;
      int width = escapes == 0 ? 6 : 18 * escapes;
      position += 6 * escapes;
      return remaining() < width ? -1 : take(width);
    }

    /** Whether the rest is all ones, but for the first bit of less than a character. */
    boolean isSparsePadding() {
      position += remaining() > 0 && remaining() < 6 ? 1 : 0;
      boolean ones = true;
      while (ones && remaining() > 0) {
        ones = take(1) == 1;
      }
      return ones;
    }
  }
}

package org.lobsterpot.internal.graph.read.marked;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lobsterpot.internal.core.model.Instance;
import org.lobsterpot.internal.core.model.NamedGraph;
import org.lobsterpot.internal.graph.read.source.GraphReader;
import org.lobsterpot.internal.graph.read.source.Line;
import org.lobsterpot.internal.graph.read.source.Lines;
import org.lobsterpot.internal.graph.read.source.NumberedGraph;
import org.lobsterpot.internal.graph.read.source.Source;
import org.lobsterpot.internal.graph.read.source.Words;

/** The graphs of the DIMACS and PACE challenges: a line {@code p}, then a line for each edge. */
public final class DimacsReader implements GraphReader {
  private static final Set<String> OTHER_PROBLEMS = Set.of("cnf", "wcnf", "sat", "hs", "htd");

  private final Source source;
  private final Lines lines;

  public DimacsReader(Source source) {
    this.source = source;
    lines = Lines.ignoringComments(source);
  }

  @Override
  public @Nullable Instance next() throws IOException {
    Line problem = peek();
    if (problem == null) {
      return null;
    }
    lines.next();
    List<String> words = Words.of(problem.text());
    if (words.size() != 4 || !words.get(0).equals("p") || OTHER_PROBLEMS.contains(words.get(1))) {
      throw source.expected("a DIMACS graph, as in 'p edge 5 4'", problem);
    }
    int announced = NumberedGraph.count(source, problem, words, 3);
    NumberedGraph graph =
        new NumberedGraph(
            source, 1, NumberedGraph.count(source, problem, words, 2), problem.number());
    int edges = 0;
    for (Line line = peek(); line != null && !is(line, 'p'); line = peek()) {
      lines.next();
      // These give a vertex a weight, a colour or coordinates.
      if (!is(line, 'n') && !is(line, 'v')) {
        graph.edge(line, Words.of(line.text()), is(line, 'e') || is(line, 'a') ? 1 : 0);
        edges++;
      }
    }
    NamedGraph named = graph.build();
    if (edges != announced && named.graph().edges() != announced) {
      throw source.error(
          problem.number(),
          "this line announces " + announced + " edges, but " + edges + " follow");
    }
    return named;
  }

  private @Nullable Line peek() throws IOException {
    Line line = lines.peek();
    for (; line != null && is(line, 'c'); line = lines.peek()) {
      lines.next();
    }
    return line;
  }

  private static boolean is(Line line, char kind) {
    return line.text().stripLeading().charAt(0) == kind;
  }
}

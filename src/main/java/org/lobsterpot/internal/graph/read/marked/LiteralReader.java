package org.lobsterpot.internal.graph.read.marked;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lobsterpot.internal.core.model.Instance;
import org.lobsterpot.internal.core.model.NamedGraph;
import org.lobsterpot.internal.graph.read.source.GraphCollector;
import org.lobsterpot.internal.graph.read.source.GraphReader;
import org.lobsterpot.internal.graph.read.source.KeyedLists;
import org.lobsterpot.internal.graph.read.source.Limits;
import org.lobsterpot.internal.graph.read.source.Source;
import org.lobsterpot.internal.graph.read.source.Tokens;

/**
 * A list of edges or a dictionary of neighbours, as Python, Sage, Mathematica and JSON spell them,
 * perhaps within a call such as {@code Graph(...)}. Nothing is evaluated.
 */
public final class LiteralReader implements GraphReader {
  private static final String OPENING = "([{";
  private static final String CLOSING = ")]}";
  private static final Set<String> EDGE_HEADS = Set.of("UndirectedEdge", "DirectedEdge");

  /** A call that only wraps its argument, such as {@code nx.Graph} or {@code EdgeView}. */
  private static final Pattern WRAPPER =
      Pattern.compile("(?:\\w++\\.)?(?:Multi)?(?:Di)?Graph|\\w*Edge\\w*View|AdjacencyView|array");

  /** A name, or what a pair of brackets holds. A dictionary keeps no parts, only its depth. */
  private record Term(String name, String spelling, char bracket, List<Term> parts, int depth) {
    static Term of(String name, String spelling) {
      return new Term(name, spelling, ' ', List.of(), 0);
    }

    boolean isName() {
      return bracket == ' ' || bracket == '(';
    }
  }

  private final Source source;
  private final Lexer lexer;
  private GraphCollector graph;

  /** How many items so far were vertices on their own, and the width of the first pair. */
  private int loneVertices;

  private int width;

  /** How many tuples have a 0 where the diagonal of a matrix would be. */
  private int diagonal;

  private KeyedLists lists;

  /** The deepest value of a neighbour: attributes, or the next levels of a tree. */
  private int valueDepth;

  public LiteralReader(Source source) {
    this.source = source;
    lexer = new Lexer(source, Lexer.Language.LITERAL);
    lists = new KeyedLists(source);
    graph = new GraphCollector(source);
  }

  @Override
  public @Nullable Instance next() throws IOException {
    if (lexer.peek().kind() == Lexer.Kind.END) {
      return null;
    }
    graph = new GraphCollector(source);
    loneVertices = 0;
    width = 0;
    diagonal = 0;
    lists = new KeyedLists(source);
    valueDepth = 0;
    long line = lexer.peek().line();
    expression(0);
    if (loneVertices > 0) {
      throw source.error(source.line(), "this list holds single values where edges should be");
    }
    checkDictionary();
    // Pairs, neighbours and coordinates are spelled alike, so only the shape tells.
    source.notes().guess();
    lexer.skip(";");
    NamedGraph named = graph.build(source.line());
    // As edges, the rows of a matrix repeat each other.
    if (diagonal == 3 && graph.edges() == 3 && named.graph().edges() < 3) {
      throw source.error(line, "these tuples could be a matrix; save a row or a pair on each line");
    }
    return lists.checked(named, line);
  }

  /** Unless every neighbour is a key, as in NetworkX, a dictionary may hold something else. */
  private void checkDictionary() {
    if (lists.areColumns()) {
      throw source.error(
          1, "this is a table as a dictionary of columns, which is not read; save it as CSV");
    }
    if (lists.isOpen() && valueDepth > 1) {
      throw source.error(
          source.line(),
          "a tree of nested dictionaries is not read; give each vertex a key at the top");
    }
  }

  private void expression(int depth) throws IOException {
    lexer.requireDepth(depth);
    if (lexer.peek().is("[") || lexer.peek().is("{")) {
      items(closing(), depth);
      return;
    }
    Lexer.Token first = lexer.peek();
    String word = lexer.value("'[' or '{'");
    if (lexer.skip("=")) {
      expression(depth + 1);
    } else if (WRAPPER.matcher(word).matches() && opens()) {
      String closing = closing();
      expression(depth + 1);
      // Mathematica lists the vertices ahead of the edges.
      if (graph.edges() == 0 && lexer.skip(",")) {
        loneVertices = 0;
        expression(depth + 1);
      }
      lexer.expect(closing);
    } else {
      item(after(first, depth), depth);
      while (lexer.skip(",") || lexer.skip(";") || lexer.peek().kind() != Lexer.Kind.END) {
        if (lexer.peek().isValue() || opens()) {
          item(term(depth), depth);
        } else if (lexer.peek().kind() != Lexer.Kind.END) {
          throw lexer.unexpected("an edge");
        }
      }
    }
  }

  private void items(String closing, int depth) throws IOException {
    while (!lexer.skip(closing)) {
      item(term(depth + 1), depth + 1);
      endItem(closing);
    }
  }

  private void item(Term first, int depth) throws IOException {
    long line = lexer.peek().line();
    if (lexer.skip(":")) {
      neighbours(first, depth);
    } else if (skipArrow()) {
      Term from = first;
      do {
        Term to = term(depth);
        graph.edge(name(from, line), name(to, line), line);
        from = to;
      } while (skipArrow());
      if (from.name().matches("NULL|null|NIL|nil|None")) {
        throw source.error(line, "this could be a linked list of neighbours; save it as '1: 2 3'");
      }
    } else if (first.bracket() == ' ') {
      graph.vertex(first.name(), line);
      loneVertices++;
    } else {
      pair(first, line);
    }
  }

  /** Rows of three numbers in square or curly brackets might be a matrix, so only tuples pass. */
  private void pair(Term edge, long line) {
    List<Term> parts = edge.parts();
    width = width == 0 ? parts.size() : width;
    boolean labelled = width == 3 && parts.size() == 3;
    if (parts.size() != width
        || !(width == 2 || (labelled && (edge.bracket() == '(' || !parts.get(2).isName())))) {
      throw source.error(
          line, "expected a pair of vertices; nested lists are not read as a matrix or neighbours");
    }
    if (edge.bracket() == '[' && width == 2 && parts.get(0).parts().size() == 2) {
      throw source.error(line, "this could be a list of graphs; give each on a line of its own");
    }
    diagonal += graph.edges() < width && parts.get(graph.edges()).name().equals("0") ? 1 : 0;
    graph.edge(name(parts.get(0), line), name(parts.get(1), line), line);
  }

  private void neighbours(Term vertex, int depth) throws IOException {
    long start = lexer.peek().line();
    String name = name(vertex, start);
    int before = graph.edges();
    int key = graph.vertex(name, start);
    // Python prints an empty set as set().
    lexer.skip("set");
    if (!opens()) {
      throw lexer.unexpected("the neighbours of " + Source.quote(name) + " in brackets");
    }
    String closing = closing();
    while (!lexer.skip(closing)) {
      long line = lexer.peek().line();
      Term neighbour = term(depth + 1);
      if (neighbour.bracket() == '(' && shape(neighbour) != shape(vertex)) {
        throw source.error(line, Source.quote(neighbour.name()) + " may be a vertex and a weight");
      }
      graph.edge(name, name(neighbour, line), line);
      lists.value(graph.vertex(neighbour.name(), line), neighbour.spelling());
      if (lexer.skip(":")) {
        valueDepth = Math.max(valueDepth, term(depth + 1).depth());
      }
      endItem(closing);
    }
    lists.key(key, vertex.spelling(), graph.edges() - before, start);
  }

  /** How deeply tuples nest at the start of a name. */
  private static int shape(Term term) {
    return term.parts().isEmpty() ? 0 : 1 + shape(term.parts().get(0));
  }

  private Term term(int depth) throws IOException {
    lexer.requireDepth(depth);
    if (opens()) {
      return bracketed(depth);
    }
    Lexer.Token token = lexer.peek();
    lexer.value("a vertex or an edge");
    return after(token, depth);
  }

  private Term after(Lexer.Token token, int depth) throws IOException {
    if (token.kind() == Lexer.Kind.QUOTED) {
      return Term.of(token.text(), token.text());
    }
    if (EDGE_HEADS.contains(token.text()) && lexer.peek().is("[")) {
      return bracketed(depth);
    }
    // NumPy prints its scalars as np.int64(3).
    if (token.text().startsWith("np.") && lexer.skip("(")) {
      Term scalar = term(depth + 1);
      lexer.expect(")");
      return scalar;
    }
    return Term.of(Tokens.plain(token.text()), token.text());
  }

  private Term bracketed(int depth) throws IOException {
    char bracket = lexer.peek().text().charAt(0);
    String closing = closing();
    List<Term> parts = new ArrayList<>(2);
    int levels = 0;
    while (!lexer.skip(closing)) {
      Term part = term(depth + 1);
      levels = Math.max(levels, 1);
      if (lexer.skip(":")) {
        levels = Math.max(levels, term(depth + 1).isName() ? 1 : 2);
      } else {
        parts.add(part);
        source.requireWithin(parts.size(), Limits.LINE_CELLS, "values in a list", source.line());
      }
      endItem(closing);
    }
    String name =
        bracket == '('
            ? parts.stream().map(Term::name).collect(Collectors.joining(", ", "(", ")"))
            : "";
    return new Term(name, name, bracket, parts, levels);
  }

  private String name(Term term, long line) {
    if (!term.isName()) {
      throw source.error(line, "a list stands where a vertex should");
    }
    return term.name();
  }

  /** {@code ->}, {@code --}, {@code <->} or {@code \[UndirectedEdge]}. */
  private boolean skipArrow() throws IOException {
    if (lexer.skip("<")) {
      lexer.expect("->");
    } else if (lexer.skip("\\")) {
      lexer.expect("[");
      lexer.expect(lexer.peek().is("DirectedEdge") ? "DirectedEdge" : "UndirectedEdge");
      lexer.expect("]");
    } else {
      return lexer.skip("->") || lexer.skip("--");
    }
    return true;
  }

  private void endItem(String closing) throws IOException {
    if (!lexer.skip(",") && !lexer.peek().is(closing)) {
      throw lexer.unexpected("',' or '" + closing + "'");
    }
  }

  private boolean opens() throws IOException {
    return lexer.peek().kind() == Lexer.Kind.SYMBOL && OPENING.contains(lexer.peek().text());
  }

  /** Takes an opening bracket, and returns its partner. */
  private String closing() throws IOException {
    return String.valueOf(CLOSING.charAt(OPENING.indexOf(lexer.next().text())));
  }
}

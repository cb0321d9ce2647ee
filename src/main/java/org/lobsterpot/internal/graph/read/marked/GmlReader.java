package org.lobsterpot.internal.graph.read.marked;

import java.io.IOException;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lobsterpot.internal.core.model.Instance;
import org.lobsterpot.internal.core.model.NamedGraph;
import org.lobsterpot.internal.graph.read.source.DeclaredGraph;
import org.lobsterpot.internal.graph.read.source.GraphReader;
import org.lobsterpot.internal.graph.read.source.Source;

/**
 * GML, after Himsolt's "GML: A portable Graph File Format". JGraphT's importer drops an edge that
 * lacks an end and invents the nodes that are missing, so it would read a damaged file as a graph.
 */
public final class GmlReader implements GraphReader {
  /** A character as in HTML. Groups 1 to 3 are its decimal number, hex number and name. */
  private static final Pattern ENTITY =
      Pattern.compile("&(?:#(\\d{1,7})|#x(\\p{XDigit}{1,6})|(\\w{2,6}));");

  private static final Map<String, String> NAMED_ENTITIES =
      Map.of("amp", "&", "lt", "<", "gt", ">", "quot", "\"", "apos", "'");

  private final Source source;
  private final Lexer lexer;

  public GmlReader(Source source) {
    this.source = source;
    this.lexer = new Lexer(source, Lexer.Language.GML);
  }

  @Override
  public @Nullable Instance next() throws IOException {
    while (lexer.peek().kind() != Lexer.Kind.END) {
      long line = lexer.peek().line();
      String key = key();
      if (key.equals("graph")) {
        return graph();
      }
      if (key.equals("node") || key.equals("edge")) {
        throw source.error(line, "this " + key + " stands outside any graph [ ]");
      }
      value(1);
    }
    return null;
  }

  private NamedGraph graph() throws IOException {
    DeclaredGraph graph = new DeclaredGraph(source);
    lexer.expect("[");
    while (!lexer.skip("]")) {
      long line = lexer.peek().line();
      switch (key()) {
        case "node" -> {
          Map<String, String> node = list(2);
          if (!node.getOrDefault("isgroup", "0").equals("0")) {
            throw source.error(line, "groups of nodes are not read; ungroup the nodes");
          }
          graph.node(node.get("id"), node.getOrDefault("label", node.get("name")), line);
        }
        case "edge" -> {
          Map<String, String> edge = list(2);
          graph.edge(edge.get("source"), edge.get("target"), line);
        }
        case "hyperedge" ->
            throw source.error(line, "a hyperedge is not an edge of a simple graph");
        default -> value(2);
      }
    }
    return graph.build(source.line());
  }

  /** The plain values in a list, by key. */
  private Map<String, String> list(int depth) throws IOException {
    lexer.requireDepth(depth);
    lexer.expect("[");
    Map<String, String> values = new HashMap<>();
    while (!lexer.skip("]")) {
      long line = lexer.peek().line();
      String key = key();
      if ((key.equals("node") || key.equals("edge")) && lexer.peek().is("[")) {
        throw source.error(line, "nested graphs are not read; ungroup the nodes");
      }
      String value = value(depth + 1);
      if (value != null
          && values.put(key, value) != null
          && depth == 2
          && (key.equals("id") || key.equals("source") || key.equals("target"))) {
        throw source.error(line, "a second " + key + " in one node or edge");
      }
    }
    return values;
  }

  /** Null for a list, which is passed over. */
  private @Nullable String value(int depth) throws IOException {
    if (lexer.peek().is("[")) {
      list(depth);
      return null;
    }
    String value = lexer.value("a value");
    return value.indexOf('&') < 0 ? value : ENTITY.matcher(value).replaceAll(GmlReader::decode);
  }

  private String key() throws IOException {
    Lexer.Token token = lexer.peek();
    if (token.kind() != Lexer.Kind.WORD || Character.isDigit(token.text().charAt(0))) {
      throw lexer.unexpected("a key or ']'");
    }
    return lexer.next().text().toLowerCase(Locale.ROOT);
  }

  private static String decode(MatchResult entity) {
    boolean hex = entity.group(2) != null;
    int symbol =
        entity.group(3) != null ? -1 : Integer.parseInt(entity.group(hex ? 2 : 1), hex ? 16 : 10);
    String named = NAMED_ENTITIES.getOrDefault(String.valueOf(entity.group(3)), entity.group());
    return Matcher.quoteReplacement(
        Character.isValidCodePoint(symbol) ? Character.toString(symbol) : named);
  }
}

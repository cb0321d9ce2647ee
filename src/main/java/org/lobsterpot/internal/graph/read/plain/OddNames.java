package org.lobsterpot.internal.graph.read.plain;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lobsterpot.internal.core.model.NamedGraph;
import org.lobsterpot.internal.graph.read.source.GraphCollector;
import org.lobsterpot.internal.graph.read.source.Line;
import org.lobsterpot.internal.graph.read.source.Source;
import org.lobsterpot.internal.graph.read.source.Tokens;

/**
 * Watches a list in which any text can be a name for names that may be something else: a mark or a
 * count among numbers, a remark below the graph, or dots for what was left out.
 */
final class OddNames {
  /** How a remark starts. Names such as {@code a} or {@code L4} are hardly words of one. */
  private static final Pattern REMARK = Pattern.compile("-1|[nN]|\\p{L}[\\p{L} _.-]{2,}+[:=]?");

  private static final Pattern TRUTH = Pattern.compile("(?i)yes|no|true|false");
  private static final Pattern COUNTED =
      Pattern.compile("(?i)[nm]|order|size|nodes|vertices|edges");

  final GraphCollector graph;
  private final Source source;
  private Line firstWord = new Line(0, "");
  private int words;
  private boolean hasValue;
  private boolean hearsRows;
  private boolean wordLeads;

  /** The row at hand, if it starts with a new name that is not quoted and could start a remark. */
  private @Nullable Line strange;

  /** The first such row that brings words among numbers, or a value among words. */
  private @Nullable Line trailer;

  OddNames(Source source) {
    this.source = source;
    this.graph = new GraphCollector(source, this::look);
  }

  /** Hears of each row's first name, before it is added. A trailer's names occur only there. */
  void startRow(String name, Line row) {
    boolean known = isCount(name) || graph.has(name);
    boolean odd =
        !known && graph.vertices() > (words == 0 ? 2 : 1) && REMARK.matcher(name).matches();
    strange = odd && !row.text().contains('"' + name + '"') ? row : null;
    trailer = known ? null : words == 0 ? strange : trailer;
    hearsRows = true;
    wordLeads |= !isCount(name);
  }

  boolean areNumbers() {
    return words == 0;
  }

  private static boolean isCount(String name) {
    return Tokens.consistsOf(name, "0123456789");
  }

  private void look(String name, long line) {
    if (name.equals("...") || name.equals("…")) {
      throw source.error(line, Source.quote(name) + " leaves vertices out; save the whole graph");
    }
    firstWord = !isCount(name) && words++ == 0 ? new Line(line, name) : firstWord;
    if (!hasValue && (Tokens.isNumber(name) || TRUTH.matcher(name).matches())) {
      hasValue = true;
      trailer = strange;
    }
  }

  NamedGraph build() {
    String word = firstWord.text();
    boolean mark = words == 1 && !wordLeads && EdgeLayout.isNobody(word);
    boolean counts = words <= 2 && graph.vertices() > 3 && COUNTED.matcher(word).matches();
    if (trailer != null) {
      throw source.refusal(trailer, "could be a remark on the graph; delete it, or quote its name");
    } else if (hearsRows && 2 * words < graph.vertices() && (mark || counts)) {
      String role = mark ? "be an end mark or a root's parent" : "belong to a count line";
      throw source.refusal(firstWord, "could " + role + "; delete it, or rename the vertex");
    } else if (words > 0 && 2L * words <= graph.vertices()) {
      source.note(firstWord.number(), "read " + firstWord.quoted() + " as a vertex among numbers");
    }
    return graph.build(source.line());
  }
}

package org.lobsterpot.internal.graph.read.plain;

import org.jspecify.annotations.Nullable;
import org.lobsterpot.internal.core.model.NamedGraph;
import org.lobsterpot.internal.graph.read.source.GraphCollector;
import org.lobsterpot.internal.graph.read.source.Headings;
import org.lobsterpot.internal.graph.read.source.Line;
import org.lobsterpot.internal.graph.read.source.Source;
import org.lobsterpot.internal.graph.read.source.Tokens;

/**
 * Watches a list in which any text can be a name for names that may be something else: a word among
 * numbers, a remark below them, or dots for what was left out.
 */
final class OddNames {
  final GraphCollector graph;
  private final Source source;
  private Line firstWord = new Line(0, "");
  private int words;

  /** The row at hand, if it starts with a new word that is not quoted. */
  private @Nullable Line strange;

  /** The first such row that brings words among numbers, or a number among words. */
  private @Nullable Line trailer;

  /** Whether rows were heard of, and each started with a number. */
  private boolean onlyNumbersLead;

  OddNames(Source source) {
    this.source = source;
    this.graph = new GraphCollector(source, this::look);
  }

  /** Hears of each row's first name, before it is added. A trailer's names occur only there. */
  void startRow(String name, Line row) {
    boolean known = isCount(name) || graph.has(name);
    strange = !known && graph.vertices() > 2 && isBare(name, row) ? row : null;
    trailer = known ? null : words == 0 ? strange : trailer;
    onlyNumbersLead = (onlyNumbersLead || graph.vertices() == 0) && isCount(name);
  }

  private static boolean isBare(String name, Line row) {
    return row.text().strip().equals("-1")
        || (Headings.startsWithLetter(name) && !row.text().contains('"' + name + '"'));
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
    if (!isCount(name) && words++ == 0) {
      firstWord = new Line(line, name);
    } else if (isCount(name) && words == graph.vertices() - 1) {
      trailer = strange;
    }
  }

  NamedGraph build() {
    if (trailer != null) {
      throw source.refusal(
          trailer, "could be a remark on the graph above; delete it, or quote its name");
    }
    if (words == 1 && onlyNumbersLead && EdgeLayout.isNobody(firstWord.text())) {
      throw source.refusal(
          firstWord, "could be an end mark or a root's parent; delete it, or start a line with it");
    }
    if (words > 0 && 2L * words <= graph.vertices()) {
      source.note(firstWord.number(), "read " + firstWord.quoted() + " as a vertex among numbers");
    }
    return graph.build(source.line());
  }
}

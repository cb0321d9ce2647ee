package org.lobsterpot.internal.graph.read.plain;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lobsterpot.internal.core.model.BadInputException;
import org.lobsterpot.internal.graph.read.source.Dialect;
import org.lobsterpot.internal.graph.read.source.GraphCollector;
import org.lobsterpot.internal.graph.read.source.Headings;
import org.lobsterpot.internal.graph.read.source.Limits;
import org.lobsterpot.internal.graph.read.source.Line;
import org.lobsterpot.internal.graph.read.source.Row;
import org.lobsterpot.internal.graph.read.source.Sample;
import org.lobsterpot.internal.graph.read.source.Source;
import org.lobsterpot.internal.graph.read.source.Tokens;
import org.lobsterpot.internal.graph.read.source.Words;

/**
 * The rows of an edge list that could be data or not: headings, comments, and names that may end in
 * a comment. They wait until all vertices are known, which decide, and each gets a note.
 */
final class DoubtfulRows {
  /** A comment, or a dictionary of attributes that lacks its separator. */
  private static final Pattern REMARK = Pattern.compile("\\s(?:#|%|//|\\{(?:}$|'\\w++':))");

  private final Source source;
  private final GraphCollector graph;
  private final EdgeLayout layout;
  private final Dialect dialect;
  private final List<Row> comments = new ArrayList<>();
  private final List<Row> remarked = new ArrayList<>();

  /** How many rows so far, and whether the first cell has counted them, as TGF's nodes do. */
  private long rows;

  private boolean counted = true;

  /** The first row of data, and whether a later one has either of its ends, or both. */
  private @Nullable Row first;

  private boolean oneRecurs;
  private boolean otherRecurs;
  private boolean firstRecurs;

  /** The last row of data, and how many vertices there were above it. */
  private @Nullable Row last;

  private int verticesAbove;

  /** Which row counts the next graph, if each so far stood below {@code n m}; otherwise 0. */
  private long nextCounts = 1;

  private int countedGraphs;

  DoubtfulRows(Source source, GraphCollector graph, EdgeLayout layout, Dialect dialect) {
    this.source = source;
    this.graph = graph;
    this.layout = layout;
    this.dialect = dialect;
  }

  /** Hears of every row of data. */
  void follow(Row row) {
    rows++;
    counted = counted && (row.cell(0).equals("" + rows) || row.cell(0).equals("" + (rows - 1)));
    if (rows == nextCounts) {
      int edges = row.width() == 2 ? Tokens.whole(row.cell(1)).orElse(0) : 0;
      nextCounts = edges > 1 && Tokens.whole(row.cell(0)).orElse(0) > 2 ? rows + edges + 1 : 0;
      countedGraphs++;
    }
    if (first == null) {
      first = row;
    } else {
      oneRecurs = oneRecurs || hasEnd(row, first.cell(layout.from()));
      otherRecurs = otherRecurs || hasEnd(row, first.cell(layout.to()));
      firstRecurs =
          firstRecurs
              || (hasEnd(row, first.cell(layout.from())) && hasEnd(row, first.cell(layout.to())));
    }
    last = row;
    verticesAbove = graph.vertices();
  }

  private boolean hasEnd(Row row, String name) {
    return row.cell(layout.from()).equals(name) || row.cell(layout.to()).equals(name);
  }

  void comment(Row row) {
    if (row.line().text().strip().equals("#") && counted && rows >= Sample.LINES) {
      throw source.error(
          row.number(),
          "a lone # after numbered lines; if it is TGF, use --input-format tgf, else delete it");
    }
    if (!row.cell(layout.from()).isEmpty()
        && !row.cell(layout.to()).isEmpty()
        && (layout.header() != null || EdgeLayout.isEdge(row))) {
      keep(comments, row);
    }
  }

  void edge(Row row, String one, String other) {
    if (!dialect.isSpaces() && remarkIn(other) > 0 && row.line().text().strip().endsWith(other)) {
      graph.vertex(one, row.number());
      keep(remarked, new Row(row.line(), List.of(one, other)));
    } else {
      graph.edge(one, other, row.number());
    }
  }

  private void keep(List<Row> list, Row row) {
    source.requireWithin(list.size() + 1L, Limits.EDGES, "edges", row.number());
    list.add(row);
  }

  private static int remarkIn(String cell) {
    if (cell.indexOf(' ') < 0 && cell.indexOf('\t') < 0) {
      return -1;
    }
    Matcher remark = REMARK.matcher(cell);
    return remark.find() ? remark.start() : -1;
  }

  void settle(List<Row> headings, boolean headerIsOpen) {
    if (last != null && rows > 2 && isFooter(last)) {
      throw source.refusal(last.line(), "could sum the table up; delete it, or quote its names");
    }
    remarked.forEach(this::settleRemark);
    comments.forEach(this::settleComment);
    // Going upward lets a chain of edges in.
    for (int i = headings.size() - 1; i >= 0; i--) {
      settleHeading(headings.get(i), i == headings.size() - 1 && layout.header() != null);
    }
    if (headerIsOpen && first != null && rows > 1) {
      settleFirst(first);
    }
    Row header = layout.header();
    if (header != null && header.width() == 2 && rows > 1 && header.cell(1).equals("" + rows)) {
      source.announce(new Line(header.number(), header.cell(0)));
    }
  }

  /** It starts like a total, with a name that no other row has. */
  private boolean isFooter(Row row) {
    return Headings.isFooter(row.line().text())
        && row.cells().stream()
            .filter(cell -> !Tokens.isNumber(cell))
            .limit(1)
            .noneMatch(cell -> graph.has(cell) && graph.vertex(cell, row.number()) < verticesAbove);
  }

  /** The first row may count the vertices and edges below it, or name the columns. */
  private void settleFirst(Row row) {
    int below = graph.vertices() - (oneRecurs ? 0 : 1) - (otherRecurs ? 0 : 1);
    int order = Tokens.whole(row.cell(0)).orElse(-1);
    boolean counts = nextCounts == rows + 1 && order >= below;
    boolean several = nextCounts == rows + 1 && countedGraphs > 1;
    if (several ? rows >= graph.vertices() : counts && order > below && !oneRecurs) {
      throw source.refusal(
          row.line(),
          "could count the vertices and edges of a graph below it (--input-format listg), or be an edge (--no-header)");
    }
    boolean apart = !oneRecurs && !otherRecurs;
    // A tree and one edge of long words beside it are seldom meant.
    boolean words =
        apart
            && rows > 2
            && below == rows
            && row.cells().stream()
                .allMatch(cell -> cell.length() > 2 && Headings.startsWithLetter(cell));
    if (words || (counts && !several && order == below && !firstRecurs)) {
      throw headerOrEdge(row);
    }
  }

  private BadInputException headerOrEdge(Row row) {
    return source.refusal(row.line(), "could be the header (--header) or an edge (--no-header)");
  }

  private void settleRemark(Row row) {
    String name = row.cell(1);
    int mark = remarkIn(name);
    String stem = Tokens.plain(name.substring(0, mark).strip());
    boolean spaced = !Words.isMarkedName(name.substring(mark + 1));
    if (!graph.has(name)
        && (Tokens.isNumber(stem) || graph.has(stem) || (spaced && layout.header() == null))) {
      source.note(row.number(), "cut " + Source.quote(name.substring(mark + 1)) + " as a comment");
      name = stem;
    }
    graph.edge(row.cell(0), name, row.number());
  }

  /** CSV has no comments, so a marked name is a name unless it is a vertex without its mark. */
  private void settleComment(Row row) {
    String one = Tokens.plain(row.cell(layout.from()));
    String other = Tokens.plain(row.cell(layout.to()));
    String unmarked = Tokens.plain(row.cell(0).replaceFirst("^[#%/]+\\s*", ""));
    Row header = layout.header();
    boolean inTable =
        header != null
            && row.number() > header.number()
            && !dialect.isSpaces()
            && row.size() == header.size();
    boolean named =
        Words.isMarkedName(row.cell(0)) && !graph.has(unmarked) && !Tokens.isNumber(unmarked);
    if (graph.has(row.cell(0)) || (inTable && named)) {
      source.note(row.number(), "read " + row.line().quoted() + " as an edge, not as a comment");
      graph.edge(one, other, row.number());
    } else if (inTable
        || graph.has(other)
        || graph.has(unmarked)
        || Words.isMarkedName(row.cell(0))) {
      source.noteSkipped(row.line(), "a comment");
    }
  }

  /** Then it may be an edge with a space in a name. Titles use numbers and "A" too. */
  private boolean namesVertex(Row row) {
    return !Headings.hasTitleWord(row.line().text())
        && Stream.concat(row.cells().stream(), Words.ofList(row.line().text()).stream())
            .anyMatch(word -> !word.equals("A") && !Tokens.isNumber(word) && graph.has(word));
  }

  private void settleHeading(Row row, boolean isHeader) {
    String one = Tokens.plain(row.cell(0));
    String other = Tokens.plain(row.cell(1));
    boolean numberedTitle = Headings.isTitleWord(one) && Tokens.isNumber(other);
    boolean touches = graph.has(one) || (graph.has(other) && !numberedTitle);
    boolean couldBeEdge =
        layout.from() == 0
            && layout.to() == 1
            && layout.shift() == 0
            && (isHeader || layout.header() == null);
    if (isHeader && layout.basis() == EdgeLayout.Basis.OPTIONS) {
      return;
    }
    if (couldBeEdge && touches && row.width() == 1) {
      throw EdgeListReader.halfAnEdge(source, row, "");
    }
    if (couldBeEdge && touches && EdgeLayout.isEdge(row)) {
      if (isHeader && layout.basis() == EdgeLayout.Basis.CERTAIN_NAMES) {
        throw headerOrEdge(row);
      }
      source.note(row.number(), "read " + row.line().quoted() + " as an edge, not as a heading");
      graph.edge(one, other, row.number());
    } else if (!isHeader && ((graph.has(one) && graph.has(other)) || namesVertex(row))) {
      throw source.refusal(row.line(), "names vertices, but is not an edge");
    } else if (!isHeader || layout.basis() == EdgeLayout.Basis.SHAPE) {
      source.noteSkipped(row.line(), "a heading");
    }
  }
}

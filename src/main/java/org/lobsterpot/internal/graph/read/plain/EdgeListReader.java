package org.lobsterpot.internal.graph.read.plain;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lobsterpot.internal.core.model.BadInputException;
import org.lobsterpot.internal.core.model.Instance;
import org.lobsterpot.internal.graph.read.source.Dialect;
import org.lobsterpot.internal.graph.read.source.GraphCollector;
import org.lobsterpot.internal.graph.read.source.Line;
import org.lobsterpot.internal.graph.read.source.Lines;
import org.lobsterpot.internal.graph.read.source.Row;
import org.lobsterpot.internal.graph.read.source.Rows;
import org.lobsterpot.internal.graph.read.source.Sample;
import org.lobsterpot.internal.graph.read.source.Source;
import org.lobsterpot.internal.graph.read.source.Tokens;
import org.lobsterpot.internal.graph.read.source.Words;

/** A table with an edge in each row, or a vertex and its parent. */
public final class EdgeListReader {
  private final Source source;
  private final TableOptions options;
  private final Dialect dialect;
  private final EdgeLayout layout;
  private final boolean arrows;
  private final boolean spacedNames;
  private final int parents;
  private final Rows rows;
  private final GraphCollector graph;
  private final OddNames names;
  private final DoubtfulRows doubtful;

  /** How many cells the first edge has. */
  private int width;

  /** Whether some weight so far could not have been a vertex number. */
  private boolean weightsAreFractions;

  public EdgeListReader(Source source, TableOptions options) throws IOException {
    this.source = source;
    this.options = options;
    Sample sample = Sample.of(source);
    dialect = sample.dialect();
    layout = EdgeLayout.of(sample, options);
    arrows = EdgeLayout.hasArrows(sample);
    spacedNames =
        sample.rows().stream()
            .skip(layout.headings())
            .anyMatch(row -> row.size() > 1 && (row.cell(0) + row.cell(1)).contains(" "));
    parents = layout.parents();
    names = new OddNames(source);
    graph = names.graph;
    doubtful = new DoubtfulRows(source, graph, layout, dialect);
    rows = new Rows(source, new Lines(source, this::comment), dialect);
    if (Math.min(layout.from(), layout.to()) < 0) {
      throw source.error(
          1, "no header names the columns " + String.join(" and ", options.columns()));
    }
    if (options.columns().isEmpty()) {
      LookAlikes.refuse(sample, layout);
    }
  }

  public @Nullable Instance read() throws IOException {
    List<Row> headings = new ArrayList<>();
    Row header = layout.header();
    for (Row row = rows.next(); row != null; row = rows.next()) {
      row = arrows ? EdgeLayout.withoutArrow(row) : row;
      if (row.line().isRule()) {
        source.noteSkipped(row.line(), "a rule");
      } else if (headings.size() < layout.headings()) {
        headings.add(row);
        source.announce(row.line());
      } else if (header != null && row.cells().equals(header.cells())) {
        source.noteSkipped(row.line(), "the header again");
      } else {
        row = aligned(row);
        doubtful.follow(row);
        requireWidth(row);
        add(row);
      }
    }
    if (graph.vertices() == 0) {
      return null;
    }
    doubtful.settle(headings, header == null && options.header() == null);
    String columns = layout.description() + (header == null ? ", no header" : "");
    source.notes().guess("split at " + dialect.description(), columns);
    return names.build();
  }

  private void comment(Line line) {
    doubtful.comment(rows.splitAlone(line));
  }

  /** Files that were put together by hand align their columns with tabs, or mix separators. */
  private Row aligned(Row row) {
    if (layout.header() != null || layout.from() != 0 || layout.to() != 1) {
      return row;
    }
    List<String> cells = row.cells();
    if (dialect.separator() == '\t' && cells.contains("")) {
      cells = cells.stream().filter(cell -> !cell.isEmpty()).toList();
    }
    boolean commaAfterName =
        dialect.isSpaces()
            && cells.size() > 1
            && row.line().text().strip().startsWith(cells.get(0))
            && cells.get(0).endsWith(",");
    if ((cells.size() == 1 && !spacedNames) || commaAfterName) {
      cells = Words.ofList(row.line().text());
    }
    return new Row(row.line(), cells);
  }

  private void add(Row row) {
    String one = name(row, layout.from());
    String other = name(row, layout.to());
    if (parents >= 0) {
      String parent = parents == layout.from() ? one : other;
      String child = parents == layout.from() ? other : one;
      if ((EdgeLayout.isNobody(parent) || parent.equals(child)) && !child.matches("-?")) {
        if (!parent.isEmpty()) {
          source.note(row.number(), "read " + Source.quote(child) + " as a root, with no parent");
        }
        graph.vertex(child, row.number());
        return;
      }
    }
    if (one.isEmpty() || other.isEmpty()) {
      throw halfAnEdge(
          source,
          row,
          graph.vertices() == 0 && Tokens.isWhole(one) && row.size() == 1
              ? "; if it counts the vertices, delete it or use --header"
              : orLists(row));
    }
    if (options.columns().isEmpty() && layout.basis() != EdgeLayout.Basis.CERTAIN_NAMES) {
      names.startRow(one, row.line());
    }
    doubtful.edge(row, one, other);
  }

  /** Adjacency lists may look like edges for longer than the sample. */
  private String orLists(Row row) {
    return layout.header() == null && row.number() > Sample.LINES
        ? "; or it could be adjacency lists (--input-format adjacency)"
        : "";
  }

  static BadInputException halfAnEdge(Source source, Row row, String hint) {
    return source.error(
        row.number(),
        "half an edge: " + row.line().quoted() + " does not name two vertices" + hint);
  }

  private String name(Row row, int column) {
    String cell = row.cell(column);
    String line = row.line().text();
    if (cell.lastIndexOf('"') == 0 && !line.contains("\"\"") && !line.contains("\\\"")) {
      throw source.error(row.number(), "the quote in " + Source.quote(cell) + " is never closed");
    }
    if (Lines.isSpreadsheetError(cell)) {
      throw source.error(row.number(), "a spreadsheet's error stands in " + row.line().quoted());
    }
    if (column != parents
        && !cell.isEmpty()
        && EdgeLayout.isMissing(cell)
        && !line.contains('"' + cell + '"')) {
      // R quotes every name, so that its bare NA is none.
      Row header = layout.header();
      if (header != null && header.line().text().startsWith("\"") && cell.equals("NA")) {
        throw halfAnEdge(source, row, "");
      }
      source.note(
          row.number(), "read " + Source.quote(cell) + " as a name, not as a missing value");
    }
    // pandas saves a column with a gap as fractions, with a comma if it is told to.
    boolean decimal = column == parents && dialect.separator() == ';' && cell.matches("\\d++,0");
    return Tokens.plain(decimal ? cell.replace(',', '.') : cell);
  }

  /** A mark before a number, as in {@code Room #1}, is more likely the end of a name. */
  private List<String> withoutRemark(Row row, int kept) {
    List<String> cells = row.cells().subList(0, row.width());
    List<String> before = Words.beforeRemark(cells, kept);
    if (before.size() == cells.size()
        || (cells.get(before.size()).matches("#\\d++")
            && !Tokens.isNumber(cells.get(before.size() - 1)))) {
      return cells;
    }
    source.note(row.number(), "cut " + Source.quote(cells.get(before.size())) + " as a comment");
    return before;
  }

  /** Cells that no header vouches for could be neighbours, or parts of a name. */
  private void requireWidth(Row row) {
    Row header = layout.header();
    int ends = Math.max(layout.from(), layout.to()) + 1;
    int count = row.width();
    if (count < ends && (header == null || layout.shift() == 0 || !dialect.isSpaces())) {
      return;
    }
    int vouched =
        header == null
            ? (options.columns().isEmpty() ? ends : count)
            : header.size() + layout.shift();
    if (header != null && dialect.isSpaces() && layout.shift() == 1 && count != vouched) {
      throw source.error(
          row.number(), count + " cells under a header for " + vouched + "; save the table as CSV");
    }
    List<String> cells = withoutRemark(row, Math.max(ends, vouched));
    // The last column may be free text, but a weight is a single number.
    boolean freeText =
        header != null && vouched > ends && !EdgeLayout.isWeight(row.cell(count - 1));
    boolean unnamedColumn = header != null && !dialect.isSpaces() && (width == 0 || width == count);
    if ((freeText || unnamedColumn) && count > vouched) {
      width = width == 0 ? count : width;
      source.note(row.number(), "more cells than the header has; the rest was left out");
      return;
    }
    for (int i = vouched; i < cells.size(); i++) {
      if (!EdgeLayout.isWeight(cells.get(i))) {
        throw source.error(
            row.number(),
            Source.quote(cells.get(i))
                + " after an edge is not a weight; quote names with spaces, or add a header"
                + orLists(row));
      }
    }
    count = cells.size();
    boolean fraction = count > ends && Tokens.isFraction(cells.get(count - 1));
    width = width == 0 ? (header != null && vouched > ends ? vouched : count) : width;
    boolean weightLeftOut =
        header != null
            || row.width() < row.size()
            || (weightsAreFractions && !Tokens.isFraction(row.cell(1)));
    if (count > width
        ? count > vouched && !(fraction && width == ends)
        : count < width && !weightLeftOut) {
      throw source.error(
          row.number(), count + " columns where the first edge has " + width + orLists(row));
    }
    weightsAreFractions |= fraction;
  }
}

package org.lobsterpot.internal.graph.read.plain;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lobsterpot.internal.core.model.Instance;
import org.lobsterpot.internal.core.model.Section;
import org.lobsterpot.internal.graph.read.source.Fit;
import org.lobsterpot.internal.graph.read.source.GraphCollector;
import org.lobsterpot.internal.graph.read.source.GraphReader;
import org.lobsterpot.internal.graph.read.source.Headings;
import org.lobsterpot.internal.graph.read.source.Lines;
import org.lobsterpot.internal.graph.read.source.Row;
import org.lobsterpot.internal.graph.read.source.Rows;
import org.lobsterpot.internal.graph.read.source.Sample;
import org.lobsterpot.internal.graph.read.source.Source;
import org.lobsterpot.internal.graph.read.source.Tokens;

/**
 * Square adjacency matrices, one after another. Rows may be strings of bits, and rows and columns
 * may have labels. Each entry that is not zero is an edge.
 */
public final class MatrixReader implements GraphReader {
  /**
   * Where the entries lie.
   *
   * @param titles the rows above the matrix
   * @param header 1 if a row holds the labels of the columns
   * @param labels 1 if a column holds the labels of the rows
   */
  private record Frame(int titles, int header, int labels, Fit fit) {}

  private final Source source;
  private final Lines lines;
  private final Rows rows;
  private final Frame frame;
  private final boolean padded;

  public MatrixReader(Source source) throws IOException {
    this.source = source;
    Sample sample = Sample.of(source);
    frame = frame(sample);
    padded = isPadded(sample);
    lines = new Lines(source);
    rows = new Rows(source, lines, sample.dialect());
    for (int i = 0; i < frame.titles(); i++) {
      source.noteSkipped(lines.expect("the matrix"), "a heading");
    }
  }

  public static Fit fit(Sample sample) {
    return frame(sample).fit();
  }

  /** Whether a separator ends each row. */
  private static boolean isPadded(Sample sample) {
    return sample.rows().stream().allMatch(row -> row.size() > 1 && row.width() < row.size());
  }

  private static Frame frame(Sample sample) {
    boolean padded = isPadded(sample);
    // Above the matrix, a line like an invariant is a title.
    int top = sample.lines().size() - sample.below(Headings::startsWithLetter).size();
    List<Row> rows =
        new ArrayList<>(sample.rows().stream().map(row -> cells(row, padded)).toList());
    rows.subList(Math.min(top, rows.size()), rows.size())
        .removeIf(row -> Headings.isInvariant(row.line()));
    Frame best = new Frame(0, 0, 0, Fit.NO);
    int most = Math.min(rows.size(), Math.min(top + 1, Headings.MOST));
    for (int titles = 0; titles < most; titles++) {
      for (int edges = 0; edges < 4; edges++) {
        List<Row> body = rows.subList(titles, rows.size());
        Fit fit = fit(body, edges / 2, edges % 2, sample.isWhole());
        best = fit.compareTo(best.fit()) > 0 ? new Frame(titles, edges / 2, edges % 2, fit) : best;
      }
    }
    return best;
  }

  private static Fit fit(List<Row> rows, int header, int labels, boolean whole) {
    List<Row> body = rows.subList(header, rows.size());
    int order = body.isEmpty() ? 0 : body.get(0).size() - labels;
    int seen = Math.min(order, body.size());
    if (order < 2 || (whole && seen < order) || !tiles(body, order, header + labels == 0, whole)) {
      return Fit.NO;
    }
    // Any symmetric matrix starts with a row that equals its first column.
    boolean named =
        header + labels == 2
            && (rows.get(0).size() == order || !Tokens.isNumber(rows.get(0).cell(0)));
    for (int i = 0; i < seen && header == 1; i++) {
      if (rows.get(0).width() < order || rows.get(0).size() > order + labels) {
        return Fit.NO;
      }
      named &= isSameLabel(label(rows.get(0), order, i), body.get(i).cell(0));
    }
    boolean bits = true;
    boolean symmetric = true;
    boolean loopless = true;
    boolean zeros = false;
    boolean negative = false;
    for (int i = 0; i < seen; i++) {
      for (int j = 0; j < order; j++) {
        String entry = body.get(i).cell(labels + j);
        if (body.get(i).size() != order + labels || !isEntry(entry, named)) {
          return Fit.NO;
        }
        bits &= !isEdge(entry) || Tokens.plain(entry).matches("(?i)1|true");
        symmetric &= j >= seen || entry.equals(body.get(j).cell(labels + i));
        loopless &= i != j || !isEdge(entry);
        zeros |= !isEdge(entry);
        negative |= entry.startsWith("-");
      }
    }
    // Rows of falling digits are what identifiers and archive files hold.
    boolean sections =
        order == Section.DIGITS
            && header + labels == 0
            && body.stream().allMatch(MatrixReader::falls);
    if (order > 2
        && !sections
        && (bits || (named && order > 3) || (symmetric && zeros && (order > 3 || negative)))) {
      return Fit.SURE;
    }
    if (named) {
      return loopless && symmetric ? Fit.SURE : Fit.likelyIf(loopless);
    }
    boolean framed = header + labels == 0 || (header + labels == 1 && symmetric);
    return Fit.likelyIf(order > 2 && loopless && framed && !sections);
  }

  /** Whether the rows are one matrix, or bare ones that follow each other. */
  private static boolean tiles(List<Row> body, int order, boolean bare, boolean whole) {
    int next = order;
    while (bare
        && next < body.size()
        && body.get(next).number() > body.get(next - 1).number() + 1) {
      next += Math.max(1, body.get(next).size());
    }
    return whole ? next == body.size() : next >= body.size();
  }

  private static boolean falls(Row row) {
    return IntStream.range(1, row.size())
        .allMatch(i -> row.cell(i).compareTo(row.cell(i - 1)) <= 0);
  }

  /** Without the padding, and with a cell for each bit of a string of bits. */
  private static Row cells(Row row, boolean padded) {
    if (padded && row.width() < row.size()) {
      return new Row(row.line(), row.cells().subList(0, row.size() - 1));
    }
    return row.size() == 1 && Tokens.consistsOf(row.cell(0), "01")
        ? new Row(row.line(), row.cell(0).chars().mapToObj(bit -> bit == '0' ? "0" : "1").toList())
        : row;
  }

  private static String label(Row header, int order, int column) {
    return header.cell(Math.max(0, header.size() - order) + column);
  }

  /** R calls the column of row 1 V1 or X1. */
  private static boolean isSameLabel(String column, String row) {
    return column.equals(row) || column.equals("V" + row) || column.equals("X" + row);
  }

  private static boolean isEntry(String cell, boolean mayBeEmpty) {
    return Tokens.isNumber(cell)
        || cell.equalsIgnoreCase("true")
        || cell.equalsIgnoreCase("false")
        || (mayBeEmpty && cell.isEmpty());
  }

  private static boolean isEdge(String entry) {
    return entry.equalsIgnoreCase("true") || !Tokens.isZero(entry);
  }

  @Override
  public @Nullable Instance next() throws IOException {
    Row header = frame.header() == 1 ? rows.next() : null;
    Row row = rows.next();
    if (row == null) {
      return null;
    }
    int order = cells(row, padded).size() - frame.labels();
    GraphCollector graph = new GraphCollector(source);
    List<String> names = new ArrayList<>();
    for (int i = 0; i < order; i++) {
      names.add(header == null ? Integer.toString(i) : label(cells(header, padded), order, i));
      if (graph.vertex(names.get(i), row.number()) != i) {
        String cause = "the matrix is not square, or two columns have the label ";
        throw source.error(row.number(), cause + Source.quote(names.get(i)));
      }
    }
    for (int i = 0; i < order; i++) {
      row = i == 0 ? row : rows.next();
      if (row == null) {
        throw source.error(
            source.line(), "the matrix has " + order + " columns but " + i + " rows");
      }
      add(graph, names, cells(row, padded), i);
    }
    lines.skipInvariants();
    return graph.build(source.line());
  }

  private void add(GraphCollector graph, List<String> names, Row row, int index) {
    String name = names.get(index);
    if (row.size() != names.size() + frame.labels()) {
      throw source.error(row.number(), "expected a row of " + names.size() + " entries");
    }
    if (frame.header() + frame.labels() == 2 && !isSameLabel(name, row.cell(0))) {
      throw source.refusal(row.line(), "stands where the columns have " + Source.quote(name));
    }
    if (frame.labels() == 1) {
      graph.label(name, row.cell(0), row.number());
    }
    for (int column = 0; column < names.size(); column++) {
      String entry = row.cell(frame.labels() + column);
      if (!isEntry(entry, frame.labels() == 1)) {
        throw source.error(row.number(), Source.quote(entry) + " is not an entry of a matrix");
      }
      if (isEdge(entry)) {
        graph.edge(name, names.get(column), row.number());
      }
    }
  }
}

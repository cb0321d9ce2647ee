package org.lobsterpot.internal.graph.read.plain;

import java.io.IOException;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lobsterpot.internal.core.model.BadInputException;
import org.lobsterpot.internal.core.model.Instance;
import org.lobsterpot.internal.core.model.Lobster;
import org.lobsterpot.internal.core.model.Section;
import org.lobsterpot.internal.core.text.Printable;
import org.lobsterpot.internal.graph.read.source.Dialect;
import org.lobsterpot.internal.graph.read.source.Fit;
import org.lobsterpot.internal.graph.read.source.GraphReader;
import org.lobsterpot.internal.graph.read.source.Headings;
import org.lobsterpot.internal.graph.read.source.Lines;
import org.lobsterpot.internal.graph.read.source.Row;
import org.lobsterpot.internal.graph.read.source.Rows;
import org.lobsterpot.internal.graph.read.source.Sample;
import org.lobsterpot.internal.graph.read.source.Source;
import org.lobsterpot.internal.graph.read.source.Tokens;
import org.lobsterpot.internal.graph.read.source.Words;

/** Identifiers, one a line. They may be a column of a table, or the answers of {@code decide}. */
public final class IdentifierReader implements GraphReader {
  /** The start of a line of {@code decide}: an identifier or a dash, as group 1, and a verdict. */
  private static final Pattern ANSWER =
      Pattern.compile("\\s*+(-|[0-5xX_]{5,}+)[\t ,;]++(?:yes|no|unknown|not-lobster)(?![^\t ,;])");

  private static final Pattern COLUMN_NAME = Pattern.compile("(?i)(?:lobster)?id|identifier");

  /** Where a table has its identifiers. */
  private record Column(int headings, @Nullable Row header, int index) {}

  private final Source source;
  private final Rows rows;
  private final Column column;

  public IdentifierReader(Source source, TableOptions options) throws IOException {
    this.source = source;
    Sample sample = Sample.ofFirstLine(source);
    boolean settled = startsPlainly(sample) && options.columns().isEmpty();
    sample = settled ? sample : Sample.of(source);
    rows = new Rows(source, new Lines(source), settled ? Dialect.SPACES : sample.dialect());
    column = settled ? new Column(0, null, 0) : column(sample, options);
    if (column.index() < 0) {
      throw source.error(1, "no header names the column " + options.columns().get(0));
    }
    for (int i = 0; i < column.headings(); i++) {
      Row heading = rows.next();
      if (heading != null && !heading.equals(column.header())) {
        source.noteSkipped(heading.line(), "a heading");
      }
    }
  }

  /** Whether the first line is an identifier on its own or with its verdict. */
  public static boolean startsPlainly(Sample sample) {
    String first = sample.lines().isEmpty() ? "" : sample.lines().get(0).text().strip();
    return Tokens.isPlainlyIdentifier(first) || ANSWER.matcher(first).lookingAt();
  }

  public static Fit fit(Sample sample) {
    Column column = column(sample, TableOptions.NONE);
    List<Row> body = sample.rows().subList(column.headings(), sample.rows().size());
    List<String> cells = body.stream().map(row -> row.cell(column.index())).toList();
    Row header = column.header();
    if (Sample.most(body, row -> row.width() == 1)) {
      boolean sized = Sample.most(cells, IdentifierReader::isSized);
      Fit fit = body.stream().allMatch(row -> row.width() == 1) ? Fit.SURE : Fit.LIKELY;
      return sized || cells.stream().anyMatch(IdentifierReader::isMistyped) ? fit : Fit.NO;
    }
    if (header != null) {
      boolean edges = ColumnNames.ends(header, body, false) != null;
      long held =
          cells.stream()
              .filter(edges ? Tokens::isPlainlyIdentifier : IdentifierReader::isSized)
              .count();
      if (2 * held < cells.size() + (edges ? 1 : 0)) {
        return Fit.NO;
      }
      // We write a section with falling digits. Others may well be the numbers of vertices.
      return cells.stream().anyMatch(Tokens::isPlainlyIdentifier)
              || cells.stream().filter(IdentifierReader::isSized).allMatch(IdentifierReader::falls)
          ? Fit.SURE
          : Fit.likelyIf(!recurs(cells, body, column.index()));
    }
    boolean edges =
        sample.rows().stream()
            .limit(column.headings())
            .anyMatch(row -> ColumnNames.ends(row, body, false) != null);
    if (edges || !Sample.most(cells, IdentifierReader::isSized)) {
      return Fit.NO;
    }
    // Five digits alone are as likely the number of a vertex.
    return cells.stream().anyMatch(Tokens::isPlainlyIdentifier) ? Fit.SURE : Fit.NO;
  }

  private static boolean falls(String digits) {
    return IntStream.range(1, digits.length())
        .allMatch(i -> i % Section.DIGITS == 0 || digits.charAt(i) <= digits.charAt(i - 1));
  }

  /** Whether the column beside these cells holds one of them, as the other end of an edge. */
  private static boolean recurs(List<String> cells, List<Row> body, int index) {
    return body.stream().anyMatch(row -> cells.contains(row.cell(index == 0 ? 1 : index - 1)));
  }

  private static boolean isSized(String cell) {
    return Tokens.resemblesIdentifier(cell) && cell.replace("_", "").length() % Section.DIGITS == 0;
  }

  /** Whether it starts with a section and _, or mixes digits and x as hardly a name does. */
  private static boolean isMistyped(String cell) {
    return cell.substring(0, Math.min(cell.length(), 4 * Section.DIGITS))
        .matches("(?i)[0-9x]{5}_.*|\\d\\w*x.*|\\w*\\d\\w*xx.*|\\w*xx\\w*\\d.*");
  }

  /** The column that the user or a header names, or else the first that holds identifiers. */
  private static Column column(Sample sample, TableOptions options) {
    List<Row> rows = sample.rows();
    int top = 0;
    for (; top < Math.min(rows.size(), Headings.MOST); top++) {
      Row row = rows.get(top);
      List<Row> body = rows.subList(top + 1, rows.size());
      int named =
          options.namesColumns()
              ? options.indices(row.cells())[0]
              : first(row, COLUMN_NAME.asMatchPredicate());
      boolean wide = body.isEmpty() || row.size() <= body.get(0).size();
      if (named >= 0 && wide && (options.namesColumns() || options.columns().isEmpty())) {
        int plain = plainColumn(body);
        boolean holds =
            options.namesColumns()
                || plain < 0
                || Sample.most(body, below -> isSized(below.cell(named)));
        return new Column(top + 1, row, holds ? named : plain);
      }
      String text = row.line().text();
      boolean unnamedIndex = row.size() > 1 && row.cell(0).isEmpty();
      if (first(row, IdentifierReader::isSized) >= 0
          || !(Headings.isProse(text) || (unnamedIndex && Headings.startsWithLetter(text)))) {
        break;
      }
    }
    return new Column(
        top,
        null,
        options.columns().isEmpty()
            ? Math.max(0, plainColumn(rows.subList(top, rows.size())))
            : options.indices(List.of())[0]);
  }

  private static int plainColumn(List<Row> body) {
    return body.stream()
        .mapToInt(row -> first(row, Tokens::isPlainlyIdentifier))
        .filter(index -> index >= 0)
        .findFirst()
        .orElse(-1);
  }

  private static int first(Row row, Predicate<String> test) {
    return IntStream.range(0, row.size())
        .filter(i -> test.test(row.cell(i)))
        .findFirst()
        .orElse(-1);
  }

  @Override
  public @Nullable Instance next() throws IOException {
    for (Row row = rows.next(); row != null; row = rows.next()) {
      if (column.index() == 0 && Tokens.resemblesIdentifier(row.line().text())) {
        return parse(row.line().text(), row);
      }
      Matcher answer = ANSWER.matcher(row.line().text());
      Row header = column.header();
      if (header != null && row.cells().equals(header.cells())) {
        source.noteSkipped(row.line(), "the header again");
      } else if (column.index() > 0 || !answer.lookingAt()) {
        return parse(identifier(row), row);
      } else if (answer.group(1).equals("-")) {
        source.noteSkipped(row.line(), "an answer for a graph that has no identifier");
      } else {
        return parse(answer.group(1), row);
      }
    }
    return null;
  }

  private String identifier(Row row) {
    int index = column.index();
    // Below a lone identifier, any separator may set off a remark.
    Row cells =
        index == 0 && !Tokens.resemblesIdentifier(row.cell(0)) && column.header() == null
            ? new Row(row.line(), Words.ofList(row.line().text()))
            : row;
    if (cells.cell(index).isEmpty()) {
      throw source.error(row.number(), "column " + (index + 1) + " holds no identifier");
    }
    if (column.header() == null
        && (continues(cells.cell(index + 1)) || (index > 0 && continues(cells.cell(index - 1))))) {
      throw source.error(
          row.number(),
          "several identifiers on a line; give one a line with _ between its sections, or use"
              + " --input-format edgelist if they name vertices");
    }
    return cells.cell(index);
  }

  private static boolean continues(String cell) {
    return Tokens.resemblesIdentifier(cell)
        && (!Tokens.isNumber(cell) || cell.length() >= Section.DIGITS);
  }

  private Instance parse(String identifier, Row row) {
    try {
      return new Instance.Spelled(Lobster.parse(identifier));
    } catch (BadInputException cause) {
      throw source.error(row.number(), Printable.marked(String.valueOf(cause.getMessage())));
    }
  }
}

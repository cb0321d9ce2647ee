package org.lobsterpot.internal.graph.read.plain;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lobsterpot.internal.graph.read.source.Headings;
import org.lobsterpot.internal.graph.read.source.Row;
import org.lobsterpot.internal.graph.read.source.Sample;
import org.lobsterpot.internal.graph.read.source.Source;
import org.lobsterpot.internal.graph.read.source.Tokens;
import org.lobsterpot.internal.graph.read.source.Words;

/**
 * Where a table keeps its edges, judged from a sample.
 *
 * @param headings how many rows at the top are titles or the header
 * @param header the last of them, if it names the columns
 * @param shift 1 if the rows start with a name of their own, for which the header has no cell
 */
record EdgeLayout(int headings, @Nullable Row header, Basis basis, int from, int to, int shift) {
  /** What the choice of header and columns rests on. */
  enum Basis {
    /** The first two columns, and a header only if it is unlike the rows below. */
    SHAPE,
    USUAL_NAMES,
    CERTAIN_NAMES,
    OPTIONS
  }

  private static final Set<String> ARROWS =
      Set.of("-", "--", "->", "<-", "<->", "-->", "=>", "<=>", "–", "—", "→", "←", "↔");
  private static final Pattern NO_VALUE = Pattern.compile("(?i)\\\\N|nan|na|<na>|n/a|none|null");

  /** The sample's rows without rules, and with {@code a -- b} as {@code a b}. */
  static List<Row> rows(Sample sample) {
    Stream<Row> rows = sample.rows().stream().filter(row -> !row.line().isRule());
    return (hasArrows(sample) ? rows.map(EdgeLayout::withoutArrow) : rows).toList();
  }

  static boolean hasArrows(Sample sample) {
    return Sample.most(sample.rows(), row -> row.size() > 2 && ARROWS.contains(row.cell(1)));
  }

  static Row withoutArrow(Row row) {
    List<String> cells = new ArrayList<>(row.cells());
    if (ARROWS.contains(row.cell(1))) {
      cells.remove(1);
    }
    return new Row(row.line(), cells);
  }

  static EdgeLayout of(Sample sample, TableOptions options) {
    List<Row> rows = rows(sample);
    int titles = 0;
    for (int top = 0; top < Math.min(rows.size(), Headings.MOST + 1); top++) {
      Row row = rows.get(top);
      List<Row> body = rows.subList(top + 1, rows.size());
      boolean mayBeHeader = !Objects.equals(options.header(), false);
      ColumnNames.Ends named = mayBeHeader ? named(sample, options, row, body) : null;
      if (named != null) {
        Basis basis = named.certain() ? Basis.CERTAIN_NAMES : Basis.USUAL_NAMES;
        return headed(top, row, body, named, basis, options);
      }
      boolean title = !body.isEmpty() && isTitle(row, body.get(body.size() - 1));
      boolean wide = !body.isEmpty() && row.width() > 1 && row.width() >= body.get(0).width() - 1;
      if (mayBeHeader
          && titles == top
          && !options.namesColumns()
          && (options.header() != null ? wide || !title : wide && isUnlike(row, body))) {
        return headed(top, row, body, unnamed(row), Basis.SHAPE, options);
      }
      title &= mayBeHeader || !isEdge(row);
      titles += title && titles == top ? 1 : 0;
      // Above a header, a single cell is a title whatever it holds.
      if (!options.namesColumns() && !title && row.width() > 1) {
        break;
      }
    }
    List<Row> body = rows.subList(titles, rows.size());
    // A spreadsheet may have empty columns on the left.
    int first = body.stream().mapToInt(EdgeLayout::firstFilled).min().orElse(0);
    int[] given = options.indices(List.of());
    return given.length == 2
        ? new EdgeLayout(titles, null, Basis.OPTIONS, given[0], given[1], 0)
        : new EdgeLayout(titles, null, Basis.SHAPE, first, first + 1, 0);
  }

  private static ColumnNames.@Nullable Ends named(
      Sample sample, TableOptions options, Row row, List<Row> body) {
    if (options.namesColumns()) {
      int[] given = options.indices(row.cells());
      return given[0] < 0 || given[1] < 0 ? null : new ColumnNames.Ends(given[0], given[1], true);
    }
    ColumnNames.Ends ends = ColumnNames.ends(row, body, sample.dialect().isSpaces());
    boolean vertices =
        ends != null
            && !ends.certain()
            && options.header() == null
            && row.cells().stream().noneMatch(ColumnNames::isBookkeeping)
            && sharesName(row, body);
    return vertices ? null : ends;
  }

  private static ColumnNames.Ends unnamed(Row header) {
    int[] open =
        IntStream.range(0, header.size())
            .filter(i -> !ColumnNames.isBookkeeping(header.cell(i)))
            .toArray();
    int first = firstFilled(header);
    return open.length > 1
        ? new ColumnNames.Ends(open[0], open[1], false)
        : new ColumnNames.Ends(first, first + 1, false);
  }

  private static EdgeLayout headed(
      int top,
      Row header,
      List<Row> body,
      ColumnNames.Ends ends,
      Basis basis,
      TableOptions options) {
    int shift = hasRowNames(header, body) ? 1 : 0;
    int[] places = {ends.one() + shift, ends.other() + shift};
    for (int i = 0; i < options.columns().size(); i++) {
      String column = options.columns().get(i);
      places[i] = TableOptions.isPlace(column) ? Integer.parseInt(column) - 1 : places[i];
    }
    boolean told = options.header() != null || options.namesColumns();
    return new EdgeLayout(
        top + 1, header, told ? Basis.OPTIONS : basis, places[0], places[1], shift);
  }

  /** R's {@code write.table} and a printed data frame give row names no place in the header. */
  private static boolean hasRowNames(Row header, List<Row> body) {
    return !body.isEmpty()
        && Sample.most(body, row -> row.size() == header.size() + 1)
        && (isSetOff(header) || body.stream().allMatch(row -> Tokens.isWhole(row.cell(0))))
        && body.stream().map(row -> row.cell(0)).distinct().count() == body.size()
        && (header.size() > 2
            || body.stream()
                .noneMatch(row -> row.cell(2).isEmpty() || Tokens.isFraction(row.cell(2))));
  }

  /** R quotes its header, and pandas indents it. */
  static boolean isSetOff(Row header) {
    return header.line().text().startsWith("\"") || header.line().text().startsWith(" ");
  }

  /** Whether a row is a header because of how it differs from the rows below it. */
  private static boolean isUnlike(Row row, List<Row> body) {
    int first = firstFilled(row);
    List<String> names = row.cells().subList(first, row.width());
    boolean words = names.stream().noneMatch(Tokens::isNumber);
    boolean numbersBelow =
        IntStream.range(first, row.width())
            .anyMatch(
                i ->
                    i > first + 1
                        && body.stream().allMatch(below -> Tokens.isNumber(below.cell(i))));
    boolean numbered = body.stream().allMatch(below -> isNumeric(below, first));
    boolean rowNumbers = first == 1 && firstFilled(body.get(0)) == 0 && names.size() > 1;
    boolean sameWidth =
        Sample.most(body, below -> below.size() == row.size()) || hasRowNames(row, body);
    boolean unlike =
        rowNumbers
            || (words && (numbered || numbersBelow))
            || (words
                && names.size() > 2
                && Headings.startsWithLetter(names.get(1))
                && names.stream().anyMatch(ColumnNames::isBookkeeping))
            || (row.numbersColumns()
                && !sharesName(row, body)
                && Sample.most(body, below -> !Tokens.isNumber(below.cell(0))));
    return sameWidth && unlike;
  }

  private static boolean isTitle(Row row, Row last) {
    List<String> words = Words.of(String.join(" ", row.cells()));
    if (words.isEmpty()
        || !Headings.startsWithLetter(words.get(0))
        || (row.cell(0).equals(last.cell(0)) && row.width() == last.width())) {
      return false;
    }
    if (isNumeric(last, 0) && (words.size() == 1 || !Tokens.isNumber(words.get(1)))) {
      return true;
    }
    boolean likeTheRest = row.width() == last.width() && row.width() > 2;
    return words.stream().anyMatch(Headings::isTitleWord)
        || Headings.order(row.line().text()).isPresent()
        || (words.size() > (row.width() > 1 ? 1 : 2) && !isEdge(row) && !likeTheRest);
  }

  static boolean sharesName(Row row, List<Row> body) {
    Set<String> names = new HashSet<>(row.cells());
    return body.stream()
        .filter(below -> !below.cells().equals(row.cells()))
        .anyMatch(below -> names.contains(below.cell(0)) || names.contains(below.cell(1)));
  }

  /** Two names, and nothing after them but weights. */
  static boolean isEdge(Row row) {
    return !row.cell(0).isEmpty()
        && !row.cell(1).isEmpty()
        && Words.beforeRemark(row.cells(), 2).stream().skip(2).allMatch(EdgeLayout::isWeight);
  }

  static boolean isWeight(String cell) {
    return Tokens.isNumber(cell) || isMissing(cell) || cell.equalsIgnoreCase("inf");
  }

  /** What stands for the parent of a root, or for a child that is not there. */
  static boolean isNobody(String cell) {
    return isMissing(cell) || cell.equals("-") || cell.equals("-1");
  }

  static boolean isMissing(String cell) {
    return cell.isEmpty()
        || (cell.length() <= 4
            && !Character.isDigit(cell.charAt(0))
            && NO_VALUE.matcher(cell).matches());
  }

  private static boolean isNumeric(Row row, int from) {
    return Tokens.isNumber(row.cell(from)) && Tokens.isNumber(row.cell(from + 1));
  }

  private static int firstFilled(Row row) {
    return (int) row.cells().stream().takeWhile(String::isEmpty).count();
  }

  /** The column of parents, in which a root has none, or −1. */
  int parents() {
    return IntStream.of(from, to)
        .filter(column -> ColumnNames.isParent(name(column)))
        .findFirst()
        .orElse(-1);
  }

  String description() {
    return Stream.of(from, to)
        .map(column -> name(column).isEmpty() ? "" + (column + 1) : Source.quote(name(column)))
        .collect(Collectors.joining(" and ", "columns ", ""));
  }

  private String name(int column) {
    return header == null || column < shift ? "" : header.cell(column - shift);
  }
}

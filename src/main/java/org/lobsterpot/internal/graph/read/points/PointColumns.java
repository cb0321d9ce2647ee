package org.lobsterpot.internal.graph.read.points;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lobsterpot.internal.graph.read.plain.TableOptions;
import org.lobsterpot.internal.graph.read.source.Dialect;
import org.lobsterpot.internal.graph.read.source.Headings;
import org.lobsterpot.internal.graph.read.source.Line;
import org.lobsterpot.internal.graph.read.source.Lines;
import org.lobsterpot.internal.graph.read.source.Row;
import org.lobsterpot.internal.graph.read.source.Rows;
import org.lobsterpot.internal.graph.read.source.Sample;
import org.lobsterpot.internal.graph.read.source.Source;
import org.lobsterpot.internal.graph.read.source.Tokens;
import org.lobsterpot.internal.graph.read.source.Words;

/**
 * Where a table keeps its points.
 *
 * @param headerLine 0 if there is no header
 * @param firstLine the lines before this one are titles or the header
 * @param y {@link #NONE} if the table has no such column, and so {@code id}
 * @param width the cells of a row, less empty ones at its end
 */
record PointColumns(
    Dialect dialect, long headerLine, long firstLine, int x, int y, int id, int width) {
  static final int NONE = -1;

  /** How far down the header, or else the first point, may stand. */
  private static final int MOST_TITLES = 20;

  /** What may follow x or y in a heading, as in {@code x_coord} or {@code x (mm)}. */
  private static final String UNIT = "(?:[ _]?coord(?:inate)?)?(?:\\s*[(\\[].*[)\\]])?";

  private static final List<String> USUAL = List.of("x" + UNIT, "y" + UNIT, "id");

  static PointColumns of(Sample sample, TableOptions table) {
    List<Line> top = sample.lines().stream().limit(MOST_TITLES).toList();
    List<String> chosen = table.columns();
    PointColumns unnamed =
        table.namesColumns() || chosen.isEmpty() ? null : unnamed(sample, top, table);
    if (unnamed != null) {
      return unnamed;
    }
    List<Line> candidates = new ArrayList<>(top);
    // NumPy writes its header as a comment.
    sample.comments().stream()
        .filter(comment -> comment.number() < top.get(0).number())
        .reduce((earlier, later) -> later)
        .map(comment -> new Line(comment.number(), comment.text().replaceFirst("^[\\s#%/]+", "")))
        .ifPresent(candidates::add);
    // A title may hold a lone x, so a header with both is looked for first.
    for (boolean withY : new boolean[] {true, false}) {
      for (Line line : candidates) {
        for (Dialect dialect : sample.dialect().andOthers()) {
          PointColumns named = named(sample, dialect, line, chosen);
          if (named != null && (named.y != NONE) == withY) {
            return named;
          }
        }
      }
    }
    unnamed = chosen.isEmpty() ? unnamed(sample, top, table) : null;
    if (unnamed == null) {
      throw sample.error(
          chosen.isEmpty()
              ? "found no columns x and y; add a header row, or give their names or places with --point-columns"
              : "no row has the columns " + Source.quote(String.join(",", chosen)));
    }
    return unnamed;
  }

  boolean hasOthers() {
    return width > IntStream.of(x, y, id).filter(column -> column != NONE).count();
  }

  String description() {
    return "split at %s, x in column %d".formatted(dialect.description(), x + 1)
        + (y == NONE ? "" : ", y in column " + (y + 1))
        + (id == NONE ? "" : ", id in column " + (id + 1));
  }

  private static @Nullable PointColumns named(
      Sample sample, Dialect dialect, Line line, List<String> chosen) {
    Row header = split(sample, dialect, line);
    int x = find(sample, header, chosen, 0);
    int y = x == NONE ? NONE : find(sample, header, chosen, 1);
    int id = x == NONE ? NONE : find(sample, header, chosen, 2);
    if (x == NONE || (y == NONE && !chosen.isEmpty()) || (id == NONE && chosen.size() > 2)) {
      return null;
    }
    Row first =
        sample.lines().stream()
            .filter(below -> below.number() > line.number() && !below.isRule())
            .findFirst()
            .map(below -> split(sample, dialect, below))
            .orElse(null);
    boolean commented = line.number() < sample.lines().get(0).number();
    // R's write.table starts each row with a quoted name that has no heading.
    int shift =
        first != null
                && dialect.separator() != ','
                && first.width() == header.width() + 1
                && first.line().text().startsWith("\"")
            ? 1
            : 0;
    // Such a line may be a title or a point instead, unless a row of numbers fits below it.
    boolean doubtful = commented || dialect.isSpaces() || y == NONE;
    if (doubtful
        && (hasNumber(header)
            || (first != null
                && (!hasNumber(first) || (commented && first.width() != header.width()))))) {
      return null;
    }
    return new PointColumns(
        dialect,
        line.number(),
        line.number() + 1,
        x + shift,
        y == NONE ? NONE : y + shift,
        id == NONE ? NONE : id + shift,
        header.width() + shift);
  }

  private static boolean hasNumber(Row row) {
    return row.cells().stream().anyMatch(DecimalMark::isNumber);
  }

  /** The column of x, y or the id, for the roles 0 to 2. A number that heads none is a place. */
  private static int find(Sample sample, Row header, List<String> chosen, int role) {
    String name = role < chosen.size() ? chosen.get(role) : "";
    String pattern = name.isEmpty() ? USUAL.get(role) : Pattern.quote(name);
    int[] found =
        IntStream.range(0, header.size())
            .filter(i -> header.cell(i).matches("(?iu)" + pattern))
            .toArray();
    if (found.length > 1) {
      throw sample.refusal(
          header.line(), "has two columns named " + Source.quote(header.cell(found[1])));
    }
    int place = TableOptions.isPlace(name) ? Integer.parseInt(name) - 1 : NONE;
    return found.length > 0 ? found[0] : place < header.width() ? place : NONE;
  }

  /** Without a header or given places, only {@code x y} and {@code name x y} are plain. */
  private static @Nullable PointColumns unnamed(Sample sample, List<Line> top, TableOptions table) {
    int[] given = table.indices(List.of());
    Line above = null;
    for (Line line : top) {
      for (Dialect dialect : sample.dialect().andOthers()) {
        Row row = split(sample, dialect, line);
        int[] at = given.length > 0 ? given : plainPlaces(row);
        if (DecimalMark.isNumber(row.cell(at[0])) && DecimalMark.isNumber(row.cell(at[1]))) {
          if (above != null && split(sample, dialect, above).width() == row.width()) {
            throw sample.refusal(
                above, "is no point; if it names the columns, give them with --point-columns");
          }
          long heading = isHeader(sample, dialect, row, at[0], table) ? line.number() : 0;
          int id = at.length > 2 ? at[2] : NONE;
          long first = Math.max(heading + 1, line.number());
          return new PointColumns(dialect, heading, first, at[0], at[1], id, row.width());
        }
      }
      if (Headings.order(line.text()).isPresent() || line.isRule()) {
        above = line.isRule() ? above : null;
        continue;
      }
      List<String> words = Words.ofList(line.text());
      boolean namesColumn = words.stream().anyMatch(word -> word.matches("(?i)x|y|id"));
      if (Sample.most(words, DecimalMark::isNumber)
          || (given.length == 0 && (namesColumn || !Headings.startsWithLetter(line.text())))) {
        break;
      }
      above = given.length == 0 ? line : null;
    }
    return null;
  }

  /** Past the row's end if it has no plain form. */
  private static int[] plainPlaces(Row row) {
    boolean named =
        row.cell(0).isEmpty() ? row.numbersColumns() : !DecimalMark.isNumber(row.cell(0));
    int x = row.width() == 2 ? 0 : row.width();
    return row.width() == 3 && named ? new int[] {1, 2, 0} : new int[] {x, x + 1};
  }

  /**
   * Whether the first row is pandas' 0,1. Its fractions all have a decimal mark, and it seldom
   * writes spaces between cells. With just one of these signs the user must say, as for "n 2".
   */
  private static boolean isHeader(
      Sample sample, Dialect dialect, Row row, int x, TableOptions told) {
    List<Line> below =
        sample.lines().stream().filter(line -> line.number() > row.number()).toList();
    Stream<Row> rows = below.stream().limit(MOST_TITLES).map(line -> split(sample, dialect, line));
    List<Boolean> marks = rows.map(point -> Tokens.isFraction(point.cell(x))).distinct().toList();
    boolean typed = marks.size() != 1 || row.line().text().matches(".*(?:[(\\[]|, ).*");
    boolean numbered = row.numbersColumns() && (row.cell(0).isEmpty() || !typed);
    boolean saved = row.cell(0).isEmpty() || marks.contains(true);
    boolean counts = below.size() > 2 && row.cells().equals(List.of("" + below.size(), "2"));
    boolean doubtful = numbered ? saved == dialect.isSpaces() : counts;
    if (told.header() != null && (doubtful || row.line().equals(sample.lines().get(0)))) {
      return told.header();
    } else if (doubtful) {
      throw sample.refusal(
          row.line(),
          "could be a header, a count line or a point; name the columns x and y, or without a graph give --header or --no-header");
    }
    return numbered && saved;
  }

  private static Row split(Sample sample, Dialect dialect, Line line) {
    Source source = sample.open();
    return new Rows(source, Lines.ignoringComments(source), dialect).splitAlone(line);
  }
}

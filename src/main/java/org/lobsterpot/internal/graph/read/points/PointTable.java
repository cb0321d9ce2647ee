package org.lobsterpot.internal.graph.read.points;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lobsterpot.internal.core.model.NamedPoints;
import org.lobsterpot.internal.core.model.Point;
import org.lobsterpot.internal.graph.read.plain.TableOptions;
import org.lobsterpot.internal.graph.read.source.ForeignFormats;
import org.lobsterpot.internal.graph.read.source.Headings;
import org.lobsterpot.internal.graph.read.source.InputBytes;
import org.lobsterpot.internal.graph.read.source.Line;
import org.lobsterpot.internal.graph.read.source.Lines;
import org.lobsterpot.internal.graph.read.source.Row;
import org.lobsterpot.internal.graph.read.source.Rows;
import org.lobsterpot.internal.graph.read.source.Sample;
import org.lobsterpot.internal.graph.read.source.Source;
import org.lobsterpot.internal.graph.read.source.Tokens;

/** Reads points from a table with the columns x, y and perhaps id. No digit is lost. */
public record PointTable(Source source, Options options) {
  private static final int MOST_POINTS = 2_000_000;

  /** Keeps squares within the range of the doubles that the spatial indexes use. */
  private static final int MOST_EXPONENT = 100;

  /**
   * What the user says of the table.
   *
   * @param table the columns of x, y and perhaps the id, and what to make of a doubtful first row
   * @param mark null if the numbers must show it
   * @param onLine whether a table may lack y, which is then 0
   * @param matched whether a graph will name the points by their ids
   */
  public record Options(
      TableOptions table, @Nullable DecimalMark mark, boolean onLine, boolean matched) {}

  private record Entry(long line, String name, String x, String y) {}

  /** {@code input} is a file or {@code -}. {@code notes} hears how the table was read. */
  public static NamedPoints read(String input, Options options, Consumer<String> notes)
      throws IOException {
    try (Source source = Source.of(InputBytes.name(input), InputBytes.open(input))) {
      NamedPoints points = new PointTable(source, options).points();
      source.notes().flush(notes);
      String found = points.size() + (points.size() == 1 ? " point" : " points");
      source.notes().account(source.name(), "a table", found, notes);
      return points;
    }
  }

  private NamedPoints points() throws IOException {
    List<Entry> entries = entries();
    DecimalMark mark = options.mark == null ? mark(entries) : options.mark;
    Map<String, Entry> byName = new HashMap<>();
    Map<Point, Entry> byPoint = new TreeMap<>(Point.LEFT_TO_RIGHT);
    List<Point> points = new ArrayList<>();
    for (Entry entry : entries) {
      Point point = new Point(value(entry, entry.x, mark), value(entry, entry.y, mark));
      Entry same = byPoint.putIfAbsent(point, entry);
      if (same != null) {
        throw source.error(
            entry.line,
            "repeats the point of line " + same.line + ", and two pieces cannot cover one point");
      }
      same = byName.putIfAbsent(entry.name, entry);
      if (same != null) {
        throw source.error(
            entry.line, "repeats the id " + Source.quote(entry.name) + " of line " + same.line);
      }
      points.add(point);
    }
    return new NamedPoints(entries.stream().map(Entry::name).toList(), points);
  }

  private List<Entry> entries() throws IOException {
    Sample sample = Sample.of(source);
    if (sample.lines().isEmpty()) {
      throw source.error(1, "the input is empty: it holds no point");
    }
    ForeignFormats.refuse(sample, "a table with the columns x, y and id");
    PointColumns columns = PointColumns.of(sample, options.table);
    weigh(columns);
    Lines lines = new Lines(source);
    Line title = null;
    for (Line line = lines.peek();
        line != null && line.number() < columns.firstLine();
        line = lines.peek()) {
      title = lines.next();
      if (line.number() != columns.headerLine() || line.text().matches("\\P{L}*+")) {
        source.noteSkipped(line, "a heading");
      }
    }
    List<Entry> entries = new ArrayList<>();
    Rows rows = new Rows(source, lines, columns.dialect());
    Row last = null;
    for (Row row = rows.next(); row != null; row = rows.next()) {
      if (!row.line().isRule()) {
        entries.add(entry(row, columns, entries.size()));
        last = row;
      }
    }
    if (last == null) {
      throw source.error(columns.headerLine(), "no point follows the header");
    }
    if (entries.size() > 1 && Headings.isFooter(last.line().text())) {
      throw source.refusal(last.line(), "could sum the table up; delete it, or quote its id");
    } else if (columns.headerLine() == 0 && endsInMark(entries)) {
      throw source.refusal(last.line(), "could be an end mark; delete it, or add a header");
    }
    if (title != null && Headings.order(title.text()).orElse(entries.size()) != entries.size()) {
      throw source.refusal(title, "is a count line, but " + entries.size() + " points follow");
    }
    return entries;
  }

  /** Whether the last point is like (-1, -1), and the only one with a negative coordinate. */
  private static boolean endsInMark(List<Entry> entries) {
    Entry last = entries.get(entries.size() - 1);
    return entries.size() > 2
        && last.x.equals(last.y)
        && Tokens.plain(last.x).matches("-1|-99+")
        && entries.stream().filter(at -> at.x.startsWith("-") || at.y.startsWith("-")).count() == 1;
  }

  /** An unused column may be the y or the id that was not found. */
  private void weigh(PointColumns columns) {
    long line = Math.max(1, columns.headerLine());
    if (columns.y() == PointColumns.NONE && (!options.onLine || columns.hasOthers())) {
      throw source.error(line, "found no column y; name the columns with --point-columns");
    }
    if (options.matched && columns.id() == PointColumns.NONE) {
      if (columns.hasOthers()) {
        throw source.error(
            line,
            "found no column id for the graph's vertices; add one, or name it with --point-columns X,Y,ID");
      }
      source.note(line, "there is no column id, so the points are named 0, 1, 2 and so on");
    }
    source.notes().guess(columns.description());
  }

  private Entry entry(Row row, PointColumns columns, int index) {
    source.requireWithin(index + 1L, MOST_POINTS, "points", row.number());
    if (row.width() > columns.width()) {
      boolean commas = columns.dialect().separator() == ',';
      String hint = commas ? "; decimal commas need quotes, or ';' between the cells" : "";
      throw source.refusal(row.line(), "has more than " + columns.width() + " cells" + hint);
    }
    String name =
        columns.id() == PointColumns.NONE ? Integer.toString(index) : row.cell(columns.id());
    if (name.isEmpty()) {
      throw source.refusal(row.line(), "has no id");
    }
    source.requireName(name, row.number());
    return new Entry(
        row.number(),
        Tokens.plain(name),
        number(row, columns.x(), "x"),
        columns.y() == PointColumns.NONE ? "0" : number(row, columns.y(), "y"));
  }

  private String number(Row row, int column, String heading) {
    String cell = row.cell(column);
    if (!DecimalMark.isNumber(cell)) {
      String fault = cell.isEmpty() ? "missing" : Source.quote(cell) + ", which is no number";
      throw source.error(row.number(), heading + " is " + fault);
    }
    return cell;
  }

  /** 1.234 is a fraction unless others have a decimal comma, and 1,234 only if they do. */
  private DecimalMark mark(List<Entry> entries) {
    boolean comma =
        entries.stream()
            .anyMatch(
                entry -> !DecimalMark.POINT.reads(entry.x) || !DecimalMark.POINT.reads(entry.y));
    DecimalMark mark = comma ? DecimalMark.COMMA : DecimalMark.POINT;
    DecimalMark other = comma ? DecimalMark.POINT : DecimalMark.COMMA;
    for (Entry entry : entries) {
      for (String cell : List.of(entry.x, entry.y)) {
        if (cell.indexOf(other.mark) >= 0 && other.reads(cell)) {
          String doubt =
              mark.reads(cell)
                  ? " may be a fraction or thousands; give --decimal point or --decimal comma"
                  : " has a decimal point, but other numbers have a decimal comma";
          throw source.error(entry.line, Source.quote(cell) + doubt);
        }
      }
    }
    return mark;
  }

  private BigDecimal value(Entry entry, String cell, DecimalMark mark) {
    if (!mark.reads(cell)) {
      throw source.error(
          entry.line, Source.quote(cell) + " is no number with a decimal " + mark.label());
    }
    BigDecimal value = mark.value(cell);
    if (value.signum() == 0) {
      return BigDecimal.ZERO;
    }
    BigDecimal size = value.abs();
    if (size.compareTo(BigDecimal.ONE.movePointLeft(MOST_EXPONENT)) < 0
        || size.compareTo(BigDecimal.ONE.scaleByPowerOfTen(MOST_EXPONENT)) > 0) {
      throw source.error(
          entry.line,
          "%s is outside the range from 1e-%d to 1e%2$d"
              .formatted(Source.quote(cell), MOST_EXPONENT));
    }
    return value;
  }
}

package org.lobsterpot.internal.graph.read.source;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lobsterpot.internal.core.model.BadInputException;

/** The start of an input, by which its format is recognised. A small input is all in it. */
public final class Sample {
  public static final int LINES = 1_000;
  private static final int CHARS = 1 << 20;
  private static final int OPENING_CHARS = 1 << 16;

  private final String name;
  private final StringBuilder text = new StringBuilder();
  private final List<Line> lines = new ArrayList<>();
  private final List<Line> comments = new ArrayList<>();
  private boolean whole;
  private @Nullable Dialect dialect;
  private @Nullable List<Row> rows;

  private Sample(String name) {
    this.name = name;
  }

  /** Leaves the source where it was. */
  public static Sample of(Source source) throws IOException {
    return of(source, LINES);
  }

  /** Waits for no more than one line of data, so that a stream can be answered at once. */
  public static Sample ofFirstLine(Source source) throws IOException {
    return of(source, 1);
  }

  private static Sample of(Source source, int mostLines) throws IOException {
    Sample sample = new Sample(source.name());
    source.keep();
    int room = CHARS;
    while (sample.lines.size() < mostLines && room > 0 && !sample.whole) {
      long number = source.line();
      StringBuilder line = new StringBuilder();
      int symbol = 0;
      while (line.length() < room && (symbol = source.read()) != Source.END && symbol != '\n') {
        line.append((char) symbol);
      }
      sample.whole = symbol == Source.END;
      // A line that was cut would look damaged, so it is kept only if there is little else.
      if (line.length() == room && room < CHARS / 2) {
        break;
      }
      sample.text.append(line).append(symbol == '\n' ? "\n" : "");
      room -= sample.add(new Line(number, Lines.withPlainSpaces(line.toString())), room);
    }
    source.rewind();
    return sample;
  }

  /** Returns the room that the line takes. */
  private int add(Line line, int room) {
    if (Lines.isComment(line.text()) && !Lines.isSpreadsheetError(line.text())) {
      comments.add(line);
    } else if (!Lines.isBlank(line.text())) {
      lines.add(line);
      return line.text().length();
    }
    return line.text().length() == room ? room : 0;
  }

  /** Whether the input ends within the sample. */
  public boolean isWhole() {
    return whole;
  }

  /** Whether the file's name, without its folder and {@code .gz}, matches in any letter case. */
  public boolean isNamed(String pattern) {
    return name.matches("(?is)(?:.*/)?(?:" + pattern + ")(?:\\.gz)?");
  }

  /** A source of its own, for trying a reader. */
  public Source open() {
    return new Source(name, new StringReader(text.toString()));
  }

  public BadInputException refusal(Line about, String predicate) {
    return open().refusal(about, predicate);
  }

  /** An error about the whole sample, which names its first line. */
  public BadInputException error(String cause) {
    return open().error(lines.get(0).number(), cause);
  }

  /** Without blank lines and comments. */
  public List<Line> lines() {
    return lines;
  }

  public List<Line> comments() {
    return comments;
  }

  /** The {@link #lines} as one text. */
  public String head() {
    return lines.stream()
        .map(Line::text)
        .collect(Collectors.joining("\n", "", "\n"))
        .stripLeading();
  }

  /** The same with just the start of each line, which bounds the work of patterns. */
  public String opening() {
    StringBuilder opening = new StringBuilder();
    for (int i = 0; i < lines.size() && opening.length() < OPENING_CHARS; i++) {
      String line = lines.get(i).text();
      opening.append(line, 0, Math.min(line.length(), 2 * Limits.NAME_CHARS)).append('\n');
    }
    return opening.toString().stripLeading();
  }

  /** The lines after the headings. */
  public List<Line> below(Predicate<String> isHeading) {
    long headings =
        lines.stream().limit(Headings.MOST).takeWhile(line -> isHeading.test(line.text())).count();
    return lines.subList((int) headings, lines.size());
  }

  public Dialect dialect() {
    if (dialect == null) {
      dialect = Dialect.of(this);
    }
    return dialect;
  }

  /** The lines as a table, up to the first that cannot be split. */
  public List<Row> rows() {
    if (rows == null) {
      List<Row> read = new ArrayList<>();
      readRows(dialect(), read);
      rows = read;
    }
    return rows;
  }

  /** Returns whether all lines could be split. */
  boolean readRows(Dialect by, List<Row> into) {
    Source source = open();
    Rows table = new Rows(source, Lines.ignoringComments(source), by);
    try {
      for (Row row = table.next(); row != null; row = table.next()) {
        into.add(row);
      }
      return true;
    } catch (BadInputException | IOException unsplit) {
      return false;
    }
  }

  public static <T> boolean most(List<T> items, Predicate<T> test) {
    return 2 * items.stream().filter(test).count() > items.size();
  }
}

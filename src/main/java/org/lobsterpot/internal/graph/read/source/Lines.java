package org.lobsterpot.internal.graph.read.source;

import java.io.IOException;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The lines of a line-based format that hold something: no blank lines, no comments. */
public final class Lines {
  /**
   * A comment's mark, Excel's {@code sep=}, or a message of nauty's generators. A spreadsheet
   * quotes a comment that holds its separator, but beside other cells that is a name.
   */
  private static final Pattern COMMENT =
      Pattern.compile("\\s*+(?:[#%]|//|sep=|>[AZ] |\"# (?:[^\"]++|\"\")*+\"[,;\\s]*+$)");

  /** These would otherwise pass for comments or names. */
  private static final Pattern SPREADSHEET_ERROR =
      Pattern.compile("(?:^|[,;\t])\"?#(?:DIV/0!|N/A|NAME\\?|NULL!|NUM!|REF!|VALUE!)");

  private final Source source;
  private final Consumer<Line> comments;
  private @Nullable Line ahead;
  private boolean afterBlank;

  /** Notes each comment that could be data, because a name may start with its mark. */
  public Lines(Source source) {
    this(
        source,
        comment -> {
          if (Words.isMarkedName(comment.text().strip())) {
            source.noteSkipped(comment, "a comment");
          }
        });
  }

  public Lines(Source source, Consumer<Line> comments) {
    this.source = source;
    this.comments = comments;
  }

  /** For a format in which no data can look like a comment. */
  public static Lines ignoringComments(Source source) {
    return new Lines(source, comment -> {});
  }

  /** Null at the end. */
  public @Nullable Line next() throws IOException {
    Line line = peek();
    ahead = null;
    return line;
  }

  public @Nullable Line peek() throws IOException {
    if (ahead == null) {
      ahead = read();
    }
    return ahead;
  }

  /** The next line, which the format calls for. */
  public Line expect(String wanted) throws IOException {
    Line line = next();
    if (line == null) {
      throw source.error(source.line(), "the file ends before " + wanted);
    }
    return line;
  }

  /** Whether a blank line came before the line seen last. */
  public boolean afterBlank() {
    return afterBlank;
  }

  /** Drops the first few lines while they are headings, with a note for each. */
  public void skipHeadings(Predicate<String> isHeading) throws IOException {
    for (int skipped = 0; skipped < Headings.MOST; skipped++) {
      Line line = peek();
      if (line == null || !isHeading.test(line.text().strip())) {
        return;
      }
      source.noteSkipped(line, "a heading");
      source.announce(line);
      ahead = null;
    }
  }

  /** Drops the invariants that follow, with a note for each, and says whether there were any. */
  public boolean skipInvariants() throws IOException {
    boolean any = Headings.isInvariant(peek());
    while (Headings.isInvariant(peek())) {
      source.noteSkipped(expect("a line"), "a remark on the graph above");
    }
    if (any && ahead != null && !afterBlank && Headings.startsWithLetter(ahead.text())) {
      throw source.refusal(
          ahead, "follows lines that could be remarks; delete those, or the blank line above");
    }
    return any;
  }

  public static boolean isSpreadsheetError(String text) {
    return text.indexOf('#') >= 0 && SPREADSHEET_ERROR.matcher(text).lookingAt();
  }

  private @Nullable Line read() throws IOException {
    afterBlank = false;
    while (true) {
      long number = source.line();
      String text = source.readLine();
      if (text == null) {
        return null;
      }
      Line line = new Line(number, withPlainSpaces(text));
      if (isSpreadsheetError(text)) {
        throw source.error(number, "a spreadsheet's error stands in " + line.quoted());
      }
      source.requireWithin(cellsIfLong(text), Limits.LINE_CELLS, "values in a line", number);
      if (isComment(line.text())) {
        comments.accept(line);
      } else if (isBlank(line.text())) {
        afterBlank = true;
      } else {
        return line;
      }
    }
  }

  private static int cellsIfLong(String text) {
    int cells = 1;
    for (int i = 1; i < text.length() - 1 && text.length() > Limits.LINE_CELLS; i++) {
      cells += ",; \t|".indexOf(text.charAt(i)) >= 0 && text.charAt(i + 1) != ' ' ? 1 : 0;
    }
    return cells;
  }

  /** Text pasted from a page brings no-break and zero-width spaces along. */
  static String withPlainSpaces(String text) {
    return text.replace('\u00A0', ' ').replace('\u202F', ' ').replace("\u200B", "");
  }

  static boolean isComment(String text) {
    return (!text.isEmpty() && !Character.isLetterOrDigit(text.charAt(0)))
        ? COMMENT.matcher(text).lookingAt()
        : text.startsWith("sep=");
  }

  /** A spreadsheet saves an empty row as its separators. */
  static boolean isBlank(String text) {
    return text.isBlank() || Tokens.consistsOf(text, ",;\" \t");
  }
}

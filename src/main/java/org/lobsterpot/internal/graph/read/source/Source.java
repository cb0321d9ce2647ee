package org.lobsterpot.internal.graph.read.source;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.CharBuffer;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;
import org.lobsterpot.internal.core.model.BadInputException;
import org.lobsterpot.internal.core.text.Printable;

/**
 * The text of one input, by character or by line. Every kind of line break reads as {@code \n},
 * byte-order marks and Markdown's code fences vanish, and errors name the input and the line.
 */
public final class Source extends Reader {
  public static final int END = -1;

  /** What Markdown puts around pasted text. graph6 that starts like this is far longer. */
  private static final Pattern FENCE = Pattern.compile("(?:```|~~~)[\\w-]{0,12}+ *+(?=\\n|$)");

  private final String name;
  private final Reader text;
  private final Notes notes = new Notes();

  private char[] buffer = new char[1 << 14];
  private int position;
  private int filled;
  private boolean afterReturn;
  private boolean exhausted;
  private boolean withinLine;
  private long line = 1;

  /** Where {@link #rewind} returns to, or −1. The buffer keeps everything from there on. */
  private int kept = -1;

  private long keptLine;
  private @Nullable Line announced;

  public Source(String name, Reader text) {
    this.name = name;
    this.text = text;
  }

  /** Takes the stream over. */
  public static Source of(String name, InputStream bytes) throws IOException {
    try {
      return new Source(name, Decoding.open(bytes));
    } catch (EOFException | ZipException cause) {
      bytes.close();
      throw damaged(name, cause);
    }
  }

  private static BadInputException damaged(String name, IOException cause) {
    return new BadInputException(name + ": the gzip data is damaged or cut short", cause);
  }

  public String name() {
    return name;
  }

  public Notes notes() {
    return notes;
  }

  /** The line of the next character, from 1. */
  public long line() {
    return line;
  }

  public BadInputException error(long at, String cause) {
    return new BadInputException(located(at, cause));
  }

  /** An error that quotes the line, and goes on to say something of it. */
  public BadInputException refusal(Line about, String predicate) {
    return error(about.number(), about.quoted() + " " + predicate);
  }

  public BadInputException expected(String wanted, Line found) {
    return error(found.number(), "expected " + wanted + ", not " + found.quoted());
  }

  /** Refuses an input that has more of something than one of the {@link Limits} allows. */
  public void requireWithin(long amount, long limit, String what, long at) {
    if (amount > limit) {
      throw error(at, Limits.passed(what, limit));
    }
  }

  /** Refuses what cannot name a vertex or a point. */
  public void requireName(String word, long at) {
    requireWithin(word.length(), Limits.NAME_CHARS, "characters in a name", at);
    if (word.indexOf('\uFFFD') >= 0) {
      throw error(at, "the name " + quote(word) + " is not UTF-8; save the file as UTF-8");
    }
  }

  /** Tells the user of a reading that may not be the one they meant. */
  public void note(long at, String doubt) {
    notes.add(located(at, doubt));
  }

  public void noteSkipped(Line skipped, String as) {
    note(skipped.number(), "skipped " + skipped.quoted() + " as " + as);
  }

  /** If the line counts the vertices, the graph that is being read must have so many. */
  public void announce(Line skipped) {
    announced = Headings.order(skipped.text()).isPresent() ? skipped : announced;
  }

  /** Vertices that no edge names would be lost, and a surplus may be end marks. */
  void requireAnnounced(int vertices) {
    Line count = announced;
    announced = null;
    if (count != null && Headings.order(count.text()).orElseThrow() != vertices) {
      String cause = "counts the vertices, but %d are named; list each vertex, or delete the count";
      throw refusal(count, cause.formatted(vertices));
    }
  }

  private String located(long at, String message) {
    return name + ", line " + at + ": " + message;
  }

  /** Text for a message: short, quoted, and with nothing that a terminal would act on. */
  public static String quote(String text) {
    return "'" + Printable.marked(Printable.abridged(text, 40).replace('\t', ' ')) + "'";
  }

  public int peek() throws IOException {
    if (!withinLine && (position < filled || fill()) && "`~".indexOf(buffer[position]) >= 0) {
      Matcher fence = FENCE.matcher(ahead(40));
      position += fence.lookingAt() ? fence.end() : 0;
    }
    return position < filled || fill() ? buffer[position] : END;
  }

  /** So many of the next characters, or fewer at the end. They stay unread. */
  public String ahead(int count) throws IOException {
    while (filled - position < count && fill()) {}
    return new String(buffer, position, Math.min(count, filled - position));
  }

  @Override
  public int read() throws IOException {
    int symbol = peek();
    if (symbol != END) {
      position++;
      withinLine = symbol != '\n';
      line += withinLine ? 0 : 1;
    }
    return symbol;
  }

  @Override
  public int read(char[] into, int offset, int length) throws IOException {
    int count = 0;
    while (count < length && peek() != END) {
      into[offset + count++] = (char) read();
    }
    return count == 0 && length > 0 ? END : count;
  }

  /** The rest of the line, or null at the end of the input. */
  public @Nullable String readLine() throws IOException {
    // Peeking passes over a fence.
    peek();
    int length = 0;
    while ((position + length < filled || fill()) && buffer[position + length] != '\n') {
      length++;
    }
    String rest = new String(buffer, position, length);
    position += length;
    withinLine = true;
    return read() == END && length == 0 ? null : rest;
  }

  /** Whether a line break followed the line read last. */
  public boolean lineWasEnded() {
    return !withinLine;
  }

  void keep() {
    kept = position;
    keptLine = line;
  }

  void rewind() {
    position = kept;
    line = keptLine;
    withinLine = false;
    kept = -1;
  }

  /** Whether more text has arrived, so that reading on will not wait. */
  @Override
  public boolean ready() throws IOException {
    return position < filled || text.ready();
  }

  @Override
  public void close() throws IOException {
    text.close();
  }

  private boolean fill() throws IOException {
    while (!exhausted) {
      makeRoom();
      int count;
      try {
        count = text.read(buffer, filled, buffer.length - filled);
      } catch (EOFException | ZipException cause) {
        throw damaged(name, cause);
      }
      exhausted = count < 0;
      if (count > 0 && clean(count)) {
        return true;
      }
    }
    return false;
  }

  private void makeRoom() {
    int from = kept < 0 ? position : kept;
    if (from > 0) {
      System.arraycopy(buffer, from, buffer, 0, filled - from);
      filled -= from;
      position -= from;
      kept = Math.min(kept, 0);
    }
    if (filled == buffer.length) {
      requireWithin(filled, Limits.LINE_CHARS, "characters in a line", line);
      buffer = Arrays.copyOf(buffer, Math.min(2 * filled, Limits.LINE_CHARS + 1));
    }
  }

  /** Takes in the characters just read, and says whether any remain. */
  private boolean clean(int count) {
    int start = filled;
    for (int i = start; i < start + count; i++) {
      char symbol = buffer[i];
      if (symbol == 0) {
        CharBuffer unread = CharBuffer.wrap(buffer, position, filled - position);
        long breaks = unread.chars().filter(c -> c == '\n').count();
        throw error(line + breaks, "this is binary data, not text; save the graph as text or CSV");
      }
      // U+001A ends a file that DOS tools have copied.
      if (symbol != '\uFEFF' && symbol != 0x1A && !(afterReturn && symbol == '\n')) {
        buffer[filled++] = symbol == '\r' ? '\n' : symbol;
      }
      afterReturn = symbol == '\r';
    }
    return filled > start;
  }
}

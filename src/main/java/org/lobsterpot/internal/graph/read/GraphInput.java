package org.lobsterpot.internal.graph.read;

import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lobsterpot.internal.core.model.BadInputException;
import org.lobsterpot.internal.core.model.Instance;
import org.lobsterpot.internal.core.model.Lobster;
import org.lobsterpot.internal.core.model.NamedGraph;
import org.lobsterpot.internal.graph.read.source.GraphReader;
import org.lobsterpot.internal.graph.read.source.InputBytes;
import org.lobsterpot.internal.graph.read.source.Source;
import org.lobsterpot.internal.graph.read.source.Tokens;

/**
 * Streams the instances in an INPUT of the command line: an identifier, a file, or {@code -} for
 * standard input. Bad input, an input with no graph included, is a {@code BadInputException}.
 */
public final class GraphInput implements Closeable {
  private final Source source;
  private final Consumer<String> notes;
  private Reading reading;
  private @Nullable GraphReader reader;
  private long count;

  /** Null if the input spells lobsters. */
  private @Nullable String firstSize;

  private GraphInput(Source source, Reading reading, Consumer<String> notes) {
    this.source = source;
    this.reading = reading;
    this.notes = notes;
  }

  /**
   * {@code notes} hears of readings that may not be what the user meant, such as a skipped line.
   * After any such guess, and any reading by shape, it hears, on closing, what was read.
   */
  public static GraphInput open(String input, Reading reading, Consumer<String> notes)
      throws IOException {
    File file = new File(input);
    if (input.equals("-") || (file.exists() && !file.isDirectory())) {
      return of(InputBytes.name(input), InputBytes.open(input), reading, notes);
    }
    requireIdentifier(input, file);
    Source source = new Source("the identifier", new StringReader(input));
    return new GraphInput(source, Reading.of(InputFormat.IDENTIFIERS), notes);
  }

  /** Takes the stream over. Messages call it {@code name}. */
  public static GraphInput of(
      String name, InputStream bytes, Reading reading, Consumer<String> notes) throws IOException {
    return new GraphInput(Source.of(name, bytes), reading, notes);
  }

  /** The instance of an input that must hold just one. */
  public static Instance single(String input, Reading reading, Consumer<String> notes)
      throws IOException {
    try (GraphInput graphs = open(input, reading, notes)) {
      Instance first = requireNonNull(graphs.next());
      if (graphs.next() != null) {
        throw new BadInputException(
            graphs.source.name() + " holds more than one graph; give just one");
      }
      return first;
    }
  }

  private static void requireIdentifier(String input, File file) {
    try {
      Lobster.parse(input.strip());
    } catch (BadInputException cause) {
      if (file.isDirectory()) {
        throw new BadInputException("cannot read " + input + ": it is a folder", cause);
      }
      if (input.isBlank() || Tokens.resemblesIdentifier(input.strip())) {
        throw cause;
      }
      boolean path = input.contains(".") || input.contains("/");
      throw new BadInputException(
          path
              ? "cannot read " + input + ": no such file"
              : "no such file, and " + cause.getMessage(),
          cause);
    }
  }

  /** The next instance, or null after the last. The first is never null. */
  public @Nullable Instance next() throws IOException {
    if (reader == null) {
      reading = reading.format() == InputFormat.AUTO ? Detection.of(source) : reading;
      reader = reading.format().reader(source, reading.table());
    }
    Instance next = reader.next();
    if (next == null && count == 0) {
      throw empty(source);
    }
    if (next != null && ++count == 1 && next instanceof NamedGraph named) {
      String vertices = counted(named.graph().vertices(), "vertex", "vertices");
      firstSize = vertices + " and " + counted(named.graph().edges(), "edge", "edges");
    }
    source.notes().flush(notes);
    return next;
  }

  static BadInputException empty(Source source) {
    return source.error(source.line(), "the input is empty: it holds no graph");
  }

  private static String counted(long count, String one, String many) {
    return count + " " + (count == 1 ? one : many);
  }

  /** Whether more input has arrived. If not, it is time to flush the answers so far. */
  public boolean isReady() throws IOException {
    return source.ready();
  }

  @Override
  public void close() throws IOException {
    if (count > 0) {
      String found =
          firstSize == null
              ? counted(count, "lobster", "lobsters")
              : count == 1 ? firstSize : count + " graphs, the first with " + firstSize;
      source.notes().account(source.name(), reading.format().noun(), found, notes);
    }
    source.close();
  }
}

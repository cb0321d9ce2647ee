package org.lobsterpot.internal.cli.udcrgen;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.lobsterpot.internal.core.model.BadInputException.require;

import java.io.Closeable;
import java.io.FileWriter;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Log lines in udcrgen's shape, on standard error, at the end of a file, or both. */
final class UdcrgenLog implements Closeable {
  enum Level {
    SILENT,
    ERROR,
    INFO,
    TRACE
  }

  enum Mode {
    STDERR,
    FILE,
    BOTH
  }

  static final class Options {
    @Option(
        names = {"-v", "--log-level"},
        paramLabel = "LEVEL",
        description = "silent, error, info (default) or trace.")
    private Level level = Level.INFO;

    @Option(
        names = "--log-mode",
        paramLabel = "MODE",
        description = "stderr (default), file (default with --log-file) or both.")
    private @Nullable Mode mode;

    @Option(
        names = "--log-file",
        paramLabel = "FILE",
        description = "The file to add to (default: udcrgen.log).")
    private @Nullable Path file;

    /** Null if the log goes to standard error alone. */
    @Nullable Path file() {
      Path named = UdcrgenOptions.given(file);
      require(
          level != Level.SILENT || (mode == null && named == null),
          "--log-level silent takes no --log-mode or --log-file");
      require(mode != Mode.STDERR || named == null, "--log-file needs --log-mode file or both");
      return named == null && (mode == Mode.FILE || mode == Mode.BOTH)
          ? Path.of("udcrgen.log")
          : named;
    }
  }

  private final Level level;
  private final @Nullable PrintWriter file;
  private final @Nullable PrintWriter console;

  UdcrgenLog(Options options, PrintWriter err) {
    Path path = options.file();
    level = options.level;
    file = path == null ? null : open(path, err);
    console = file == null || options.mode == Mode.BOTH ? err : null;
  }

  /** As in udcrgen, the work does not depend on its log. */
  private static @Nullable PrintWriter open(Path path, PrintWriter err) {
    try {
      return new PrintWriter(new FileWriter(path.toFile(), UTF_8, true), true);
    } catch (IOException cause) {
      err.println(
          "lobster: note: logging here, as the log file cannot be opened: " + cause.getMessage());
      return null;
    }
  }

  /** To the file alone: {@code Main} prints every error on standard error. */
  void error(String message) {
    if (file != null) {
      file.println(line(Level.ERROR, message));
    }
  }

  /** Whether the user wants more than errors on standard error. */
  boolean showsInfo() {
    return console != null && Level.INFO.compareTo(level) <= 0;
  }

  void info(String message) {
    write(Level.INFO, () -> message);
  }

  void trace(Supplier<String> message) {
    write(Level.TRACE, message);
  }

  private void write(Level detail, Supplier<String> message) {
    if (detail.compareTo(level) <= 0) {
      String line = line(detail, message.get());
      Stream.of(file, console).filter(Objects::nonNull).forEach(out -> out.println(line));
    }
  }

  private static String line(Level level, String message) {
    return String.format(
        "%1$tF %1$tT [%2$s] %3$s", LocalDateTime.now(ZoneId.systemDefault()), level, message);
  }

  @Override
  public void close() {
    if (file != null) {
      file.close();
    }
  }
}

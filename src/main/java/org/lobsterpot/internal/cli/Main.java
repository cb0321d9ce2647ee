package org.lobsterpot.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lobsterpot.internal.grid.Rule;
import org.lobsterpot.internal.model.BadInputException;
import org.lobsterpot.internal.model.Labelled;
import org.lobsterpot.internal.model.Lobster;
import org.lobsterpot.internal.model.Release;
import org.lobsterpot.internal.model.SpineRange;
import org.lobsterpot.internal.solve.Algorithm;
import org.lobsterpot.internal.space.Shard;
import org.lobsterpot.internal.space.Space;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The {@code lobster} command. */
@Command(
    name = "lobster",
    mixinStandardHelpOptions = true,
    scope = CommandLine.ScopeType.INHERIT,
    versionProvider = Main.Version.class,
    description =
        "Decides, draws and counts lobsters as touching unit disks on the triangular grid.",
    footer = {
      "",
      "Exit status: 0 done, 1 the job or a verification failed, 2 bad usage or input,",
      "3 draw found no drawing."
    })
public final class Main {
  static final int FAILED = 1;
  static final int BAD_INPUT = 2;
  static final int NO_DRAWING = 3;

  /** In the order of the help. Suppliers, so that only the command that runs is loaded. */
  private static final List<Map.Entry<String, Supplier<Object>>> COMMANDS =
      Stream.of(
              "Enumerate",
              "Sql",
              "Report",
              "Verify",
              "Export",
              "Decide",
              "Draw",
              "Count",
              "Counterexamples",
              "Layouts",
              "Udcrgen")
          .filter(name -> Main.class.getResource(name + "Command.class") != null)
          .map(name -> Map.entry(name.toLowerCase(Locale.ROOT), byName(name)))
          .toList();

  private static Supplier<Object> byName(String name) {
    return () -> {
      try {
        return Class.forName(Main.class.getPackageName() + "." + name + "Command")
            .getDeclaredConstructor()
            .newInstance();
      } catch (ReflectiveOperationException cause) {
        throw new LinkageError(name, cause);
      }
    };
  }

  private Main() {}

  public static void main(String[] args) {
    Locale.setDefault(Locale.US);
    int status = run(args, utf8(FileDescriptor.out, false), utf8(FileDescriptor.err, true));
    // In cluster mode, YARN takes any call of exit for a failure.
    if (status != 0) {
      System.exit(status);
    }
  }

  private static PrintWriter utf8(FileDescriptor stream, boolean flushEachLine) {
    return new PrintWriter(new FileOutputStream(stream), flushEachLine, UTF_8);
  }

  /** Runs one command and returns its exit status. */
  static int run(String[] args, PrintWriter out, PrintWriter err) {
    CommandLine commandLine = new CommandLine(new Main());
    String asked = args.length == 0 ? "" : args[0];
    boolean known = COMMANDS.stream().anyMatch(command -> command.getKey().equals(asked));
    for (Map.Entry<String, Supplier<Object>> command : COMMANDS) {
      if (!known || command.getKey().equals(asked)) {
        commandLine.addSubcommand(command.getKey(), command.getValue().get());
      }
    }
    int status =
        commandLine
            .registerConverter(SpineRange.class, plainly(SpineRange::parse))
            .registerConverter(Lobster.class, plainly(Lobster::parse))
            .registerConverter(Shard.class, plainly(Shard::parse))
            .registerConverter(Space.class, labels(Space.class, "space"))
            .registerConverter(Rule.class, labels(Rule.class, "rule"))
            .registerConverter(Algorithm.class, labels(Algorithm.class, "algorithm"))
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setExpandAtFiles(false)
            .setOut(out)
            .setErr(err)
            .setParameterExceptionHandler(
                (cause, unused) -> complain(err, cause.getMessage(), BAD_INPUT))
            .setExecutionExceptionHandler((cause, unused, parsed) -> explain(err, cause))
            .execute(args);
    out.flush();
    err.flush();
    return status;
  }

  private static <E extends Enum<E> & Labelled> CommandLine.ITypeConverter<E> labels(
      Class<E> type, String noun) {
    return plainly(label -> Labelled.parse(type, noun, label));
  }

  /** picocli would otherwise wrap the message in the names of Java classes. */
  private static <T> CommandLine.ITypeConverter<T> plainly(Function<String, T> parser) {
    return text -> {
      try {
        return parser.apply(text);
      } catch (BadInputException cause) {
        throw new CommandLine.TypeConversionException(cause.getMessage());
      }
    };
  }

  private static int explain(PrintWriter err, Exception cause) {
    if (cause instanceof BadInputException) {
      return complain(err, cause.getMessage(), BAD_INPUT);
    }
    if (cause instanceof IOException || cause instanceof UncheckedIOException) {
      return complain(err, cause.getMessage(), FAILED);
    }
    cause.printStackTrace(err);
    return FAILED;
  }

  private static int complain(PrintWriter err, @Nullable String message, int status) {
    err.println("lobster: " + String.valueOf(message).strip().replaceAll("\\s*\\R\\s*", " "));
    return status;
  }

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"Lobsterpot " + Release.version()};
    }
  }
}

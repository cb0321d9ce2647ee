package org.lobsterpot.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.lobsterpot.internal.job.options.Converters.labels;
import static org.lobsterpot.internal.job.options.Converters.plainly;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.lobsterpot.internal.cli.support.HeapWatch;
import org.lobsterpot.internal.cli.support.Pulse;
import org.lobsterpot.internal.cli.udcrgen.UdcrgenCommand;
import org.lobsterpot.internal.cli.udcrgen.UdcrgenOptions;
import org.lobsterpot.internal.core.heuristics.HeuristicFailure;
import org.lobsterpot.internal.core.model.BadInputException;
import org.lobsterpot.internal.core.model.Release;
import org.lobsterpot.internal.core.text.Secrets;
import org.lobsterpot.internal.graph.decide.RuleOrPlane;
import org.lobsterpot.internal.job.options.Converters;
import org.lobsterpot.internal.job.space.ContradictionException;
import org.lobsterpot.internal.job.spark.Heap;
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
      "3 draw found no drawing, rigid no layout or cover no cover."
    })
public final class Main implements Pulse.Owner {
  static final int FAILED = 1;
  static final int BAD_INPUT = 2;
  static final int NO_DRAWING = 3;

  private static final String NOEXEC =
      "; the temporary folder is mounted noexec, so name another with -Djava.io.tmpdir=DIR in"
          + " LOBSTER_OPTS, or in spark.driver.extraJavaOptions and spark.executor.extraJavaOptions";

  /** In the order of the help. Each is named after its command, as {@link #name} expects. */
  private static final List<Class<?>> COMMANDS =
      List.of(
          EnumerateCommand.class,
          StatusCommand.class,
          SqlCommand.class,
          ReportCommand.class,
          VerifyCommand.class,
          ExportCommand.class,
          DecideCommand.class,
          DrawCommand.class,
          CheckCommand.class,
          CnfCommand.class,
          CountCommand.class,
          AutomatonCommand.class,
          CounterexamplesCommand.class,
          RefuteCommand.class,
          LayoutsCommand.class,
          RigidCommand.class,
          CoverCommand.class,
          UdcrgenCommand.class);

  /** A command that ends sooner shows no {@link Pulse}. */
  private static final Duration QUIET = Duration.ofSeconds(5);

  private final Pulse pulse;

  private Main(Pulse pulse) {
    this.pulse = pulse;
  }

  @Override
  public Pulse pulse() {
    return pulse;
  }

  /** A program that calls this gets its locale, standard output and class loader back. */
  public static void main(String[] args) {
    Locale locale = Locale.getDefault();
    Locale display = Locale.getDefault(Locale.Category.DISPLAY);
    Locale format = Locale.getDefault(Locale.Category.FORMAT);
    PrintStream out = System.out;
    ClassLoader loader = Thread.currentThread().getContextClassLoader();
    Locale.setDefault(Locale.US);
    // Results go straight to the descriptor, and what a heuristic prints must not mix with them.
    System.setOut(System.err);
    try {
      runAndExitOnFailure(args);
    } finally {
      Thread.currentThread().setContextClassLoader(loader);
      System.setOut(out);
      Locale.setDefault(locale);
      Locale.setDefault(Locale.Category.DISPLAY, display);
      Locale.setDefault(Locale.Category.FORMAT, format);
    }
  }

  private static void runAndExitOnFailure(String[] args) {
    PrintWriter err = utf8(FileDescriptor.err, true);
    if (YarnDriver.isThisProcess()) {
      YarnDriver.run(
          args.length == 0 ? "lobster" : "lobster " + args[0],
          err,
          messages -> runProcess(args, messages));
      return;
    }
    HeapWatch watch = new HeapWatch(() -> System.exit(outOfMemory(err)));
    int status;
    try (watch) {
      status = runProcess(args, err);
    }
    // A cluster manager may take any call of exit for a failure.
    if (status != 0) {
      System.exit(status);
    }
  }

  private static int runProcess(String[] args, PrintWriter err) {
    try {
      return run(args, utf8(FileDescriptor.out, false), err, QUIET);
    } catch (OutOfMemoryError full) {
      return outOfMemory(err);
    } catch (LinkageError unfit) {
      return complain(
          err,
          "a library is missing or does not fit: "
              + unfit
              + (unfit.getCause() == null ? "" : ": " + unfit.getCause()),
          FAILED);
    }
  }

  private static int outOfMemory(PrintWriter err) {
    return complain(err, "out of memory; " + Heap.advice(), FAILED);
  }

  private static PrintWriter utf8(FileDescriptor stream, boolean flushEachLine) {
    return new PrintWriter(new FileOutputStream(stream), flushEachLine, UTF_8);
  }

  /** Runs one command and returns its exit status. */
  static int run(String[] args, PrintWriter out, PrintWriter err) {
    return run(args, out, err, Duration.ofDays(1));
  }

  /** The same, saying what the command is doing once it has taken longer than {@code quiet}. */
  static int run(String[] args, PrintWriter out, PrintWriter err, Duration quiet) {
    try (Pulse pulse = new Pulse(out, err, quiet)) {
      return execute(new CommandLine(new Main(pulse)), args, pulse.out(), err);
    }
  }

  private static int execute(
      CommandLine commandLine, String[] args, PrintWriter out, PrintWriter err) {
    // Only the command that runs is added: picocli takes tens of milliseconds for each.
    List<Class<?>> named =
        COMMANDS.stream()
            .filter(command -> args.length > 0 && name(command).equals(args[0]))
            .toList();
    for (Class<?> command : named.isEmpty() ? COMMANDS : named) {
      commandLine.addSubcommand(name(command), command);
    }
    int status =
        Converters.addTo(commandLine)
            .registerConverter(
                UdcrgenOptions.Mode.class, labels(UdcrgenOptions.Mode.class, "algorithm"))
            .registerConverter(
                UdcrgenOptions.Order.class, labels(UdcrgenOptions.Order.class, "embed order"))
            .registerConverter(RuleOrPlane.class, plainly(RuleOrPlane::parse))
            .setOut(out)
            .setErr(err)
            .setParameterExceptionHandler(
                (cause, unused) -> complain(err, cause.getMessage(), BAD_INPUT))
            .setExecutionExceptionHandler((cause, unused, parsed) -> explain(err, cause))
            .execute(args);
    // Checking flushes too. A full disk must not leave a cut result behind a status of 0.
    boolean lost = out.checkError() && status == 0;
    return lost ? complain(err, "cannot write to standard output", FAILED) : status;
  }

  /** The name is in an annotation too, but reading that would be slow. */
  private static String name(Class<?> command) {
    return command.getSimpleName().replace("Command", "").toLowerCase(Locale.ROOT);
  }

  private static int explain(PrintWriter err, Exception cause) {
    if (cause instanceof BadInputException) {
      return complain(err, cause.getMessage(), BAD_INPUT);
    }
    if (cause instanceof ContradictionException
        || cause instanceof HeuristicFailure
        || cause instanceof IOException
        || cause instanceof UncheckedIOException) {
      return complain(err, cause.getMessage(), FAILED);
    }
    StringWriter trace = new StringWriter();
    cause.printStackTrace(new PrintWriter(trace));
    Secrets.hide(trace.toString()).lines().forEach(err::println);
    return FAILED;
  }

  private static int complain(PrintWriter err, @Nullable String message, int status) {
    String line = Secrets.hide(String.valueOf(message).strip().replaceAll("\\s*\\R\\s*", " "));
    err.println("lobster: " + line + (line.contains("failed to map segment") ? NOEXEC : ""));
    return status;
  }

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {Release.describe()};
    }
  }
}

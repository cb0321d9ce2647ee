package org.lobsterpot.internal.cli;

import java.io.PrintWriter;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.lobsterpot.internal.cli.support.Pulse;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** A command of {@code lobster}, with the streams that it prints to. It returns its exit status. */
abstract class Subcommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  final PrintWriter out() {
    return spec.commandLine().getOut();
  }

  final PrintWriter err() {
    return spec.commandLine().getErr();
  }

  /** Names the work from here on, for the lines that a slow command prints. */
  final void doing(String activity) {
    doing(() -> activity);
  }

  /** The same, for a text that changes. Another thread asks for it. */
  final void doing(Supplier<String> activity) {
    Pulse.of(spec).show(activity);
  }

  /** Does the work for one of many inputs. No line is printed while the next is awaited. */
  final <T> T working(String activity, long number, Supplier<T> work) {
    doing(() -> String.format(Locale.ROOT, "%s %,d", activity, number));
    try {
      return work.get();
    } finally {
      doing("");
    }
  }

  /** Tells the user something that is no part of the result. */
  final void say(String message) {
    err().println("lobster: " + message);
  }
}

package org.lobsterpot.internal.cli.udcrgen;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.lobsterpot.internal.cli.support.Pulse;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
    name = "udcrgen",
    sortOptions = false,
    description = {
      "Takes udcrgen's command line and writes udcrgen's files.",
      "For scripts that were written for the thesis's program. New work is better served by decide, draw and enumerate."
    },
    footer = {
      "",
      "Examples:",
      "  lobster udcrgen -a dp -f ipe edges.txt",
      "  lobster udcrgen -a benchmark -s stats.csv --spine-min 2 --spine-max 5"
    })
public final class UdcrgenCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Mixin private UdcrgenOptions options;
  @Mixin private UdcrgenLog.Options logging;

  /** In udcrgen the last of a repeated option counts. */
  @Spec
  void allowRepeats(CommandSpec command) {
    command.parser().overwrittenOptionsAllowed(true);
  }

  @Override
  public Integer call() throws IOException {
    options.check(logging.file());
    try (UdcrgenLog log = new UdcrgenLog(logging, spec.commandLine().getErr())) {
      log.info("udcrgen " + String.join(" ", spec.commandLine().getParseResult().expandedArgs()));
      try {
        if (options.mode() == UdcrgenOptions.Mode.BENCHMARK) {
          UdcrgenBenchmark benchmark = new UdcrgenBenchmark(options, log);
          Pulse.of(spec).show(() -> log.showsInfo() ? benchmark.headway() : "");
          benchmark.run();
        } else {
          Pulse.of(spec).show(() -> log.showsInfo() ? "working on the graph" : "");
          new UdcrgenSingle(options, log).run();
        }
      } catch (IOException | RuntimeException failure) {
        log.error(String.valueOf(failure.getMessage()));
        throw failure;
      }
      log.info("All Done.");
    }
    return 0;
  }
}

package org.lobsterpot.internal.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.lobsterpot.internal.analysis.SqlSession;
import org.lobsterpot.internal.format.TableFormat;
import org.lobsterpot.internal.store.RunSet;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "sql",
    description = {
      "Runs Spark SQL over a run.",
      "Tables: instances, obstructions, summary, tasks. Views: counts, accuracy, runtime."
    },
    footer = {
      "",
      "Examples:",
      "  lobster sql runs/first 'SELECT * FROM accuracy'",
      "  lobster sql runs/first --file mine.sql --format csv"
    })
final class SqlCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(
      index = "0",
      paramLabel = "DIR",
      description = "A run, or a comma-separated list of shards.")
  private String directory;

  @Parameters(index = "1", paramLabel = "QUERY")
  private String query;

  @Option(names = "--format", paramLabel = "F", description = "table (default), csv or json.")
  private TableFormat format = TableFormat.TABLE;

  @Mixin private SparkOptions spark;

  @Override
  public Integer call() throws IOException {
    RunSet runs = spark.open(directory, spec.commandLine().getErr());
    try (SqlSession session = SqlSession.open(runs, spark.settings())) {
      session.print(query, format, spec.commandLine().getOut());
    }
    return 0;
  }
}

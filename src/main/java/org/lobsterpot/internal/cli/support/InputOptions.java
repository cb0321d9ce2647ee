package org.lobsterpot.internal.cli.support;

import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lobsterpot.internal.core.model.Instance;
import org.lobsterpot.internal.core.model.Labelled;
import org.lobsterpot.internal.core.model.NamedGraph;
import org.lobsterpot.internal.graph.read.GraphInput;
import org.lobsterpot.internal.graph.read.InputFormat;
import org.lobsterpot.internal.graph.read.Reading;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** How the commands that read graphs read them. */
public final class InputOptions {
  @Spec(Spec.Target.MIXEE)
  private CommandSpec spec;

  @Option(
      names = "--input-format",
      paramLabel = "FORMAT",
      description =
          "For a file whose content leaves it open: identifiers, edgelist, adjacency, matrix,"
              + " graph6, sparse6, listg, graphml, gexf, gml, dot, json, literal, matrix-market,"
              + " dimacs, pajek, sif, tgf, lgl, degrees, archive or dump.")
  private String label = InputFormat.AUTO.label();

  @Option(
      names = "--columns",
      paramLabel = "A,B",
      description =
          "The columns of a table that hold the ends of its edges, by name or by place from 1."
              + " A single column holds identifiers.")
  private @Nullable String columns;

  @Option(
      names = "--header",
      negatable = true,
      description = "Whether the first row of a table names its columns.")
  private @Nullable Boolean header;

  private Reading reading() {
    return Reading.of(
        Labelled.parse(InputFormat.class, "input format", label),
        columns == null ? List.of() : List.of(columns.strip().split("\\s*,\\s*", -1)),
        header);
  }

  public @Nullable Boolean header() {
    return header;
  }

  public boolean namesFormatOrColumns() {
    return columns != null || !label.equals(InputFormat.AUTO.label());
  }

  public GraphInput open(String input) throws IOException {
    return GraphInput.open(input, reading(), this::note);
  }

  public Instance single(String input) throws IOException {
    return GraphInput.single(input, reading(), this::note);
  }

  /** Gives each graph of the input to an action that prints, until nobody reads what it prints. */
  public void forEach(String input, Consumer<NamedGraph> action) throws IOException {
    try (GraphInput graphs = open(input)) {
      for (Instance graph = graphs.next(); graph != null; graph = graphs.next()) {
        action.accept(graph.named());
        if (spec.commandLine().getOut().checkError()) {
          return;
        }
      }
    }
  }

  private void note(String doubt) {
    spec.commandLine().getErr().println("lobster: " + doubt);
  }
}

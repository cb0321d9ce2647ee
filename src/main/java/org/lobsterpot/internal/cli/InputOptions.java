package org.lobsterpot.internal.cli;

import java.io.IOException;
import org.lobsterpot.internal.format.GraphInput;
import org.lobsterpot.internal.format.InputFormat;
import org.lobsterpot.internal.format.Instance;
import org.lobsterpot.internal.model.Labelled;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** How the commands that read graphs read them. */
final class InputOptions {
  @Spec(Spec.Target.MIXEE)
  private CommandSpec spec;

  @Option(
      names = "--input-format",
      paramLabel = "FORMAT",
      description =
          "For a file whose content leaves it open: identifiers, edgelist, adjacency, graph6,"
              + " sparse6, graphml, gml, dot, degrees or archive.")
  private String label = InputFormat.AUTO.label();

  private InputFormat format() {
    return Labelled.parse(InputFormat.class, "input format", label);
  }

  GraphInput open(String input) throws IOException {
    return GraphInput.open(input, format(), this::note);
  }

  Instance single(String input) throws IOException {
    return GraphInput.single(input, format(), this::note);
  }

  private void note(String doubt) {
    spec.commandLine().getErr().println("lobster: " + doubt);
  }
}

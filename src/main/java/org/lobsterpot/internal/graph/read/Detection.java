package org.lobsterpot.internal.graph.read;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lobsterpot.internal.core.model.BadInputException;
import org.lobsterpot.internal.core.model.Graph;
import org.lobsterpot.internal.core.model.Instance;
import org.lobsterpot.internal.core.model.NamedGraph;
import org.lobsterpot.internal.graph.read.marked.DumpReader;
import org.lobsterpot.internal.graph.read.marked.Graph6Reader;
import org.lobsterpot.internal.graph.read.plain.EndMark;
import org.lobsterpot.internal.graph.read.plain.IdentifierReader;
import org.lobsterpot.internal.graph.read.plain.NumberRows;
import org.lobsterpot.internal.graph.read.source.Fit;
import org.lobsterpot.internal.graph.read.source.ForeignFormats;
import org.lobsterpot.internal.graph.read.source.GraphReader;
import org.lobsterpot.internal.graph.read.source.Headings;
import org.lobsterpot.internal.graph.read.source.Line;
import org.lobsterpot.internal.graph.read.source.Sample;
import org.lobsterpot.internal.graph.read.source.Source;

/**
 * Finds how to read an input. A {@link Signature} settles it. Otherwise each format says how well
 * the sample fits it, and the rivals read the sample: they must agree, or the user must choose.
 */
final class Detection {
  /** What came of reading the sample one way: its graphs, or why there are none. */
  private record Trial(
      Reading reading, Fit fit, List<Object> graphs, @Nullable BadInputException failure) {}

  private Detection() {}

  /** Leaves the source where it was. */
  static Reading of(Source source) throws IOException {
    InputFormat declared = ofFirstLine(Sample.ofFirstLine(source));
    if (declared != null) {
      return Reading.of(declared);
    }
    Sample sample = Sample.of(source);
    ForeignFormats.refuse(sample, "an edge list or GraphML");
    declared = Signature.of(sample);
    if (declared != null) {
      return Reading.of(declared);
    }
    NumberRows.refuseTreeArrays(sample);
    EndMark.refuseAsLastLine(sample);
    source.notes().guess();
    Map<Reading, Fit> fits = fits(sample);
    return fits.size() == 1 && !fits.containsValue(Fit.POSSIBLE)
        ? fits.keySet().iterator().next()
        : choose(sample, fits);
  }

  /** The format that the first line settles alone, so that a stream need not wait for more. */
  private static @Nullable InputFormat ofFirstLine(Sample sample) {
    if (sample.comments().stream()
        .anyMatch(line -> line.text().matches("(?i)\\s*%+MatrixMarket .*"))) {
      return InputFormat.MATRIX_MARKET;
    }
    if (DumpReader.opens(sample)) {
      return InputFormat.DUMP;
    }
    if (sample.lines().isEmpty()) {
      return InputFormat.IDENTIFIERS;
    }
    // Above a line of LGL stands the vertex that it is a neighbour of.
    if (sample.comments().stream().anyMatch(line -> line.text().matches("# \\S+"))) {
      return null;
    }
    String first = sample.lines().get(0).text().strip();
    if (IdentifierReader.startsPlainly(sample)) {
      return InputFormat.IDENTIFIERS;
    }
    return Graph6Reader.isWhole(first) && !Headings.isTitleWord(first) ? InputFormat.GRAPH6 : null;
  }

  private static Map<Reading, Fit> fits(Sample sample) {
    Map<Reading, Fit> fits = new LinkedHashMap<>();
    for (InputFormat format : InputFormat.values()) {
      format.fits(sample).forEach((table, fit) -> fits.put(new Reading(format, table), fit));
    }
    boolean sure = fits.containsValue(Fit.SURE);
    fits.values().removeIf(fit -> fit == Fit.NO || (sure && fit != Fit.SURE));
    return fits;
  }

  private static Reading choose(Sample sample, Map<Reading, Fit> fits) throws IOException {
    List<Trial> failed = new ArrayList<>();
    List<Trial> read = new ArrayList<>();
    for (Map.Entry<Reading, Fit> entry : fits.entrySet()) {
      Trial trial = trial(sample, entry.getKey(), entry.getValue());
      (trial.failure() == null ? read : failed).add(trial);
    }
    List<Trial> named =
        read.stream().filter(trial -> trial.reading().format().ownsExtension(sample)).toList();
    if (named.size() == 1) {
      return named.get(0).reading();
    }
    boolean agreed = read.stream().map(Trial::graphs).distinct().count() == 1;
    Optional<Trial> likely = read.stream().filter(trial -> trial.fit() != Fit.POSSIBLE).findFirst();
    if (agreed && likely.isPresent()) {
      // Lists of one neighbour look like edges, but only their reader takes the longer ones below.
      Reading lists = Reading.of(InputFormat.ADJACENCY);
      return !sample.isWhole()
              && read.stream().anyMatch(t -> t.reading().equals(lists) && t.fit() == Fit.LIKELY)
          ? lists
          : likely.get().reading();
    }
    String offers =
        read.stream().map(trial -> trial.reading().offer()).collect(Collectors.joining(" or "));
    for (Trial trial : failed) {
      BadInputException fault = trial.failure();
      if (likely.isEmpty() && trial.fit() != Fit.POSSIBLE && fault != null) {
        String rivals = read.isEmpty() ? "" : "; or it could be " + offers;
        throw new BadInputException(fault.getMessage() + rivals, fault);
      }
    }
    Line last = sample.lines().get(sample.lines().size() - 1);
    if (read.isEmpty() && Headings.isInvariant(last)) {
      throw sample.refusal(last, "could be a remark on the graph; delete it");
    }
    String first = sample.lines().get(0).quoted();
    throw sample.error(
        read.isEmpty()
            ? "no format that is read starts like " + first + "; save an edge list or GraphML"
            : "this could be " + offers + (read.size() == 1 ? ", but nothing in it says so" : ""));
  }

  private static Trial trial(Sample sample, Reading reading, Fit fit) throws IOException {
    Source source = sample.open();
    List<Object> graphs = new ArrayList<>();
    try {
      GraphReader reader = reading.format().reader(source, reading.table());
      for (Instance next = reader.next(); next != null; next = reader.next()) {
        graphs.add(next instanceof NamedGraph named ? outline(named) : next);
      }
      return new Trial(reading, fit, graphs, graphs.isEmpty() ? GraphInput.empty(source) : null);
    } catch (BadInputException failure) {
      return new Trial(reading, fit, graphs, failure);
    }
  }

  /** The neighbours of each vertex by name, which is equal for equal graphs. */
  private static Map<String, Set<String>> outline(NamedGraph named) {
    Map<String, Set<String>> outline = new HashMap<>();
    Graph graph = named.graph();
    for (int vertex = 0; vertex < graph.vertices(); vertex++) {
      outline.put(
          named.name(vertex),
          graph.neighbours(vertex).mapToObj(named::name).collect(Collectors.toSet()));
    }
    return outline;
  }
}

package org.lobsterpot.internal.cli;

import static java.util.Objects.requireNonNull;
import static org.lobsterpot.internal.core.model.BadInputException.require;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.jspecify.annotations.Nullable;
import org.lobsterpot.internal.cli.support.InputOptions;
import org.lobsterpot.internal.core.io.WholeFile;
import org.lobsterpot.internal.core.model.Graph;
import org.lobsterpot.internal.core.model.Labelled;
import org.lobsterpot.internal.core.model.NamedGraph;
import org.lobsterpot.internal.core.model.NamedPoints;
import org.lobsterpot.internal.core.text.Printable;
import org.lobsterpot.internal.cover.CheckedCover;
import org.lobsterpot.internal.cover.CoverFigures;
import org.lobsterpot.internal.cover.CoverJson;
import org.lobsterpot.internal.cover.Covers;
import org.lobsterpot.internal.cover.Headway;
import org.lobsterpot.internal.cover.Hyperinfluence;
import org.lobsterpot.internal.cover.NoCoverException;
import org.lobsterpot.internal.cover.Shape;
import org.lobsterpot.internal.graph.figure.Figure;
import org.lobsterpot.internal.graph.figure.FigureFormat;
import org.lobsterpot.internal.graph.figure.FigureStyle;
import org.lobsterpot.internal.graph.read.plain.TableOptions;
import org.lobsterpot.internal.graph.read.points.DecimalMark;
import org.lobsterpot.internal.graph.read.points.PointTable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "cover",
    sortOptions = false,
    description = {
      "Covers points with touching disks or triangles, one for each.",
      "By default the contact graph is connected. Every cover is checked before it is written. Exits"
          + " with 3 if the cover asked for does not exist."
    },
    footer = {
      "",
      "Examples:",
      "  lobster cover points.csv --out cover.svg",
      "  lobster cover points.csv --biconnected --out cover.json",
      "  lobster cover line.csv --line cycle --out cycle.pdf",
      "  lobster cover --tree tree.txt --out tree.svg",
      "  lobster cover points.csv --refute graph.txt"
    })
final class CoverCommand extends Subcommand {
  /** More names than this would hide the picture. */
  private static final int MOST_LABELS = 40;

  private enum OnLine implements Labelled {
    CYCLE,
    TREE
  }

  @Parameters(
      arity = "0..1",
      paramLabel = "POINTS",
      description = "A table with the columns x, y and perhaps id, or - for standard input.")
  private @Nullable String points;

  @Option(
      names = {"-o", "--out"},
      paramLabel = "FILE",
      description =
          "Its extension sets the format: json, svg, pdf, png, html, ipe or tex. Without it, a cover is printed as JSON.")
  private @Nullable Path file;

  @Option(names = "--shape", paramLabel = "SHAPE", description = "disk (default) or triangle.")
  private String shapeLabel = Shape.DISK.label();

  @Option(names = "--biconnected", description = "No single disk holds the contact graph together.")
  private boolean biconnected;

  @Option(
      names = "--line",
      paramLabel = "GRAPH",
      description = "For points on a level line: cycle, or tree with all pieces above the line.")
  private @Nullable String line;

  @Option(
      names = "--tree",
      paramLabel = "INPUT",
      description =
          "A tree to be the contact graph, above a line. Without POINTS, it gets points of its own."
              + " With them, give --shape triangle or --order-only.")
  private @Nullable String tree;

  @Option(
      names = "--order-only",
      description = "With --tree: the points may move, but keep their order.")
  private boolean orderOnly;

  @Option(
      names = "--hyperinfluence",
      description = "Print the pairs of points whose disks might touch, as CSV.")
  private boolean hyperinfluence;

  @Option(
      names = "--refute",
      paramLabel = "INPUT",
      description =
          "Print no if this graph has an edge that no disks on the points can have, else unknown.")
  private @Nullable String refuted;

  @Option(names = "--edges", negatable = true, description = "Show the contacts (default: yes).")
  private @Nullable Boolean edges;

  @Option(
      names = "--labels",
      negatable = true,
      description = "Show the ids (default: for up to " + MOST_LABELS + " points).")
  private @Nullable Boolean labels;

  @Option(
      names = "--point-columns",
      paramLabel = "X,Y[,ID]",
      description =
          "The points' columns by heading or by place from 1, if they are not x, y and id.")
  private @Nullable String pointColumns;

  @Option(
      names = "--decimal",
      paramLabel = "MARK",
      description = "point or comma, where the numbers leave it open.")
  private @Nullable String decimal;

  @Mixin private InputOptions reading;

  private final Headway headway = new Headway();

  @Override
  public Integer call() throws IOException {
    Shape shape = Labelled.parse(Shape.class, "shape", shapeLabel);
    requireOneQuestion(shape);
    if (file != null) {
      if (!isEdgeList()) {
        FigureFormat format = FigureFormat.of(file);
        require(
            refuted == null || format != FigureFormat.JSON,
            "--refute prints its verdict, and --out takes only a picture");
      }
      for (String input : Stream.of(points, tree, refuted).filter(Objects::nonNull).toList()) {
        WholeFile.requireWritableBeside(file, input);
      }
    }
    if (hyperinfluence || refuted != null) {
      weighInfluence(seeds());
      return 0;
    }
    try {
      write(cover(shape));
      return 0;
    } catch (NoCoverException none) {
      say("no cover above the line exists: " + Printable.marked(String.valueOf(none.getMessage())));
      return Main.NO_DRAWING;
    }
  }

  private void requireOneQuestion(Shape shape) {
    require(
        Stream.of(biconnected, line != null, tree != null, hyperinfluence, refuted != null)
                .filter(asked -> asked)
                .count()
            <= 1,
        "give only one of --biconnected, --line, --tree, --hyperinfluence and --refute");
    require(
        hasGraph() || !reading.namesFormatOrColumns(),
        "--input-format and --columns are for a graph; the points take --point-columns");
    require(points != null || tree != null, "give POINTS, or a --tree to find points for");
    require(
        !orderOnly || (tree != null && points != null), "--order-only needs POINTS and a --tree");
    require(
        shape == Shape.DISK || !(biconnected || hyperinfluence || refuted != null),
        "--biconnected, --hyperinfluence and --refute are about disks, so they take no --shape triangle");
    require(
        tree == null || points == null || orderOnly || shape == Shape.TRIANGLE,
        "a tree on fixed points is decided only for --shape triangle; with --order-only the points may move");
    require(
        !"-".equals(points) || !("-".equals(tree) || "-".equals(refuted)),
        "standard input can hold the points or the graph, not both");
  }

  private boolean isEdgeList() {
    return hyperinfluence
        && (file == null || file.toString().toLowerCase(Locale.ROOT).endsWith(".csv"));
  }

  private NamedPoints seeds() throws IOException {
    List<String> columns =
        pointColumns == null ? List.of() : List.of(pointColumns.strip().split("\\s*,\\s*", -1));
    require(
        pointColumns == null
            || ((columns.size() == 2 || columns.size() == 3)
                && !columns.contains("")
                && !columns.get(0).equalsIgnoreCase(columns.get(1))),
        "--point-columns takes two or three different headings or places, as in lon,lat,name");
    DecimalMark mark =
        decimal == null ? null : Labelled.parse(DecimalMark.class, "decimal mark", decimal);
    doing("-".equals(points) ? "" : "reading the points");
    NamedPoints seeds =
        PointTable.read(
            requireNonNull(points),
            new PointTable.Options(
                new TableOptions(columns, hasGraph() ? null : reading.header()),
                mark,
                line != null || tree != null,
                hasGraph()),
            this::say);
    doing(
        () -> headway.describe(String.format(Locale.ROOT, "working on %,d points", seeds.size())));
    return seeds;
  }

  private boolean hasGraph() {
    return tree != null || refuted != null;
  }

  private CheckedCover cover(Shape shape) throws IOException, NoCoverException {
    if (tree != null) {
      NamedGraph named = reading.single(tree).named();
      if (points == null) {
        doing("finding points for the tree");
        return Covers.ofTree(named, shape);
      }
      return orderOnly
          ? Covers.ofTreeInOrder(named, seeds(), shape)
          : Covers.ofTreeByTriangles(named, seeds());
    }
    if (line != null) {
      return switch (Labelled.parse(OnLine.class, "graph for --line", line)) {
        case CYCLE -> Covers.cycle(seeds(), shape);
        case TREE -> Covers.anyTree(seeds(), shape, headway);
      };
    }
    return biconnected
        ? Covers.biconnected(seeds(), headway)
        : Covers.connected(seeds(), shape, headway);
  }

  private void write(CheckedCover cover) throws IOException {
    doing("writing the cover");
    if (file == null) {
      CoverJson.write(cover, out());
    } else {
      save(file, "Cover", out -> CoverJson.write(cover, out), () -> CoverFigures.of(cover));
    }
    if ((file == null || FigureFormat.of(file) == FigureFormat.JSON)
        && !CoverJson.fitsDoubles(cover)) {
      say("note: doubles are too coarse for this cover; read its numbers as decimals");
    }
  }

  private void weighInfluence(NamedPoints seeds) throws IOException {
    Hyperinfluence influence = new Hyperinfluence(seeds);
    Graph graph =
        refuted == null ? influence.graph() : seeds.match(reading.single(refuted).named());
    Optional<Hyperinfluence.Edge> edge =
        refuted == null ? Optional.empty() : influence.refute(graph);
    if (file != null && isEdgeList()) {
      WholeFile.write(file, out -> printEdges(seeds, graph, out));
    } else if (file != null) {
      save(
          file,
          refuted == null ? "Hyperinfluence graph" : "Influence areas",
          out -> CoverJson.write(seeds, graph, out),
          () -> CoverFigures.of(influence, graph, edge));
    }
    if (edge.isPresent()) {
      String pair = seeds.name(edge.get().one()) + " and " + seeds.name(edge.get().other());
      out().println("no\tthe influence areas of " + Printable.spaced(pair) + " do not meet");
    } else if (refuted != null) {
      out().println("unknown\tevery edge is in the hyperinfluence graph");
    } else if (file == null) {
      printEdges(seeds, graph, out());
    }
  }

  private static void printEdges(NamedPoints seeds, Graph graph, Writer out) throws IOException {
    CSVFormat csv = CSVFormat.RFC4180.builder().setRecordSeparator('\n').get();
    csv.printRecord(out, "source", "target");
    graph.forEachEdge((one, other) -> csv.printRecord(out, seeds.name(one), seeds.name(other)));
  }

  private void save(Path target, String title, WholeFile.Content json, Supplier<Figure> picture)
      throws IOException {
    FigureFormat format = FigureFormat.of(target);
    if (format == FigureFormat.JSON) {
      WholeFile.write(target, json);
    } else {
      Figure figure = picture.get();
      boolean named = labels == null ? figure.vertices() <= MOST_LABELS : labels;
      format.write(
          target, title, new FigureStyle(false, edges == null || edges, named), List.of(figure));
    }
  }
}

package org.lobsterpot.internal.cli.udcrgen;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lobsterpot.internal.core.io.WholeFile;
import org.lobsterpot.internal.core.model.BadInputException;
import org.lobsterpot.internal.core.model.Lobster;
import org.lobsterpot.internal.graph.interchange.ArchiveFile;
import org.lobsterpot.internal.graph.interchange.UdcrgenCsv;
import org.lobsterpot.internal.job.space.SteeredWalk;

/**
 * The benchmark of udcrgen: the thesis's walk, in which any algorithm's success counts as a yes.
 */
final class UdcrgenBenchmark {
  private final UdcrgenOptions options;
  private final UdcrgenLog log;
  private final List<UdcrgenSolver> solvers;
  private final UdcrgenBatches batches;

  /** For each solver, the lobster before this one if it drew that. */
  private final @Nullable Lobster[] justDrawn;

  private final AtomicLong lobsters = new AtomicLong();
  private volatile int spine;

  UdcrgenBenchmark(UdcrgenOptions options, UdcrgenLog log) {
    this.options = options;
    this.log = log;
    solvers = options.benchmarked().stream().map(UdcrgenSolver::of).toList();
    batches = new UdcrgenBatches(options.outputFile(), options.batchSize());
    justDrawn = new Lobster[solvers.size()];
  }

  void run() throws IOException {
    Stream.of(options.archive(true), options.archive(false))
        .filter(Objects::nonNull)
        .forEach(UdcrgenBenchmark::createFolder);
    Path stats = options.statsFile();
    if (stats == null) {
      walk(Writer.nullWriter());
    } else {
      WholeFile.write(stats, this::walk);
    }
  }

  /** How far it is. Any thread may ask. */
  String headway() {
    return String.format(
        Locale.ROOT, "spine length %d: %,d lobsters so far", spine, lobsters.get());
  }

  private void walk(Writer stats) throws IOException {
    stats.write(UdcrgenCsv.HEADER);
    for (int length : options.spines().lengths()) {
      spine = length;
      lobsters.set(0);
      SteeredWalk.run(
          spine,
          lobster -> {
            try {
              return visit(lobster, stats);
            } catch (IOException cause) {
              throw new UncheckedIOException(cause.getMessage(), cause);
            }
          });
      log.info("spine length " + spine + ": " + lobsters + " lobsters");
    }
    batches.flush();
  }

  private boolean visit(Lobster lobster, Writer stats) throws IOException {
    lobsters.incrementAndGet();
    batches.flushIfFull();
    int[] sections = lobster.sections();
    String identifier = lobster.toString();
    boolean solved = false;
    for (int i = 0; i < solvers.size(); i++) {
      UdcrgenSolver grid = solvers.get(i);
      long start = System.nanoTime();
      boolean success = grid.solver().accepts(sections, sections.length);
      long nanos = System.nanoTime() - start;
      stats.write(
          UdcrgenCsv.row(
              identifier, grid.method(), lobster.vertices(), lobster.length(), success, nanos));
      log.trace(
          () -> identifier + ": " + grid.algorithm().label() + (success ? " succeeds" : " fails"));
      if (grid.algorithm().isExact()) {
        archive(lobster, success);
      }
      Lobster before = justDrawn[i];
      if (before != null && !success) {
        batches.add(grid, before);
      }
      justDrawn[i] = success ? lobster : null;
      solved |= success;
    }
    return solved;
  }

  private void archive(Lobster lobster, boolean embeddable) throws IOException {
    Path archive = options.archive(embeddable);
    if (archive != null) {
      Path file = archive.resolve(ArchiveFile.path(lobster));
      createFolder(file.resolveSibling(""));
      WholeFile.write(file, out -> ArchiveFile.write(out, lobster));
    }
  }

  private static void createFolder(Path folder) {
    if (!folder.toFile().mkdirs() && !Files.isDirectory(folder)) {
      throw new BadInputException(
          "cannot make the folder " + folder + ": a file is in the way, or permission is denied");
    }
  }
}

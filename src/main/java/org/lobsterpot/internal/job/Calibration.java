package org.lobsterpot.internal.job;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.hadoop.conf.Configuration;
import org.lobsterpot.internal.space.Experiment;
import org.lobsterpot.internal.space.ObstructionIndex;
import org.lobsterpot.internal.space.Planner;
import org.lobsterpot.internal.space.Slice;
import org.lobsterpot.internal.store.Piece;
import org.lobsterpot.internal.store.PieceResult;
import org.lobsterpot.internal.store.PieceWriter;
import org.lobsterpot.internal.store.Storage;
import org.lobsterpot.internal.store.SummaryRow;

/** Runs small slices from all over one spine length, for real, into a temporary folder. */
final class Calibration {
  private static final int PROBES = 12;
  private static final double PROBE_SECONDS = 0.1;

  private Calibration() {}

  /** Each for one unit of {@link Planner#work}. */
  record Rates(double seconds, double bytes, double obstructions) {}

  static Rates measure(Experiment experiment, WorkPlan.Part part, ObstructionIndex index)
      throws IOException {
    Planner planner = part.planner();
    double modelled = CostModel.seconds(experiment, part.spine());
    double width = Math.min(1, PROBE_SECONDS * PROBES / part.seconds()) / PROBES;
    Path folder = Files.createTempDirectory("lobsterpot-calibration");
    try {
      Storage scratch = Storage.at(folder.toString(), new Configuration(false));
      WarmUp.await(experiment, index);
      double nanos = 0;
      double bytes = 0;
      double obstructions = 0;
      double work = 0;
      // The first probe only warms the writer up.
      for (int probe = -1; probe < PROBES; probe++) {
        double from = (Math.max(0, probe) + 0.5) / PROBES - width / 2;
        Slice slice = new Slice(part.spine(), planner.boundAt(from), planner.boundAt(from + width));
        PieceResult result =
            PieceWriter.run(scratch, "probes", experiment, new Piece(0, slice, 0), index);
        if (probe >= 0 && !slice.isEmpty()) {
          nanos += (double) result.task().nanos();
          bytes += (double) result.task().bytes();
          obstructions += (double) obstructions(experiment, result);
          work += width * planner.work();
        }
      }
      // In an astronomical space, a probe is too thin for a double to tell its ends apart.
      return work == 0
          ? new Rates(modelled, experiment.rows() ? 1 : 0, 0)
          : new Rates(nanos / 1e9 / work, bytes / work, obstructions / work);
    } finally {
      org.apache.commons.io.FileUtils.deleteDirectory(folder.toFile());
    }
  }

  private static long obstructions(Experiment experiment, PieceResult result) {
    long counted =
        result.summary().stream()
            .filter(row -> !row.embeddable())
            .mapToLong(SummaryRow::lobsters)
            .sum();
    return experiment.findsObstructions() ? counted / experiment.algorithms().size() : 0;
  }
}

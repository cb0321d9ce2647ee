package org.lobsterpot.internal.job;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.lobsterpot.internal.space.Experiment;
import org.lobsterpot.internal.space.ObstructionIndex;
import org.lobsterpot.internal.space.Planner;
import org.lobsterpot.internal.space.Slice;
import org.lobsterpot.internal.store.Piece;
import org.lobsterpot.internal.store.PieceResult;
import org.lobsterpot.internal.store.PieceWriter;
import org.lobsterpot.internal.store.Storage;

/** Runs thin slices from all over one spine length for real, into a temporary folder. */
final class Probes {
  private Probes() {}

  /**
   * Each of the {@code count} slices is {@code width} of the planner's work, if it is not empty.
   */
  static List<PieceResult> run(
      Experiment experiment, Planner planner, ObstructionIndex index, int count, double width)
      throws IOException {
    Path folder = Files.createTempDirectory("lobsterpot-probes");
    try {
      Storage scratch = Storage.at(folder.toString(), new Configuration(false));
      List<PieceResult> results = new ArrayList<>();
      for (int probe = 0; probe < count; probe++) {
        double from = (probe + 0.5) / count - width / 2;
        Slice slice =
            new Slice(
                planner.whole().spine(), planner.boundAt(from), planner.boundAt(from + width));
        if (!slice.isEmpty()) {
          results.add(
              PieceWriter.run(scratch, "staging", experiment, new Piece(probe, slice, 0), index));
        }
      }
      return results;
    } finally {
      org.apache.commons.io.FileUtils.deleteDirectory(folder.toFile());
    }
  }
}

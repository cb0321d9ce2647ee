package org.lobsterpot.internal.store;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.hadoop.conf.Configuration;
import org.lobsterpot.internal.model.SpineRange;
import org.lobsterpot.internal.solve.Algorithm;
import org.lobsterpot.internal.space.Experiment;
import org.lobsterpot.internal.space.ObstructionIndex;
import org.lobsterpot.internal.space.Planner;
import org.lobsterpot.internal.space.Shard;
import org.lobsterpot.internal.space.Slice;
import org.lobsterpot.internal.space.Space;

/** A driver without Spark, whose steps a test takes one at a time: complete 2 in four pieces. */
public final class HandDriver implements Closeable {
  public static final Experiment EXPERIMENT =
      new Experiment(
          Space.COMPLETE,
          new SpineRange(2, 2),
          List.of(Algorithm.DP, Algorithm.DFS),
          false,
          false,
          true,
          true,
          false,
          0,
          0,
          null,
          Shard.WHOLE);

  public final Storage storage;
  public final RunWriter writer;

  public HandDriver(Path directory) throws IOException {
    storage = Storage.at(directory.toString(), new Configuration());
    Planner planner = Planner.of(EXPERIMENT, 2);
    List<Slice> slices = planner.cut(4);
    RunPlan plan =
        new RunPlan(
            planner.whole(),
            IntStream.range(0, 4).mapToObj(task -> new Piece(task, slices.get(task), 1)).toList());
    writer =
        RunWriter.open(
            storage,
            EXPERIMENT,
            List.of(plan),
            new RunWriter.Environment(Map.of(), Map.of(), Instant.now()));
  }

  public PieceResult attempt(Piece piece) throws IOException {
    return PieceWriter.run(storage, writer.staging(), EXPERIMENT, piece, ObstructionIndex.EMPTY);
  }

  public PieceResult attemptNext() throws IOException {
    return attempt(writer.pending().get(0));
  }

  public void finish() throws IOException {
    while (!writer.pending().isEmpty()) {
      writer.commit(List.of(attemptNext()));
    }
  }

  @Override
  public void close() throws IOException {
    writer.close();
  }
}

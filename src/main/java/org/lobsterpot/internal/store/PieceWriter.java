package org.lobsterpot.internal.store;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lobsterpot.internal.space.Effort;
import org.lobsterpot.internal.space.Evaluation;
import org.lobsterpot.internal.space.Experiment;
import org.lobsterpot.internal.space.ObstructionIndex;
import org.lobsterpot.internal.space.RowSink;
import org.lobsterpot.internal.space.Slice;
import org.lobsterpot.internal.space.Walk;

/** Runs one attempt at a piece and writes its files into staging, under names of its own. */
public final class PieceWriter implements RowSink {
  private final Storage storage;
  private final String stem;
  private final Experiment experiment;
  private final int spine;
  private final Tally tally;
  private final InstanceEncoder encoder;

  /** Opened by their first row, so that no file is empty. */
  private @Nullable ParquetOutput<Evaluation> instances;

  private @Nullable ParquetOutput<Evaluation> obstructions;

  private PieceWriter(Storage storage, String staging, Experiment experiment, int spine) {
    this.storage = storage;
    this.stem = staging + "/" + UUID.randomUUID() + "-";
    this.experiment = experiment;
    this.spine = spine;
    tally = new Tally(experiment, spine);
    encoder = new InstanceEncoder(experiment, spine);
  }

  public static PieceResult run(
      Storage storage, String staging, Experiment experiment, Piece piece, ObstructionIndex index)
      throws IOException {
    long start = System.nanoTime();
    Slice slice = piece.slice();
    PieceWriter writer = new PieceWriter(storage, staging, experiment, slice.spine());
    List<DataFile> files = new ArrayList<>();
    Effort effort;
    try (Closeable release = writer::release) {
      effort = Walk.run(experiment, slice, index, writer);
      for (ParquetOutput<Evaluation> output : writer.outputs()) {
        files.add(output.finish());
      }
    } catch (UncheckedIOException failed) {
      throw failed.getCause();
    }
    TaskRow task =
        new TaskRow(
            slice.spine(),
            piece.task(),
            slice.from(),
            slice.until(),
            Machine.hostName(),
            writer.tally.lobsters(true) + writer.tally.lobsters(false),
            System.nanoTime() - start,
            files.stream().mapToLong(DataFile::bytes).sum(),
            effort.solverCalls,
            effort.broadcastPruned,
            effort.siblingPruned,
            effort.heuristicSettled);
    return new PieceResult(task, writer.tally.rows(), files);
  }

  @Override
  public void accept(Evaluation row) {
    tally.accept(row);
    try {
      if (experiment.rows()) {
        if (instances == null) {
          instances = open(RunTable.INSTANCES, encoder::instance);
        }
        instances.write(row);
      }
      if (!row.embeddable && experiment.findsObstructions()) {
        if (obstructions == null) {
          obstructions = open(RunTable.OBSTRUCTIONS, encoder::obstruction);
        }
        obstructions.write(row);
      }
    } catch (IOException cause) {
      throw new UncheckedIOException(cause);
    }
  }

  @Override
  public void acceptCounted(Evaluation alike, long copies) {
    tally.acceptCounted(alike, copies);
  }

  private ParquetOutput<Evaluation> open(RunTable table, BiConsumer<Evaluation, Fields> encoding)
      throws IOException {
    return new ParquetOutput<>(storage, table, spine, stem + table.label(), encoding);
  }

  private List<ParquetOutput<Evaluation>> outputs() {
    return Stream.of(instances, obstructions).filter(Objects::nonNull).toList();
  }

  private void release() throws IOException {
    for (ParquetOutput<Evaluation> output : outputs()) {
      output.close();
    }
  }
}

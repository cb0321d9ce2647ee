package org.lobsterpot.internal.job.store.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lobsterpot.internal.job.store.table.ColumnBatch.HEAP;
import static org.lobsterpot.internal.job.store.table.ColumnBatch.SLAB_BYTES;
import static org.lobsterpot.internal.job.store.table.ParquetOutput.PAGE_BYTES;
import static org.lobsterpot.internal.job.store.table.ParquetOutput.PAGE_ROWS;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.apache.parquet.bytes.BytesInput;
import org.apache.parquet.column.statistics.Statistics;
import org.apache.parquet.column.values.ValuesWriter;
import org.apache.parquet.column.values.delta.DeltaBinaryPackingValuesWriterForInteger;
import org.apache.parquet.column.values.deltastrings.DeltaByteArrayWriter;
import org.apache.parquet.column.values.plain.BooleanPlainValuesWriter;
import org.apache.parquet.column.values.rle.RunLengthBitPackingHybridValuesWriter;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.apache.parquet.schema.Types;
import org.lobsterpot.internal.core.model.Lobster;
import org.lobsterpot.internal.job.space.Experiment;
import org.lobsterpot.internal.job.space.Experiments;
import org.lobsterpot.internal.job.space.IdRange;
import org.lobsterpot.internal.job.space.Space;
import org.lobsterpot.internal.job.space.Walk;
import org.lobsterpot.internal.job.space.plan.Planner;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * Time for a row of one column, with our encoder and with Parquet's, on a page at length 8. Ours
 * takes the rows in runs that share a prefix, as on the fast path. Parquet's gets identifiers ready
 * spelled, and keeps statistics only of numbers.
 */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(PAGE_ROWS)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
@State(Scope.Thread)
public class WriterBenchmark {
  private static final int SPINE = 8;

  /** Consecutive rows with one prefix, at most 64 of them. */
  @SuppressWarnings("ArrayRecordComponent") // Runs are never compared.
  private record Run(int[] prefix, int[] endings, int[] stuck) {}

  @Param({"id", "vertices", "ok", "stuck"})
  public String column;

  private final int[][] sections = new int[PAGE_ROWS][];
  private final Binary[] ids = new Binary[PAGE_ROWS];
  private final int[] vertices = new int[PAGE_ROWS];
  private final int[] stuck = new int[PAGE_ROWS];
  private final int[] endings = new int[PAGE_ROWS];
  private final List<Run> runs = new ArrayList<>();
  private int rows;
  private Statistics<?> noted;

  private final IdentifierBatch idBatch = new IdentifierBatch(SPINE);
  private final NumberBatch vertexBatch = new NumberBatch();
  private final FlagBatch okBatch = new FlagBatch();
  private final DictionaryBatch stuckBatch =
      new DictionaryBatch(List.of(0, 1, 2, 3, 4, 5, 6, 7, 8));

  @Setup
  public void prepare() throws IOException {
    Experiment experiment = Experiments.of(Space.COMPLETE, SPINE, "dp dfs prune timing");
    Planner planner = Planner.of(experiment, SPINE);
    Walk.run(
        experiment,
        new IdRange(SPINE, planner.boundAt(0.25), planner.boundAt(0.25 + 6e-8)),
        Experiments.plan(experiment, 1),
        row -> {
          if (rows < PAGE_ROWS && row.embeddable) {
            sections[rows] = row.sections.clone();
            ids[rows] = Binary.fromString(Lobster.of(row.sections).toString());
            endings[rows] = row.sections[SPINE - 1];
            vertices[rows] = row.vertices;
            stuck[rows++] = row.accepted[1] ? 0 : row.stuck[1];
          }
        });
    assertThat(rows).isEqualTo(PAGE_ROWS);
    int from = 0;
    for (int to = 1; to <= rows; to++) {
      if (to == rows
          || to - from == Long.SIZE
          || Arrays.mismatch(sections[from], sections[to]) < SPINE - 1) {
        runs.add(
            new Run(
                sections[from],
                Arrays.copyOfRange(endings, from, to),
                Arrays.copyOfRange(stuck, from, to)));
        from = to;
      }
    }
  }

  @Benchmark
  public long ours() throws IOException {
    return switch (column) {
      case "id" -> ourIds().size();
      case "vertices" -> ourVertices().size();
      case "ok" -> ourOutcomes().size();
      default -> ourStops().size();
    };
  }

  @Benchmark
  public long parquet() throws IOException {
    return switch (column) {
      case "id" -> theirIds().getBytes().size();
      case "vertices" -> theirVertices().getBytes().size();
      case "ok" -> theirOutcomes().getBytes().size();
      default -> theirStops().getBytes().size();
    };
  }

  private BytesInput ourIds() throws IOException {
    for (Run run : runs) {
      idBatch.addAll(run.prefix, run.endings, run.endings.length);
    }
    return drain(idBatch, PrimitiveTypeName.BINARY);
  }

  private BytesInput ourVertices() throws IOException {
    for (int size : vertices) {
      vertexBatch.add(size);
    }
    return drain(vertexBatch, PrimitiveTypeName.INT32);
  }

  private BytesInput ourOutcomes() throws IOException {
    for (Run run : runs) {
      long flags = 0;
      for (int row = 0; row < run.stuck.length; row++) {
        flags |= (run.stuck[row] == 0 ? 1L : 0) << row;
      }
      okBatch.add(flags, run.stuck.length);
    }
    return drain(okBatch, PrimitiveTypeName.BOOLEAN);
  }

  private BytesInput ourStops() throws IOException {
    for (Run run : runs) {
      int section = 0;
      int failures = 0;
      for (int stop : run.stuck) {
        section |= stop;
        failures += stop == 0 ? 0 : 1;
      }
      stuckBatch.add(section, failures);
    }
    return drain(stuckBatch, PrimitiveTypeName.INT32);
  }

  private static BytesInput drain(ColumnBatch batch, PrimitiveTypeName type) throws IOException {
    BytesInput bytes = batch.drain(statistics(type)).bytes();
    batch.size = 0;
    return bytes;
  }

  private static Statistics<?> statistics(PrimitiveTypeName type) {
    return Statistics.createStats(Types.optional(type).named("column"));
  }

  private ValuesWriter theirIds() {
    ValuesWriter writer = new DeltaByteArrayWriter(SLAB_BYTES, PAGE_BYTES, HEAP);
    for (Binary id : ids) {
      writer.writeBytes(id);
    }
    return writer;
  }

  private ValuesWriter theirVertices() {
    ValuesWriter writer =
        new DeltaBinaryPackingValuesWriterForInteger(SLAB_BYTES, PAGE_BYTES, HEAP);
    noted = statistics(PrimitiveTypeName.INT32);
    for (int size : vertices) {
      writer.writeInteger(size);
      noted.updateStats(size);
    }
    return writer;
  }

  private ValuesWriter theirOutcomes() {
    ValuesWriter writer = new BooleanPlainValuesWriter();
    for (int section : stuck) {
      writer.writeBoolean(section == 0);
    }
    return writer;
  }

  private ValuesWriter theirStops() {
    ValuesWriter writer =
        new RunLengthBitPackingHybridValuesWriter(4, SLAB_BYTES, PAGE_BYTES, HEAP);
    noted = statistics(PrimitiveTypeName.INT32);
    for (int section : stuck) {
      if (section != 0) {
        writer.writeInteger(section);
        noted.updateStats(section);
      }
    }
    return writer;
  }
}

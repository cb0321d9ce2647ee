package org.lobsterpot.internal.job.store.table;

import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.hadoop.conf.Configuration;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.ParquetProperties;
import org.apache.parquet.hadoop.CodecFactory;
import org.apache.parquet.hadoop.ColumnChunkPageWriteStore;
import org.apache.parquet.hadoop.ParquetFileWriter;
import org.apache.parquet.hadoop.codec.ZstandardCodec;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.apache.parquet.io.OutputFile;
import org.apache.parquet.io.PositionOutputStream;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.PrimitiveType;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.apache.parquet.schema.Types;
import org.jspecify.annotations.Nullable;
import org.lobsterpot.internal.core.model.Section;
import org.lobsterpot.internal.job.store.files.DurableOutput;
import org.lobsterpot.internal.job.store.files.Storage;

/**
 * Writes one Parquet file of a table. An encoder names the {@link ColumnBatch} that it will {@link
 * #fill} for each column that it knows, adds rows to those, and says when the rows are whole. The
 * {@link Schema} alone decides which columns the file gets, and in what order; one that nobody
 * fills is null. Pages go to parquet-hadoop, which adds checksums, indexes and the footer.
 */
public final class ParquetOutput implements Closeable {
  /** A page ends once it has this many rows, or its identifiers have this many bytes. */
  static final int PAGE_ROWS = 1 << 15;

  static final int PAGE_BYTES = 1 << 20;

  /** Rows come at most one for each section at a time, and may overshoot the end by as many. */
  static final int MOST_PAGE_ROWS = PAGE_ROWS + Section.COUNT;

  /** Small row groups keep memory flat, in a task and in a query that streams its result. */
  private static final long ROW_GROUP_BYTES = 2L << 20;

  /**
   * The default, 3, would save a few percent and take three times as long on the time columns. The
   * Parquet of Spark 3.5 keeps one level for each JVM, the first that anybody asks for.
   */
  private static final int ZSTD_LEVEL = 1;

  private final DataFile file;
  private final DurableOutput out;
  private final CodecFactory codecs;
  private final ParquetFileWriter writer;
  private final MessageType stored;

  /** By name, for each column of the file. */
  private final Map<String, ColumnBatch> batches = new HashMap<>();

  private ColumnChunkPageWriteStore group;
  private long groupRows;
  private int pageRows;

  ParquetOutput(Storage storage, Schema schema, RunTable table, int spine, String path)
      throws IOException {
    this(storage, new DataFile(table, spine, path, 0, 0), schema.stored(table));
  }

  private ParquetOutput(Storage storage, DataFile file, List<Column> columns) throws IOException {
    this.file = file;
    stored = schema(columns);
    columns.forEach(column -> batches.put(column.name(), new PlainBatch()));
    Configuration settings = new Configuration(false);
    settings.setInt(ZstandardCodec.PARQUET_COMPRESS_ZSTD_LEVEL, ZSTD_LEVEL);
    codecs = new CodecFactory(settings, ColumnBatch.SLAB_BYTES);
    out = storage.create(file.path(), false);
    writer =
        new ParquetFileWriter(
            new OpenFile(out),
            stored,
            ParquetFileWriter.Mode.CREATE,
            ROW_GROUP_BYTES,
            0,
            ParquetProperties.DEFAULT_COLUMN_INDEX_TRUNCATE_LENGTH,
            ParquetProperties.DEFAULT_STATISTICS_TRUNCATE_LENGTH,
            true);
    writer.start();
    group = newRowGroup();
  }

  /** Writes a small table, whose rows are records. */
  public static DataFile write(
      Storage storage,
      Schema schema,
      RunTable table,
      int spine,
      String path,
      List<? extends Record> rows)
      throws IOException {
    DataFile file = new DataFile(table, spine, path, 0, 0);
    return write(storage, file, schema.columns(table), schema.stored(table), rows);
  }

  /** The same for any records, of whose {@code columns} the file gets those that are stored. */
  public static DataFile write(
      Storage storage,
      DataFile file,
      List<Column> columns,
      List<Column> stored,
      List<? extends Record> rows)
      throws IOException {
    try (ParquetOutput out = new ParquetOutput(storage, file, stored)) {
      for (Record row : rows) {
        List<@Nullable Object> values = Column.values(row);
        for (int i = 0; i < columns.size(); i++) {
          if (out.batches.get(columns.get(i).name()) instanceof PlainBatch batch) {
            batch.add(values.get(i));
          }
        }
        out.endRows(1, false);
      }
      return out.finish();
    }
  }

  /**
   * Takes a column's values from this batch and returns it, or null if the file lacks the column.
   */
  <B extends ColumnBatch> @Nullable B fill(String column, B batch) {
    return batches.replace(column, batch) == null ? null : batch;
  }

  /** Says that the batches have this many more rows, and whether one of them is full. */
  void endRows(int count, boolean full) throws IOException {
    pageRows += count;
    if (pageRows >= PAGE_ROWS || full) {
      endPage();
    }
  }

  private void endPage() throws IOException {
    long groupBytes = 0;
    for (ColumnDescriptor column : stored.getColumns()) {
      batch(column).writePage(pageRows, column.getPrimitiveType(), group.getPageWriter(column));
      groupBytes += group.getPageWriter(column).getMemSize();
    }
    groupRows += pageRows;
    pageRows = 0;
    if (groupBytes >= ROW_GROUP_BYTES) {
      endRowGroup();
      group = newRowGroup();
    }
  }

  private ColumnBatch batch(ColumnDescriptor column) {
    return requireNonNull(batches.get(column.getPrimitiveType().getName()));
  }

  @SuppressWarnings("deprecation") // The newer constructors are not in the Parquet of Spark 3.5.
  private ColumnChunkPageWriteStore newRowGroup() {
    return new ColumnChunkPageWriteStore(
        codecs.getCompressor(CompressionCodecName.ZSTD),
        stored,
        ColumnBatch.HEAP,
        ParquetProperties.DEFAULT_COLUMN_INDEX_TRUNCATE_LENGTH);
  }

  private void endRowGroup() throws IOException {
    for (ColumnDescriptor column : stored.getColumns()) {
      batch(column).endRowGroup(group.getPageWriter(column));
    }
    writer.startBlock(groupRows);
    group.flushToFileWriter(writer);
    writer.endBlock();
    groupRows = 0;
  }

  DataFile finish() throws IOException {
    if (pageRows > 0) {
      endPage();
    }
    if (groupRows > 0) {
      endRowGroup();
    }
    writer.end(Map.of());
    return new DataFile(file.table(), file.spine(), file.path(), out.getPos(), out.checksum());
  }

  /** Releases the file, which is whole only after {@link #finish}. */
  @Override
  public void close() throws IOException {
    codecs.release();
    out.close();
  }

  private static MessageType schema(List<Column> columns) {
    Types.MessageTypeBuilder schema = Types.buildMessage();
    for (Column column : columns) {
      Types.PrimitiveBuilder<PrimitiveType> type =
          switch (column.type()) {
            case BOOLEAN -> Types.optional(PrimitiveTypeName.BOOLEAN);
            case INT -> Types.optional(PrimitiveTypeName.INT32);
            case BIGINT -> Types.optional(PrimitiveTypeName.INT64);
            case DOUBLE -> Types.optional(PrimitiveTypeName.DOUBLE);
            case STRING ->
                Types.optional(PrimitiveTypeName.BINARY).as(LogicalTypeAnnotation.stringType());
          };
      schema.addField(type.named(column.name()));
    }
    return schema.named("lobsterpot");
  }

  private record OpenFile(PositionOutputStream out) implements OutputFile {
    @Override
    public PositionOutputStream create(long blockSize) {
      return out;
    }

    @Override
    public PositionOutputStream createOrOverwrite(long blockSize) {
      return out;
    }

    @Override
    public boolean supportsBlockSize() {
      return false;
    }

    @Override
    public long defaultBlockSize() {
      return 0;
    }
  }
}

package org.lobsterpot.internal.store;

import java.util.List;
import java.util.function.BiConsumer;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.io.api.RecordConsumer;

/** Takes the values of one row of a Parquet file, each column in turn. */
final class Fields {
  private final RecordConsumer consumer;
  private final String[] names;
  private int index;

  Fields(RecordConsumer consumer, List<Column> columns) {
    this.consumer = consumer;
    names = columns.stream().map(Column::name).toArray(String[]::new);
  }

  static List<Column> storedColumns(RunTable table) {
    return table.columns().stream()
        .filter(column -> !column.name().equals(Column.PARTITION))
        .toList();
  }

  <T> void writeRow(T row, BiConsumer<T, Fields> encoder) {
    index = 0;
    consumer.startMessage();
    encoder.accept(row, this);
    consumer.endMessage();
  }

  void addNull() {
    index++;
  }

  void addBoolean(boolean value) {
    start();
    consumer.addBoolean(value);
    end();
  }

  void addInt(int value) {
    start();
    consumer.addInteger(value);
    end();
  }

  void addLong(long value) {
    start();
    consumer.addLong(value);
    end();
  }

  void addDouble(double value) {
    start();
    consumer.addDouble(value);
    end();
  }

  void addText(Binary value) {
    start();
    consumer.addBinary(value);
    end();
  }

  private void start() {
    consumer.startField(names[index], index);
  }

  private void end() {
    consumer.endField(names[index], index);
    index++;
  }
}

package org.lobsterpot.internal.job;

import java.io.IOException;
import java.io.Serializable;
import java.util.HashMap;
import java.util.Map;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.api.java.function.Function;
import org.apache.spark.broadcast.Broadcast;
import org.lobsterpot.internal.space.Experiment;
import org.lobsterpot.internal.space.ObstructionIndex;
import org.lobsterpot.internal.store.Piece;
import org.lobsterpot.internal.store.PieceResult;
import org.lobsterpot.internal.store.PieceWriter;
import org.lobsterpot.internal.store.Storage;

/** What an executor does with a piece. */
record PieceTask(Experiment experiment, String out, String staging, Broadcast<Shared> shared)
    implements Function<Piece, PieceResult> {
  /** What goes to each executor once. */
  static final class Shared implements Serializable {
    private static final long serialVersionUID = 1;

    private final ObstructionIndex index;

    /** The driver's Hadoop settings, which an executor may not find on its own class path. */
    private final Map<String, String> hadoop = new HashMap<>();

    Shared(ObstructionIndex index, Configuration driver) {
      this.index = index;
      driver.forEach(entry -> hadoop.put(entry.getKey(), entry.getValue()));
    }

    private Configuration hadoop() {
      Configuration configuration = new Configuration(false);
      hadoop.forEach(configuration::set);
      return configuration;
    }
  }

  @Override
  public PieceResult call(Piece piece) throws IOException {
    Shared values = shared.value();
    WarmUp.await(experiment, values.index);
    return PieceWriter.run(
        Storage.at(out, values.hadoop()), staging, experiment, piece, values.index);
  }
}

package org.lobsterpot.internal.store;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/** Reads the table folders as they are, as an outside program would. */
public final class DuckDb {
  private DuckDb() {}

  /** The SQL for one table of a run. */
  public static String table(Path run, String table) {
    return "read_parquet('" + run.resolve(table) + "/*/*.parquet', hive_partitioning = true)";
  }

  /** A fingerprint of the multiset of rows, times aside. */
  public static String fingerprint(Path run) {
    return query(
            "SELECT count(*), sum(hash(id, spine, vertices, embeddable, dfs_ok, bfs_ok, dfs_free_ok, bfs_free_ok)) FROM "
                + table(run, "instances"))
        .get(0);
  }

  /** Each row of the result, if there is one, with spaces between its values. */
  public static List<String> query(String sql) {
    try (Connection connection = DriverManager.getConnection("jdbc:duckdb:");
        Statement statement = connection.createStatement()) {
      List<String> rows = new ArrayList<>();
      ResultSet result = statement.execute(sql) ? statement.getResultSet() : null;
      while (result != null && result.next()) {
        StringJoiner row = new StringJoiner(" ");
        for (int i = 1; i <= result.getMetaData().getColumnCount(); i++) {
          row.add(result.getString(i));
        }
        rows.add(row.toString());
      }
      return rows;
    } catch (SQLException cause) {
      throw new AssertionError(sql, cause);
    }
  }
}

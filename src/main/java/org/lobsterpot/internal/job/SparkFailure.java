package org.lobsterpot.internal.job;

import java.io.IOException;
import java.util.Objects;
import org.apache.spark.SparkThrowable;

/**
 * Digs the cause out of Spark's exceptions, whose messages hold whole stack traces. Scala throws
 * checked exceptions without declaring them, so callers catch {@link Exception}.
 */
public final class SparkFailure {
  private SparkFailure() {}

  public static String describe(Throwable failure) {
    Throwable cause = rootOf(failure);
    return Objects.requireNonNullElse(cause.getMessage(), cause.toString())
        .strip()
        .lines()
        .findFirst()
        .orElse("");
  }

  public static IOException atStart(Exception failure) {
    return new IOException("Spark did not start: " + describe(failure), failure);
  }

  /** Whether the SQL state is of class 22 (a value, as in a division by zero) or 42 (the text). */
  public static boolean isAboutTheQuery(Throwable failure) {
    return rootOf(failure) instanceof SparkThrowable spark
        && String.valueOf(spark.getSqlState()).matches("(22|42).*");
  }

  private static Throwable rootOf(Throwable failure) {
    return failure.getCause() == null ? failure : rootOf(failure.getCause());
  }
}

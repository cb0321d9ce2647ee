package org.lobsterpot.internal.graph.read;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lobsterpot.internal.core.model.BadInputException;
import org.lobsterpot.internal.graph.read.plain.TableOptions;

/** One way to read an input, as {@code --input-format} and the table's options give it. */
public record Reading(InputFormat format, TableOptions table) {
  public static Reading of(InputFormat format) {
    return new Reading(format, TableOptions.NONE);
  }

  /** Two columns are the ends of edges, and one holds identifiers. */
  public static Reading of(InputFormat format, List<String> columns, @Nullable Boolean header) {
    if (columns.isEmpty() && header == null) {
      return of(format);
    }
    InputFormat implied = columns.size() == 1 ? InputFormat.IDENTIFIERS : InputFormat.EDGELIST;
    BadInputException.require(
        columns.size() <= 2
            && columns.stream().noneMatch(column -> column.isEmpty() || column.equals("0"))
            && columns.stream().distinct().count() == columns.size(),
        "--columns takes two different names or places from 1, or one for identifiers");
    BadInputException.require(
        format == InputFormat.AUTO || format == implied,
        "--columns and --header are for " + implied.noun() + " here, not for " + format.noun());
    BadInputException.require(
        header == null || implied == InputFormat.EDGELIST, "--header is for edge lists only");
    return new Reading(implied, new TableOptions(columns, header));
  }

  /** Its name, with the option that picks it. */
  String offer() {
    return format.noun()
        + (table.columns().isEmpty()
            ? " (--input-format " + format.label() + ")"
            : " (--columns " + String.join(",", table.columns()) + ")");
  }
}

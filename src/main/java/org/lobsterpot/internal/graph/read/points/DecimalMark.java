package org.lobsterpot.internal.graph.read.points;

import java.math.BigDecimal;
import java.util.regex.Pattern;
import org.lobsterpot.internal.core.model.Labelled;

/** What parts the whole from the fraction. The other mark may group thousands. */
public enum DecimalMark implements Labelled {
  POINT('.', ','),
  COMMA(',', '.');

  private static final int LONGEST = 400;

  final char mark;
  private final char other;
  private final Pattern number;

  DecimalMark(char mark, char other) {
    this.mark = mark;
    this.other = other;
    // A sign, digits that may be grouped in threes by the other mark, an apostrophe or a space,
    // then a fraction and an exponent. All is optional but some digit.
    number =
        Pattern.compile(
            "[-+−]?(?:(?:\\d+|[1-9]\\d{0,2}(?:[%2$s' ]\\d{3})+)(?:[%1$s]\\d*)?|[%1$s]\\d+)(?:[eE][-+]?\\d{1,4})?"
                .formatted(mark, other));
  }

  boolean reads(String cell) {
    return cell.length() <= LONGEST && number.matcher(cell).matches();
  }

  static boolean isNumber(String cell) {
    return POINT.reads(cell) || COMMA.reads(cell);
  }

  /** Of a cell that it {@link #reads}. */
  BigDecimal value(String cell) {
    String ungrouped = cell.replace("" + other, "").replace("'", "").replace(" ", "");
    return new BigDecimal(ungrouped.replace(mark, '.').replace('−', '-'));
  }
}

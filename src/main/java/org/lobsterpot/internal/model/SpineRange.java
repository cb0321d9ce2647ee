package org.lobsterpot.internal.model;

import java.io.Serializable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** An inclusive range of spine lengths. */
public record SpineRange(int first, int last) implements Serializable {
  public SpineRange {
    if (first < 1 || last < 1) {
      throw new BadInputException("spine lengths start at 1, not " + Math.min(first, last));
    }
    if (first > last) {
      throw new BadInputException(
          "the range " + first + ".." + last + " is reversed; write " + last + ".." + first);
    }
  }

  /** Reads {@code 7} or {@code 2..7}. */
  public static SpineRange parse(String text) {
    Matcher range = Pattern.compile("(-?\\d{1,9})(?:\\.\\.(-?\\d{1,9}))?").matcher(text.strip());
    if (!range.matches()) {
      throw new BadInputException(
          "'" + text + "' is not a spine length like 7 or a range like 2..7");
    }
    int first = Integer.parseInt(range.group(1));
    return new SpineRange(first, range.group(2) == null ? first : Integer.parseInt(range.group(2)));
  }

  /** Refuses a range that goes past {@code limit}, naming the {@code work} that has it. */
  public void requireAtMost(int limit, String work) {
    if (last > limit) {
      throw new BadInputException(
          "spine length " + last + " is past the limit of " + limit + " for " + work);
    }
  }

  @Override
  public String toString() {
    return first == last ? Integer.toString(first) : first + ".." + last;
  }
}

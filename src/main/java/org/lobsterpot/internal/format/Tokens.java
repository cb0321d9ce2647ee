package org.lobsterpot.internal.format;

import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lobsterpot.internal.model.Section;

/** What a single cell looks like. */
final class Tokens {
  private static final Pattern NUMBER =
      Pattern.compile("(?i)[-+−]?(?:\\d[\\d.,]*+|\\.\\d++)(?:e[-+]?\\d++)?%?");

  private static final Pattern WHOLE = Pattern.compile("([-+−]?\\d{1,9})(?:\\.0++)?");

  private Tokens() {}

  static boolean isNumber(String cell) {
    return NUMBER.matcher(cell).matches();
  }

  /** The value of a whole number of up to nine digits. */
  static OptionalInt whole(String cell) {
    Matcher whole = WHOLE.matcher(cell);
    return whole.matches()
        ? OptionalInt.of(Integer.parseInt(whole.group(1).replace('−', '-')))
        : OptionalInt.empty();
  }

  /**
   * Whether it is made of digits, {@code x} and {@code _}, like a right or a mistyped identifier.
   */
  static boolean resemblesIdentifier(String cell) {
    return !cell.isEmpty() && consistsOf(cell, "0123456789xX_");
  }

  /** Whether it resembles an identifier, and neither a number nor a short name such as x1. */
  static boolean isPlainlyIdentifier(String cell) {
    return cell.length() >= Section.DIGITS
        && resemblesIdentifier(cell)
        && !consistsOf(cell, "0123456789");
  }

  private static boolean consistsOf(String cell, String symbols) {
    for (int i = 0; i < cell.length(); i++) {
      if (symbols.indexOf(cell.charAt(i)) < 0) {
        return false;
      }
    }
    return true;
  }
}

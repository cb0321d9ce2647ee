package org.lobsterpot.internal.graph.read.source;

import java.math.BigDecimal;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import org.lobsterpot.internal.core.model.Section;

/** What a single cell looks like. */
public final class Tokens {
  /** A weight in any locale, such as {@code -1.234,5}, {@code .5e3} or {@code 12%}. */
  private static final Pattern NUMBER =
      Pattern.compile("(?i)[-+−]?(?:\\d[\\d.,]*+|\\.\\d++)(?:e[-+]?\\d++)?%?");

  private static final Pattern WHOLE = Pattern.compile("[-+−]?\\d{1,9}");

  /** What may be a whole number in the spelling of a fraction: {@code 12.0} or {@code 1.2e+01}. */
  private static final Pattern FLOAT =
      Pattern.compile(
          "-?(?:[1-9]\\d{0,17}\\.0{1,20}|0\\.0{1,20}|\\d(?:\\.\\d{1,20})?[eE]\\+\\d\\d?)");

  private static final Pattern SEVERAL_NUMBERS = Pattern.compile("\\d++[ ,;][\\d ,;.]*\\d");

  private Tokens() {}

  /** Whether it is like {@code 1 2}: what a wrong separator leaves, and hardly a name. */
  public static boolean isSeveralNumbers(String cell) {
    return SEVERAL_NUMBERS.matcher(cell).matches();
  }

  public static boolean isWhole(String cell) {
    return whole(cell).isPresent();
  }

  public static boolean isFraction(String cell) {
    return (cell.contains(".") || cell.contains(",")) && isNumber(cell);
  }

  /** Of a number: whether it has no digit but 0 before its exponent. */
  public static boolean isZero(String number) {
    for (int i = 0; i < number.length() && Character.toLowerCase(number.charAt(i)) != 'e'; i++) {
      if (number.charAt(i) >= '1' && number.charAt(i) <= '9') {
        return false;
      }
    }
    return true;
  }

  public static boolean isNumber(String cell) {
    // Nearly every weight is digits and points, and the pattern is slow.
    boolean plain = !cell.isEmpty() && cell.charAt(0) >= '0' && consistsOf(cell, "0123456789.,");
    return plain || NUMBER.matcher(cell).matches();
  }

  /** The value of a whole number of up to nine digits. */
  public static OptionalInt whole(String cell) {
    String plain = plain(cell);
    return WHOLE.matcher(plain).matches()
        ? OptionalInt.of(Integer.parseInt(plain.replace('−', '-')))
        : OptionalInt.empty();
  }

  /** Spells 2.0 and 2e+00, as NumPy and spreadsheets save whole numbers, as 2. */
  public static String plain(String cell) {
    if ((cell.indexOf('.') < 0 && cell.indexOf('+') < 0) || !FLOAT.matcher(cell).matches()) {
      return cell;
    }
    BigDecimal value = new BigDecimal(cell).stripTrailingZeros();
    return value.scale() <= 0 ? value.toPlainString() : cell;
  }

  /** Whether it is made of digits, x and _, like a right or a mistyped identifier. */
  public static boolean resemblesIdentifier(String cell) {
    return !cell.isEmpty() && consistsOf(cell, "0123456789xX_");
  }

  /** Whether it resembles an identifier, and neither a number nor a short name such as x1. */
  public static boolean isPlainlyIdentifier(String cell) {
    return cell.length() >= Section.DIGITS
        && resemblesIdentifier(cell)
        && !consistsOf(cell, "0123456789");
  }

  public static boolean consistsOf(String cell, String symbols) {
    for (int i = 0; i < cell.length(); i++) {
      if (symbols.indexOf(cell.charAt(i)) < 0) {
        return false;
      }
    }
    return true;
  }
}

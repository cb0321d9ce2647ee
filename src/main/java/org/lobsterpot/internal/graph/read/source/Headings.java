package org.lobsterpot.internal.graph.read.source;

import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lobsterpot.internal.core.text.Printable;

/** Tells titles from data. */
public final class Headings {
  /** The most lines of titles and column names that are skipped at the top of a file. */
  public static final int MOST = 5;

  private static final Pattern TITLE_WORD =
      Pattern.compile(
          "(?i)(?:adjacency|caterpillar|data|degree|edge|edgelist|example|figure|graph|graph6|id"
              + "|identifier|list|lobster|lobsterid|network|sparse6|spine|title|tree|vertices)s?:?");

  /** A line that starts with the whole words Total, Sum or "12 rows", outside quotes. */
  private static final Pattern FOOTER =
      Pattern.compile("(?i)\\W*+(?:(?:grand )?total|sum|\\d++ (?:rows?|edges))(?![\\w\"']).*");

  /** A count of the vertices, such as {@code 5}, {@code N=5} or {@code Number of nodes: 5}. */
  private static final Pattern ORDER =
      Pattern.compile(
          "(?i)\\s*+(?:(?:n|order) *+= *+|(?:n|num_?|n_|number.of.)?(?:nodes|vertices) *+[=:] *+)?(\\d{1,9})[\\s,;]*+");

  /** What the House of Graphs saves below a graph, such as {@code Girth: 4}. */
  private static final Pattern INVARIANT =
      Pattern.compile("(?:\\w-)?\\p{Lu}[\\p{L} '()/-]{2,}+: (?:[^\\s,;]++|[\\p{L} ]++)\\s*+");

  private Headings() {}

  public static boolean isInvariant(@Nullable Line line) {
    return line != null && INVARIANT.matcher(line.text()).matches();
  }

  public static OptionalInt order(String line) {
    Matcher count = ORDER.matcher(line);
    return count.matches() ? Tokens.whole(count.group(1)) : OptionalInt.empty();
  }

  /** Whether a line starts like a total or a count of the rows. */
  public static boolean isFooter(String line) {
    return FOOTER.matcher(line).matches();
  }

  public static boolean isTitleWord(String word) {
    return TITLE_WORD.matcher(word).matches();
  }

  public static boolean hasTitleWord(String line) {
    return words(line).stream().anyMatch(Headings::isTitleWord);
  }

  static boolean isSentence(String line) {
    return startsWithLetter(line)
        && (hasTitleWord(line)
            || Words.of(Printable.abridged(line, Limits.NAME_CHARS)).stream()
                    .filter(Headings::startsWithLetter)
                    .count()
                > 2);
  }

  /**
   * Whether a line above identifiers or graph6 is a heading. One unknown word is not: it may be a
   * damaged graph, which must not be skipped.
   */
  public static boolean isProse(String line) {
    List<String> words = words(line);
    if (words.isEmpty() || words.stream().anyMatch(Tokens::isPlainlyIdentifier)) {
      return false;
    }
    String first = words.get(0);
    boolean phrase = Words.beforeRemark(words, 1).size() > 1 || first.contains(" ");
    return isTitleWord(first) || (phrase && startsWithLetter(first) && !first.contains("xx"));
  }

  /** Above numbers, any words are a heading. */
  public static boolean startsWithLetter(String line) {
    List<String> words = words(line);
    return !words.isEmpty()
        && !words.get(0).isEmpty()
        && Character.isLetter(words.get(0).codePointAt(0));
  }

  /** A line may hold a whole graph, and its start is enough to tell. */
  private static List<String> words(String line) {
    return Words.ofList(Printable.abridged(line, Limits.NAME_CHARS));
  }
}

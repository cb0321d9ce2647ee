package org.lobsterpot.internal.graph.read.source;

import java.util.BitSet;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lobsterpot.internal.core.model.NamedGraph;

/**
 * Watches lists that each follow a key, in a dictionary or after a colon. They are neighbours
 * beyond doubt only if they name each other's keys: fields, columns and coordinates have the same
 * syntax.
 */
public final class KeyedLists {
  private static final Pattern PART = Pattern.compile("(?i)nodes|vertices|edges|links|arcs");
  private static final Pattern TITLE = Pattern.compile("(?i)(?:graph|tree) \\w++");
  private static final Pattern LABEL = Pattern.compile("(?i)(?:node|vertex) \\d++");

  /** What programs print for no neighbour, or after the last. */
  public static final Pattern NOBODY =
      Pattern.compile("NA|(?i)-1|-99+|null|nil|none|n/a|set\\(\\)|\\\\0|[-–—/$.*∅]");

  private final Source source;
  private final BitSet keys = new BitSet();
  private final BitSet listed = new BitSet();

  /** The last key that could name a part of the file, and its vertex. */
  private @Nullable Line part;

  private int partVertex;
  private int nobody = -1;
  // The vertex 0, how often the open list names it, and how many lists name nothing else.
  private int zero = -1;
  private int zeros;
  private int listsOfZeros;

  /** How many values each key has, while all have as many; otherwise −1. */
  private int length;

  private long values;
  private boolean keysAreWords = true;
  private boolean valuesAreNumbers = true;
  private boolean fractionAsKey;
  private boolean fractionAsValue;

  public KeyedLists(Source source) {
    this.source = source;
  }

  /** Takes the value as it is spelled, so that 2.0 differs from 2. */
  public void value(int vertex, String spelling) {
    nobody = !listed.get(vertex) && NOBODY.matcher(spelling).matches() ? vertex : nobody;
    zero = spelling.equals("0") ? vertex : zero;
    zeros += vertex == zero ? 1 : 0;
    listed.set(vertex);
    values++;
    valuesAreNumbers = valuesAreNumbers && Tokens.isNumber(spelling);
    fractionAsValue = fractionAsValue || (valuesAreNumbers && Tokens.isFraction(spelling));
  }

  /** Ends a list of so many values. */
  public void key(int vertex, String spelling, int count, long line) {
    length = keys.isEmpty() || count == length ? count : -1;
    listsOfZeros += count > 0 && count == zeros ? 1 : 0;
    zeros = 0;
    keys.set(vertex);
    keysAreWords = keysAreWords && Headings.startsWithLetter(spelling);
    fractionAsKey = fractionAsKey || Tokens.isFraction(spelling);
    boolean labels = (count == 0 ? TITLE : LABEL).matcher(spelling).matches();
    if (PART.matcher(spelling).matches() || (labels && (count == 0 || valuesAreNumbers))) {
      part = new Line(line, spelling);
      partVertex = vertex;
    }
  }

  /** Whether some neighbour has no list of its own. */
  public boolean isOpen() {
    return listed.stream().anyMatch(vertex -> !keys.get(vertex));
  }

  public boolean isMutual(NamedGraph named) {
    return values == 2L * named.graph().edges() && !isOpen();
  }

  /** Whether the keys could be the names of a table's columns. */
  public boolean areColumns() {
    return keys.cardinality() > 1
        && !keys.intersects(listed)
        && keysAreWords
        && (length > 1 || (length == 1 && listed.cardinality() == keys.cardinality()));
  }

  /** Refuses what is hardly a graph. */
  public NamedGraph checked(NamedGraph named, long line) {
    if (part != null && !listed.get(partVertex)) {
      throw source.refusal(
          part,
          "is nobody's neighbour, and could label a part of the file; save one graph, with an edge on each line");
    }
    // 0 is often a vertex. It is in doubt where it would close a cycle through childless ones.
    boolean closes = listsOfZeros > 1 && named.graph().edges() >= named.graph().vertices();
    int mark = nobody < 0 && closes ? zero : nobody;
    if (mark >= 0 && !keys.get(mark)) {
      String sign = Source.quote(named.name(mark));
      throw source.error(line, sign + " could be an end mark; delete it, or give it a list");
    }
    boolean points = valuesAreNumbers && (length == 2 || length == 3) && !isMutual(named);
    if (points && fractionAsValue && !fractionAsKey) {
      throw source.error(line, "these are coordinates, not neighbours; save the edges");
    }
    return named;
  }
}

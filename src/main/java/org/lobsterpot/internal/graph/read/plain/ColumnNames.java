package org.lobsterpot.internal.graph.read.plain;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lobsterpot.internal.graph.read.source.Row;
import org.lobsterpot.internal.graph.read.source.Sample;
import org.lobsterpot.internal.graph.read.source.Tokens;
import org.lobsterpot.internal.graph.read.source.Words;

/** What the names in a header say about its columns. */
final class ColumnNames {
  /** Two columns that hold the ends of edges, by their index. */
  record Ends(int one, int other, boolean certain) {}

  /** Nobody joins two vertices with these names. */
  private static final String CERTAIN =
      "source target,from to,src dst,src dest,src tgt,source destination,source dest";

  private static final String USUAL =
      "child parent,node parent,vertex parent,id parent,name parent,start end,head tail,"
          + "origin destination,first second,u v,i j,row col";

  /** What a heading such as {@code source_id} has after its stem. */
  private static final Pattern SUFFIX = Pattern.compile("(?<=.)[ _.]?(?:node|vertex|id|name)$");

  /** The first of two headings such as node1 and node2. Group 1 is what they share. */
  private static final Pattern NUMBERED =
      Pattern.compile("(?i)((?:node|vertex|id|end|endpoint|name|v|x)[ _.]?)[1a]");

  /** The heading, which may be empty, of a column that counts or weighs the edges. */
  private static final Pattern BOOKKEEPING =
      Pattern.compile("(?i)|#|unnamed: 0|(?:edge[ _]?)?(?:id|index|no|nr|key|weight|length)|edge");

  private ColumnNames() {}

  static boolean isBookkeeping(String name) {
    return BOOKKEEPING.matcher(name).matches();
  }

  static boolean isParent(String name) {
    return stem(name).equals("parent");
  }

  /** Between spaces, names that stand apart are a title's words, unless cells line up below. */
  static @Nullable Ends ends(Row header, List<Row> body, boolean spaces) {
    List<String> names =
        header.cells().stream().map(name -> name.toLowerCase(Locale.ROOT)).toList();
    List<String> stems = names.stream().map(ColumnNames::stem).toList();
    boolean apart = !spaces || Sample.most(body, row -> row.size() == header.size());
    Ends best = null;
    for (String pair : Words.ofList((CERTAIN + "," + USUAL).replace(' ', '/'))) {
      String first = pair.substring(0, pair.indexOf('/'));
      String second = pair.substring(first.length() + 1);
      int one = stems.indexOf(first);
      int other = stems.indexOf(second);
      boolean alike = false;
      // source_id goes with target_id, not with target_name.
      for (int i = one; i >= 0 && i < Math.min(names.size(), Sample.LINES) && !alike; i++) {
        int twin =
            stems.get(i).equals(first)
                ? names.indexOf(second + names.get(i).substring(first.length()))
                : -1;
        alike = twin >= 0;
        one = alike ? i : one;
        other = alike ? twin : other;
      }
      if (one >= 0 && other >= 0 && (apart || Math.abs(one - other) == 1)) {
        Ends ends =
            new Ends(
                Math.min(one, other),
                Math.max(one, other),
                alike && CERTAIN.contains(first + " " + second));
        // Of id and name, the column that the parents refer to is meant.
        if (best == null || (!best.certain() && shared(ends, body) > shared(best, body))) {
          best = ends;
        }
      }
    }
    return best != null ? best : numbered(header, body);
  }

  /** As in {@code node1,node2}, unless the vertices below have such names too. */
  private static @Nullable Ends numbered(Row header, List<Row> body) {
    for (int i = 0; i + 1 < header.size(); i++) {
      Matcher first = NUMBERED.matcher(header.cell(i));
      if (first.matches()) {
        String stem = first.group(1);
        if (header.cell(i + 1).matches(Pattern.quote(stem) + "[2bB]")
            && !body.isEmpty()
            && body.stream()
                .flatMap(row -> row.cells().stream())
                .noneMatch(name -> name.startsWith(stem))) {
          return new Ends(i, i + 1, false);
        }
      }
    }
    return null;
  }

  private static long shared(Ends ends, List<Row> body) {
    Set<String> names = body.stream().map(row -> row.cell(ends.one())).collect(Collectors.toSet());
    return body.stream()
        .filter(row -> names.contains(Tokens.plain(row.cell(ends.other()))))
        .count();
  }

  private static String stem(String name) {
    return SUFFIX.matcher(name.toLowerCase(Locale.ROOT)).replaceFirst("");
  }
}

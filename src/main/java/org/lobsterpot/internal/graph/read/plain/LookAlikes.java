package org.lobsterpot.internal.graph.read.plain;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.lobsterpot.internal.graph.read.source.Headings;
import org.lobsterpot.internal.graph.read.source.Row;
import org.lobsterpot.internal.graph.read.source.Sample;
import org.lobsterpot.internal.graph.read.source.Tokens;
import org.lobsterpot.internal.graph.read.source.Words;

/** Tables that have two names in each row, but not an edge. They are read only by their columns. */
final class LookAlikes {
  private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}_.]++");
  private static final Pattern VERTEX_TAG = Pattern.compile("(?i)[vn]|node|vertex");
  private static final Pattern EDGE_TAG = Pattern.compile("(?i)e|edge");

  /** The heading of a child in a binary tree, such as left_id, rchild or child2. */
  private static final Pattern CHILD =
      Pattern.compile("(?i)(?:left|right)(?:[ _]?(?:child|id))?|[lr]child|child[ _]?\\d");

  private LookAlikes() {}

  static void refuse(Sample sample, EdgeLayout layout) {
    List<Row> rows = EdgeLayout.rows(sample);
    List<Row> body = rows.subList(Math.min(layout.headings(), rows.size()), rows.size());
    Row header = layout.header();
    int[] columns = {layout.from(), layout.to()};
    String other;
    if (body.size() < 2 || layout.basis() == EdgeLayout.Basis.CERTAIN_NAMES) {
      return;
    } else if (areTitled(rows)) {
      other = "several graphs, each below its title; save a file for each";
    } else if (header != null && areChildren(header, body)) {
      other = "a vertex and its children in each row; save the columns id and parent";
      columns = childColumns(header);
    } else if (header != null && labelsRows(header, body)) {
      if (sample.dialect().isSpaces() && body.stream().anyMatch(LookAlikes::startsWithTwoWords)) {
        throw sample.error("this is a matrix whose labels hold spaces; save it as CSV");
      }
      other = "a matrix with a cell that is no number, or a column too many; mend it";
    } else if (areBits(body, layout)) {
      other = "a matrix that is not square, or whose labels are not in front; mend it";
    } else if (header == null && areTagged(body)) {
      other = "lines of vertices and lines of edges; save the edges alone, without their tags";
    } else if (header == null && areSeveralEdges(body, layout)) {
      other = "several edges in each line; save an edge on each line";
    } else {
      return;
    }
    throw sample.error(
        "this could be %s, or use --columns %d,%d if each row is an edge"
            .formatted(other, columns[0] + 1, columns[1] + 1));
  }

  /** One word with a running number or letter stands above each run of rows. */
  private static boolean areTitled(List<Row> rows) {
    List<List<String>> lines = rows.stream().map(row -> Words.ofList(row.line().text())).toList();
    String word = lines.get(0).isEmpty() ? "" : lines.get(0).get(0);
    int[] places =
        IntStream.range(0, rows.size()).filter(i -> lines.get(i).contains(word)).toArray();
    for (int i = 1; i < places.length; i++) {
      int above = places[i - 1];
      if (places[i] == above + 1 || rank(lines.get(places[i])) != rank(lines.get(above)) + 1) {
        return false;
      }
    }
    // Any other word may be a root among numbers, or one of many words.
    return places.length > 1
        && Headings.startsWithLetter(word)
        && (Headings.isTitleWord(word)
            || (EdgeShape.order(EdgeShape.ends(rows, 0, 1)) != rows.size() + 1
                && rows.stream().filter(row -> Tokens.isWhole(row.cell(0))).count()
                    == rows.size() - places.length));
  }

  private static int rank(List<String> title) {
    String mark = title.size() == 2 ? title.get(1).replaceAll("[#:.]", "") : "";
    return Tokens.whole(mark).orElse(mark.matches("[A-Z]") ? mark.charAt(0) : -2);
  }

  /** Columns such as left and right name each vertex once, and some of these start a row. */
  private static boolean areChildren(Row header, List<Row> body) {
    int[] columns = childColumns(header);
    List<String> children =
        body.stream()
            .flatMap(row -> IntStream.of(columns).limit(row.size()).mapToObj(row::cell))
            .map(Tokens::plain)
            .filter(cell -> !EdgeLayout.isNobody(cell) && !cell.equals("0"))
            .toList();
    Set<String> distinct = Set.copyOf(children);
    return columns.length > 1
        && distinct.size() == children.size()
        && body.stream().anyMatch(row -> distinct.contains(row.cell(0)));
  }

  private static int[] childColumns(Row header) {
    return IntStream.range(1, header.size())
        .filter(i -> CHILD.matcher(header.cell(i)).matches())
        .toArray();
  }

  /** The header names the rows as well as the columns. */
  private static boolean labelsRows(Row header, List<Row> body) {
    Set<String> labels = Set.copyOf(header.cells());
    long named = body.stream().map(row -> row.cell(0)).filter(labels::contains).distinct().count();
    return named > 2 && named == body.size() && header.width() > named;
  }

  /** A label in two words, and then a number for each of three or more columns. */
  private static boolean startsWithTwoWords(Row row) {
    return row.width() > 4
        && !Tokens.isNumber(row.cell(1))
        && row.cells().subList(2, row.width()).stream().allMatch(Tokens::isNumber);
  }

  /** As edges, these rows would all be the same one. */
  private static boolean areBits(List<Row> body, EdgeLayout layout) {
    return body.size() > 2
        && body.get(0).width() > 2
        && EdgeShape.ends(body, layout.from(), layout.to()).stream()
            .flatMap(List::stream)
            .allMatch(cell -> cell.matches("[01]"));
  }

  /** As in gSpan's files: {@code v 1 0} for each vertex, and then {@code e 1 2} for each edge. */
  private static boolean areTagged(List<Row> body) {
    List<Row> edges =
        body.stream().dropWhile(row -> VERTEX_TAG.matcher(row.cell(0)).matches()).toList();
    return edges.size() < body.size()
        && !edges.isEmpty()
        && edges.get(0).width() > 2
        && EDGE_TAG.matcher(edges.get(0).cell(0)).matches();
  }

  /** The columns hold a graph that falls apart, while all words, two by two, hold a tree. */
  private static boolean areSeveralEdges(List<Row> body, EdgeLayout layout) {
    List<List<String>> pairs = new ArrayList<>();
    for (Row row : body) {
      List<String> words =
          WORD.matcher(String.join(" ", row.cells())).results().map(MatchResult::group).toList();
      if (words.size() % 2 == 1 || pairs.size() + words.size() > 10 * Sample.LINES) {
        return false;
      }
      for (int i = 0; i < words.size(); i += 2) {
        pairs.add(words.subList(i, i + 2));
      }
    }
    // A word and a number, as in "Room 1", are one name.
    return pairs.size() > body.size()
        && pairs.stream()
            .allMatch(pair -> Tokens.isNumber(pair.get(0)) == Tokens.isNumber(pair.get(1)))
        && EdgeShape.order(EdgeShape.ends(body, layout.from(), layout.to())) == 0
        && EdgeShape.order(pairs) == pairs.size() + 1;
  }
}

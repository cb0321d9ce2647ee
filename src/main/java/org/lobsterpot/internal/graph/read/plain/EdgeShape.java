package org.lobsterpot.internal.graph.read.plain;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lobsterpot.internal.graph.read.source.Fit;
import org.lobsterpot.internal.graph.read.source.Limits;
import org.lobsterpot.internal.graph.read.source.Row;
import org.lobsterpot.internal.graph.read.source.Sample;
import org.lobsterpot.internal.graph.read.source.Tokens;
import org.lobsterpot.internal.graph.read.source.Words;

/** The ways in which a sample is a table of edges. */
public final class EdgeShape {
  /**
   * What a name does not hold unless it is quoted, since it is the remains of some other notation:
   * an arrow, a colon or equals sign at its end, or a bracket without its partner.
   */
  private static final Pattern NOTATION =
      Pattern.compile(
          ".->.|\\d--\\d|[:=]$|^[^(]*\\)|\\([^)]*$|^[^\\[]*]|\\[[^\\]]*$|^[^{]*}|\\{[^}]*$");

  private static final Set<String> BITS = Set.of("0", "1", "0.0", "1.0");

  private static final List<Pair> PAIRS =
      List.of(new Pair(0, 1), new Pair(1, 2), new Pair(0, 2), new Pair(2, 3));

  /** Two columns, by their index. */
  private record Pair(int one, int other) {
    static Pair of(EdgeLayout layout) {
      return new Pair(layout.from(), layout.to());
    }

    TableOptions places() {
      return TableOptions.ofPlaces(one + 1, other + 1);
    }

    /** How many vertices they hold, or 0 unless they hold a connected graph. */
    int order(List<Row> rows) {
      List<List<String>> edges = ends(rows, one, other);
      return edges.stream().allMatch(Pair::isEdge) ? EdgeShape.order(edges) : 0;
    }

    private static boolean isEdge(List<String> ends) {
      return !ends.get(0).equals(ends.get(1))
          && ends.stream().noneMatch(end -> end.isEmpty() || Tokens.isFraction(Tokens.plain(end)));
    }

    /** One weight for all edges makes a star, which does not count. */
    boolean isTree(List<Row> rows) {
      return order(rows) == rows.size() + 1
          && rows.stream().map(row -> row.cell(other)).distinct().count() > 1;
    }

    /** Whether they hold a connected graph, and some vertex is in both. */
    boolean isLinked(List<Row> rows) {
      Set<String> names = rows.stream().map(row -> row.cell(one)).collect(Collectors.toSet());
      return order(rows) > 0 && rows.stream().anyMatch(row -> names.contains(row.cell(other)));
    }
  }

  private EdgeShape() {}

  public static Map<TableOptions, Fit> fits(Sample sample) {
    EdgeLayout layout = EdgeLayout.of(sample, TableOptions.NONE);
    List<Row> rows = EdgeLayout.rows(sample);
    List<Row> body = rows.subList(Math.min(layout.headings(), rows.size()), rows.size());
    Row header = layout.header();
    Map<TableOptions, Fit> fits = new LinkedHashMap<>();
    boolean guessed = layout.basis() == EdgeLayout.Basis.SHAPE;
    if (header == null && !hasEnds(sample, body, layout)) {
      return fits;
    }
    Fit fit =
        header == null || guessed || EdgeLayout.sharesName(header, body) ? Fit.LIKELY : Fit.SURE;
    // The third cell may be a weight that the header leaves out.
    if (header != null
        && layout.shift() == 1
        && header.size() == 2
        && !EdgeLayout.isSetOff(header)
        && body.stream().allMatch(EdgeLayout::isEdge)) {
      fits.put(TableOptions.ofPlaces(1, 2), fit);
      fits.put(TableOptions.ofPlaces(2, 3), fit);
    } else if (header == null && isTyped(sample, body)) {
      fits.put(TableOptions.NONE, fit);
      offersForWords(body).forEach(offer -> fits.put(offer, Fit.POSSIBLE));
    } else {
      List<Pair> rivals = guessed ? rivals(body, layout, sample.isWhole()) : List.of();
      fits.put(rivals.isEmpty() ? TableOptions.NONE : Pair.of(layout).places(), fit);
      rivals.forEach(rival -> fits.put(rival.places(), Fit.POSSIBLE));
    }
    return fits;
  }

  /** Whether further columns hold words. Between spaces, these may as well be parts of names. */
  private static boolean isTyped(Sample sample, List<Row> body) {
    return !sample.dialect().isSpaces()
        && body.size() > 1
        && body.stream()
            .allMatch(row -> row.width() == body.get(0).width() && !EdgeLayout.isEdge(row));
  }

  /** The first two columns and any that could be meant instead, by name under a row of names. */
  private static List<TableOptions> offersForWords(List<Row> rows) {
    Row first = rows.get(0);
    boolean named =
        first.cells().stream().allMatch(cell -> cell.matches("\\p{Alpha}\\w*+"))
            && !EdgeLayout.sharesName(first, rows);
    List<Row> body = rows.subList(named ? 1 : 0, rows.size());
    return PAIRS.stream()
        .filter(
            pair ->
                pair.equals(PAIRS.get(0))
                    || pair.isLinked(body)
                    || pair.isTree(body)
                    || (pair.one() == 1 && countsUp(body)))
        .map(
            pair ->
                named
                    ? new TableOptions(
                        List.of(first.cell(pair.one()), first.cell(pair.other())), null)
                    : pair.places())
        .toList();
  }

  /** The columns that hold a better graph than those that were guessed. */
  private static List<Pair> rivals(List<Row> rows, EdgeLayout layout, boolean whole) {
    Pair own = Pair.of(layout);
    Pair next = new Pair(1, 2);
    if (own.one() == 0 && next.order(rows) > 0) {
      String mark = rows.get(0).cell(0);
      boolean marked =
          rows.stream().allMatch(row -> row.cell(0).equals(mark))
              && !Tokens.isNumber(mark)
              && (mark.matches("e|edge|[-*]") || next.isLinked(rows));
      if (marked
          || (countsUp(rows)
              && (own.order(rows) == 0 || (next.isTree(rows) && !own.isTree(rows))))) {
        return List.of(next);
      }
    }
    // Two rows join up by chance, and "2 3" in a cell is the end of one edge and the next's start.
    boolean cells = rows.stream().noneMatch(row -> Tokens.isSeveralNumbers(row.cell(1)));
    return whole && cells && own.order(rows) == 0
        ? PAIRS.stream()
            .filter(pair -> rows.size() > 2 || pair.equals(next))
            .filter(pair -> pair.isTree(rows) && pair.isLinked(rows))
            .toList()
        : List.of();
  }

  private static boolean hasEnds(Sample sample, List<Row> body, EdgeLayout layout) {
    // One or two long rows are degrees, or the two ends of each edge one above the other.
    if (body.size() <= 2 && body.stream().allMatch(row -> countWhole(row) > body.size() + 2)) {
      return false;
    }
    // Rows of bits are some matrix that is not square, such as one of incidences, or a star.
    if (body.size() > 2
        && !(body.stream().allMatch(row -> row.cell(1).equals(body.get(0).cell(1)))
            && PAIRS.get(0).order(body) > body.size())
        && body.stream().allMatch(row -> row.cells().stream().skip(1).allMatch(BITS::contains))
        && body.stream().anyMatch(row -> row.cell(2).equals("0"))) {
      return false;
    }
    return body.stream().anyMatch(row -> row.width() > 1)
        && body.stream()
            .allMatch(
                row -> isName(sample, row, layout.from()) && isName(sample, row, layout.to()));
  }

  /** Zero if the row holds anything but whole numbers. */
  private static int countWhole(Row row) {
    List<String> words = Words.ofList(String.join(" ", row.cells()));
    boolean commas =
        row.cells().stream().anyMatch(cell -> cell.matches("\\d++,\\d++"))
            && Tokens.isWhole(row.cell(0));
    return !commas && words.stream().allMatch(Tokens::isWhole) ? words.size() : 0;
  }

  private static boolean isName(Sample sample, Row row, int column) {
    String cell = row.cell(column);
    String line = row.line().text();
    return cell.length() > Limits.NAME_CHARS
        || line.contains(cell + "\"")
        || line.contains(cell + "'")
        || !(NOTATION.matcher(cell).find()
            || (column > 0 && cell.matches("\\w++[,;]") && row.size() > 2)
            || (Tokens.isSeveralNumbers(cell) && sample.lines().size() == 1));
  }

  static boolean countsUp(List<Row> rows) {
    int first = rows.isEmpty() ? -1 : Tokens.whole(rows.get(0).cell(0)).orElse(-1);
    return (first == 0 || first == 1)
        && rows.size() > 1
        && IntStream.range(0, rows.size())
            .allMatch(i -> rows.get(i).cell(0).equals("" + (first + i)));
  }

  static List<List<String>> ends(List<Row> rows, int one, int other) {
    return rows.stream().map(row -> List.of(row.cell(one), row.cell(other))).toList();
  }

  /** How many names there are, or 0 unless the lists join them all. */
  static int order(List<List<String>> lists) {
    Map<String, String> joined = new HashMap<>();
    Set<String> names = new HashSet<>();
    for (List<String> list : lists) {
      names.addAll(list);
      for (String name : list) {
        String one = root(joined, list.get(0));
        String other = root(joined, name);
        if (!one.equals(other)) {
          joined.put(other, one);
        }
      }
    }
    return names.size() == joined.size() + 1 ? names.size() : 0;
  }

  private static String root(Map<String, String> joined, String name) {
    String root = name;
    for (String next = joined.get(root); next != null; next = joined.get(root)) {
      root = next;
    }
    return root;
  }
}

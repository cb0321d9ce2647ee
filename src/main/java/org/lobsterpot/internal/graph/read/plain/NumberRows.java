package org.lobsterpot.internal.graph.read.plain;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lobsterpot.internal.core.model.Graph;
import org.lobsterpot.internal.core.model.Instance;
import org.lobsterpot.internal.core.model.Lobster;
import org.lobsterpot.internal.core.model.NamedGraph;
import org.lobsterpot.internal.core.model.Section;
import org.lobsterpot.internal.graph.read.source.Fit;
import org.lobsterpot.internal.graph.read.source.Headings;
import org.lobsterpot.internal.graph.read.source.Limits;
import org.lobsterpot.internal.graph.read.source.Line;
import org.lobsterpot.internal.graph.read.source.Lines;
import org.lobsterpot.internal.graph.read.source.Sample;
import org.lobsterpot.internal.graph.read.source.Source;
import org.lobsterpot.internal.graph.read.source.Tokens;
import org.lobsterpot.internal.graph.read.source.Words;

/** The two formats of udcrgen that are rows of whole numbers. */
public final class NumberRows {
  /** All that stands between two numbers. */
  private static final Pattern GAP = Pattern.compile("(?<=\\d)[\\s,;]++(?=\\d)");

  private final Source source;
  private final Lines lines;

  public NumberRows(Source source) throws IOException {
    this.source = source;
    lines = new Lines(source);
    lines.skipHeadings(Headings::startsWithLetter);
  }

  /** Both programs write each section with falling numbers, and name the file after them. */
  public static Fit archiveFit(Sample sample) {
    List<int[]> rows = wholeRows(sample);
    if (rows.stream().noneMatch(NumberRows::isSection)
        || rows.stream().anyMatch(row -> row.length == 2)) {
      return Fit.NO;
    }
    boolean falling = rows.stream().allMatch(NumberRows::falls);
    boolean degrees = areDegrees(rows);
    if (falling && (rows.size() > 1 || !degrees || sample.isNamed("[0-5]{5}\\.txt"))) {
      return Fit.SURE;
    }
    // Five numbers in any order may be anything, unless a -1 follows some branch.
    boolean gaps = rows.stream().anyMatch(row -> Arrays.stream(row).skip(1).anyMatch(n -> n < 0));
    return falling || gaps ? Fit.LIKELY : Fit.POSSIBLE;
  }

  /** In a row of gentreeg, the root has 0 and each other vertex an earlier one's place. */
  public static void refuseTreeArrays(Sample sample) {
    List<int[]> rows = wholeRows(sample);
    if (rows.stream().anyMatch(row -> row.length > 3)
        && rows.stream().allMatch(NumberRows::isTreeArray)) {
      throw sample.error(
          "these are trees as arrays of parents or levels, as from gentreeg -p or -l, which are not"
              + " read; save sparse6");
    }
  }

  private static boolean isTreeArray(int[] row) {
    return row.length > 0
        && IntStream.range(0, row.length).allMatch(i -> row[i] >= Math.min(i, 1) && row[i] <= i);
  }

  public static Fit degreesFit(Sample sample) {
    List<int[]> rows = wholeRows(sample);
    int width = rows.isEmpty() ? 0 : rows.get(0).length;
    if (rows.size() == 1 && width > 3) {
      // Two kinds of separator group the numbers, as in "1 2, 2 3".
      String line = sample.lines().get(sample.lines().size() - 1).text();
      if (GAP.matcher(line).results().map(gap -> gap.group().strip()).distinct().count() > 1) {
        return Fit.NO;
      }
      return Fit.likelyIf(areDegrees(rows) || !isSection(rows.get(0)));
    }
    // A lone "1 2" is an edge to anyone.
    boolean lone = sample.lines().size() == 1 && width > 1;
    boolean shaped =
        (lone && (width == 3 || Math.min(rows.get(0)[0], rows.get(0)[1]) > 1))
            || (width > 4
                && rows.stream().limit(rows.size() - 1L).allMatch(row -> row.length == width))
            || rows.stream().allMatch(row -> row.length == 1);
    return shaped && areDegrees(rows) ? Fit.POSSIBLE : Fit.NO;
  }

  /** A row with anything but whole numbers is empty. */
  private static List<int[]> wholeRows(Sample sample) {
    return sample.below(Headings::startsWithLetter).stream()
        .map(line -> Words.beforeRemark(Words.ofList(line.text()), 1))
        .map(
            cells ->
                cells.stream().allMatch(Tokens::isWhole)
                    ? cells.stream().mapToInt(cell -> Tokens.whole(cell).orElseThrow()).toArray()
                    : new int[0])
        .toList();
  }

  private static boolean areDegrees(List<int[]> rows) {
    int[] all = rows.stream().flatMapToInt(Arrays::stream).toArray();
    return all.length > 0
        && rows.stream().allMatch(row -> row.length > 0)
        && IntStream.range(0, all.length)
            .allMatch(i -> all[i] >= (i == 0 || i == all.length - 1 ? 1 : 2) && all[i] < 100);
  }

  private static boolean falls(int[] row) {
    return IntStream.range(1, row.length).allMatch(i -> row[i] <= row[i - 1]);
  }

  /** An archive file: a row for each section, with the leaves of five branches, −1 for none. */
  public @Nullable Instance readArchive() throws IOException {
    IntStream.Builder sections = IntStream.builder();
    long vertices = 0;
    for (Line line = lines.next(); line != null; line = lines.next()) {
      int[] row = numbers(line);
      if (!isSection(row)) {
        throw source.expected("a section of five numbers from -1 to 5", line);
      }
      int section = Section.of(row);
      sections.add(section);
      vertices += Section.vertices(section);
      source.requireWithin(vertices, Limits.VERTICES, "vertices", line.number());
    }
    return vertices == 0 ? null : new Instance.Spelled(Lobster.of(sections.build().toArray()));
  }

  private static boolean isSection(int[] row) {
    return row.length == Section.DIGITS && Section.canSpell(row);
  }

  /** A degree list: the degrees along a caterpillar's spine, however they are spread over rows. */
  public @Nullable Instance readDegrees() throws IOException {
    Graph.Builder graph = new Graph.Builder();
    int vertices = 0;
    int head = -1;
    // Whether the last degree counts an edge to a further spine vertex shows only when one comes.
    int open = 0;
    for (Line line = lines.next(); line != null; line = lines.next()) {
      for (int degree : numbers(line)) {
        if (degree < (head < 0 ? 0 : 1) || (head >= 0 && open == 0)) {
          throw source.error(
              line.number(), "a spine vertex has degree 2 or more, or 1 or more at an end");
        }
        long least = (long) vertices + Math.max(0, open - 1) + 1 + Math.max(0, degree - 1);
        source.requireWithin(least, Limits.VERTICES, "vertices", line.number());
        for (int i = 0; i < open; i++) {
          graph.addEdge(head, vertices++);
        }
        open = head < 0 ? degree : degree - 1;
        vertices = Math.max(1, vertices);
        head = vertices - 1;
      }
    }
    for (int i = 0; i < open; i++) {
      graph.addEdge(head, vertices++);
    }
    return head < 0 ? null : NamedGraph.numbered(graph.build(vertices));
  }

  private int[] numbers(Line line) {
    String wanted = "whole numbers of up to 9 digits";
    return Words.beforeRemark(Words.ofList(line.text()), 1).stream()
        .mapToInt(cell -> Tokens.whole(cell).orElseThrow(() -> source.expected(wanted, line)))
        .toArray();
  }
}

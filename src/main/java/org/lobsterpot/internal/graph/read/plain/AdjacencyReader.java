package org.lobsterpot.internal.graph.read.plain;

import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lobsterpot.internal.core.model.Instance;
import org.lobsterpot.internal.core.model.NamedGraph;
import org.lobsterpot.internal.graph.read.source.Dialect;
import org.lobsterpot.internal.graph.read.source.Fit;
import org.lobsterpot.internal.graph.read.source.GraphCollector;
import org.lobsterpot.internal.graph.read.source.GraphReader;
import org.lobsterpot.internal.graph.read.source.Headings;
import org.lobsterpot.internal.graph.read.source.KeyedLists;
import org.lobsterpot.internal.graph.read.source.Line;
import org.lobsterpot.internal.graph.read.source.Lines;
import org.lobsterpot.internal.graph.read.source.Rows;
import org.lobsterpot.internal.graph.read.source.Sample;
import org.lobsterpot.internal.graph.read.source.Source;
import org.lobsterpot.internal.graph.read.source.Tokens;
import org.lobsterpot.internal.graph.read.source.Words;

/**
 * A vertex, a colon and its neighbours on each line. As in the House of Graphs, a further graph may
 * follow a blank line, and lines such as {@code Diameter: 2} may follow a numbered graph.
 */
public final class AdjacencyReader implements GraphReader {
  /**
   * The vertex before the colon, as group 1: a quoted name, a number, or else the text up to a
   * colon that is the line's last or stands before a space or a bracket. So the first in {@code
   * ns:a: b} does not count.
   */
  private static final Pattern HEAD =
      Pattern.compile("\\s*+(\"[^\"]*+\"\\s*+|\\d++|[^{]{1,1000}?(?=:(?:\\s|\\[|$)|:[^:]*+$)):");

  /** A list in brackets, as group 1, perhaps before a separator and a comment. */
  private static final Pattern BRACKETS = Pattern.compile("[\\[{(](.*)[\\]})][,;]?(?:\\s+#.*)?");

  /** The start of a neighbour with a weight, as in {@code 3:0.5} or {@code 3(0.5)}. */
  private static final Pattern WEIGHTED = Pattern.compile("\\d++[:(]");

  private static final Pattern FULL_STOP = Pattern.compile("(?<=\\d)\\.$");
  private static final Dialect COMMAS = new Dialect(',', '"', ";", false);

  private final Source source;
  private final Lines lines;
  private final Rows commaLists;
  private final boolean spacedNames;
  private final EndMark mark;

  public AdjacencyReader(Source source, Sample sample) throws IOException {
    this.source = source;
    lines = new Lines(source);
    commaLists = new Rows(source, lines, COMMAS);
    lines.skipHeadings(line -> isTitle(line, sample));
    List<Line> body = sample.below(line -> isTitle(line, sample));
    List<List<String>> all = body.stream().map(line -> names(line.text())).toList();
    int numbered =
        (int) all.stream().takeWhile(list -> list.stream().allMatch(Tokens::isWhole)).count();
    // Invariants say nothing about how the lists above them are written.
    boolean parted =
        numbered > 0
            && numbered < body.size()
            && body.get(numbered).number() > body.get(numbered - 1).number() + 1;
    spacedNames = !parted && body.stream().anyMatch(AdjacencyReader::hasSpacedName);
    mark = EndMark.of(numbered > 1 ? all.subList(0, numbered) : all);
  }

  public static Fit fit(Sample sample) {
    List<Line> body =
        sample.below(
            line -> !resembles(line) && Headings.isProse(line) && sample.lines().size() == 2);
    return Sample.most(body, line -> resembles(line.text())) ? Fit.SURE : Fit.NO;
  }

  /** Whether it is a vertex and a colon, rather than an edge between names with colons. */
  public static boolean resembles(String line) {
    Matcher head = HEAD.matcher(line);
    if (line.indexOf(':') < 0 || !head.lookingAt()) {
      return false;
    }
    boolean spaced = head.end() == line.length() || line.charAt(head.end()) <= ' ';
    List<String> words = Words.ofList(head.group(1));
    return (spaced && !head.group(1).matches(".*(?:[,\t].*\\S|\\s[#%]).*")) || words.size() == 1;
  }

  /** Words that start with a letter, none of which is a vertex further down. */
  private static boolean isTitle(String line, Sample sample) {
    Set<String> words = new HashSet<>(names(line));
    List<List<String>> rest =
        sample.lines().stream()
            .dropWhile(other -> !other.text().strip().equals(line.strip()))
            .skip(1)
            .map(other -> names(other.text()))
            .toList();
    boolean counts = Headings.order(line).isPresent();
    if (counts || !Headings.startsWithLetter(line) || rest.isEmpty()) {
      return counts && !rest.isEmpty();
    }
    if (!resembles(line)) {
      return Headings.isProse(line)
          || rest.stream().flatMap(List::stream).noneMatch(words::contains);
    }
    List<String> head = Words.of(line.substring(0, line.indexOf(':')));
    boolean label =
        line.strip().endsWith(":") && head.size() > 1 && Headings.isTitleWord(head.get(0));
    return label
        || line.matches("(?i)edges: *+\\d++")
        || (rest.stream().flatMap(List::stream).noneMatch(words::contains)
            && (Headings.hasTitleWord(line)
                || rest.get(rest.size() - 1).stream().allMatch(Tokens::isNumber)));
  }

  private static List<String> names(String line) {
    return Words.ofList(line.replace(':', ' '));
  }

  private static boolean hasSpacedName(Line line) {
    Matcher head = HEAD.matcher(line.text());
    if (!head.lookingAt()) {
      return false;
    }
    String tail = line.text().substring(head.end());
    return Words.of(head.group(1)).size() > 1
        || (tail.contains(",")
            && !tail.contains("\"")
            && !tail.contains("'")
            && Arrays.stream(tail.split(","))
                .map(name -> Words.beforeRemark(Words.of(name), 1))
                .anyMatch(words -> words.size() > 1 && !Tokens.isNumber(words.get(0))));
  }

  @Override
  public @Nullable Instance next() throws IOException {
    OddNames names = new OddNames(source);
    GraphCollector graph = names.graph;
    BitSet listed = new BitSet();
    KeyedLists keyed = new KeyedLists(source);
    int lists = 0;
    lines.skipHeadings(AdjacencyReader::isCount);
    Line first = lines.peek();
    if (first == null) {
      return null;
    }
    for (Line line = first; line != null; line = lines.peek()) {
      boolean complete = lists > 0 && lists == graph.vertices();
      boolean parted = complete && names.areNumbers() && lines.afterBlank();
      if ((complete && isCount(line.text())) || (parted && lines.skipInvariants())) {
        break;
      }
      Matcher head = HEAD.matcher(line.text());
      if (!head.lookingAt()) {
        throw source.expected("a vertex, a colon and neighbours", line);
      }
      List<String> words = Words.of(head.group(1));
      String name = words.size() == 1 ? words.get(0) : head.group(1).strip();
      names.startRow(name, line);
      int vertex = graph.vertex(name, line.number());
      if (listed.get(vertex) && complete && lines.afterBlank()) {
        break;
      } else if (listed.get(vertex)) {
        String second = "a second list for " + Source.quote(name);
        if (vertex == 0 && (complete || lines.afterBlank())) {
          String remedy = "; give each vertex one list, and put a blank line between graphs";
          throw source.error(line.number(), second + remedy);
        }
        source.note(line.number(), "added " + second + " to the first");
      }
      lines.next();
      lists += listed.get(vertex) ? 0 : 1;
      listed.set(vertex);
      List<String> neighbours = neighbours(line, line.text().substring(head.end()).strip());
      neighbours = mark.cut(neighbours, source, line);
      for (String neighbour : neighbours) {
        graph.edge(name, neighbour, line.number());
        keyed.value(graph.vertex(neighbour, line.number()), neighbour);
      }
      keyed.key(vertex, head.group(1).strip(), neighbours.size(), line.number());
    }
    NamedGraph named = names.build();
    // Lists that give each edge once may all end in a true vertex 0.
    String sign = mark.sign();
    if (sign.equals("0") ? !keyed.isMutual(named) : !sign.isEmpty() && keyed.isOpen()) {
      String cause = "could be an end mark; delete it, or give each vertex a list";
      throw source.refusal(new Line(first.number(), sign), cause);
    }
    return keyed.checked(named, first.number());
  }

  /** Whether it is like {@code N=4}, which no list can be. */
  private static boolean isCount(String line) {
    return line.indexOf('=') > 0 && Headings.order(line).isPresent();
  }

  private List<String> neighbours(Line line, String tail) {
    Matcher brackets = BRACKETS.matcher(tail);
    String list = brackets.matches() ? brackets.group(1) : FULL_STOP.matcher(tail).replaceFirst("");
    List<String> names;
    if (spacedNames) {
      source.notes().guess("split at ','");
      names =
          commaLists
              .splitAlone(new Line(line.number(), list.replaceFirst("(?:^|\\s)# .*", "")))
              .cells();
      if (names.isEmpty()) {
        throw source.error(line.number(), "a quote in " + line.quoted() + " is never closed");
      }
    } else {
      List<String> words = Words.ofList(": " + list);
      names = NeighbourRows.withoutRemark(source, line, words);
      names = names.subList(1, names.size());
    }
    for (String name : names) {
      if (name.endsWith(":") || name.equals("->") || WEIGHTED.matcher(name).lookingAt()) {
        throw source.error(
            line.number(),
            Source.quote(name) + " is not a neighbour; give one vertex a line, without weights");
      }
    }
    return names.stream().filter(name -> !name.isEmpty()).toList();
  }
}

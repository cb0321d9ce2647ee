package org.lobsterpot.internal.graph.read.plain;

import java.util.List;
import org.lobsterpot.internal.graph.read.source.KeyedLists;
import org.lobsterpot.internal.graph.read.source.Line;
import org.lobsterpot.internal.graph.read.source.Sample;
import org.lobsterpot.internal.graph.read.source.Source;

/**
 * A sign such as 0 or −1 with which some programs end every list of neighbours.
 *
 * @param sign empty if the lists have none
 */
public record EndMark(String sign) {
  /**
   * Each list starts with its own vertex. If the sign is all that they hold, it is a star's hub.
   */
  static EndMark of(List<List<String>> lists) {
    List<String> top = lists.size() > 1 ? lists.get(0) : List.of();
    String sign = top.isEmpty() ? "" : top.get(top.size() - 1);
    boolean marked =
        (sign.matches("(?i)0|end") || KeyedLists.NOBODY.matcher(sign).matches())
            && lists.stream().anyMatch(list -> list.size() > 2)
            && lists.stream()
                .allMatch(list -> list.size() > 1 && list.indexOf(sign) == list.size() - 1);
    return new EndMark(marked ? sign : "");
  }

  /** A last line such as {@code EOF} fits no shape, and would hide the one above it. */
  public static void refuseAsLastLine(Sample sample) {
    List<Line> lines = sample.lines();
    Line last = lines.get(lines.size() - 1);
    String sign = last.text().strip();
    if (sample.isWhole()
        && sign.matches("(?i)\\W?(?:end|eof)\\W?|-1")
        && lines.stream().filter(line -> line.text().contains(sign)).count() == 1) {
      throw sample.refusal(last, "could be an end mark; delete it");
    }
  }

  List<String> cut(List<String> list, Source source, Line line) {
    if (sign.isEmpty()) {
      return list;
    }
    if (list.isEmpty() || list.indexOf(sign) != list.size() - 1) {
      throw source.error(line.number(), "this list lacks the " + sign + " that ends those above");
    }
    source.notes().guess("with " + sign + " as the end of each list");
    return list.subList(0, list.size() - 1);
  }
}

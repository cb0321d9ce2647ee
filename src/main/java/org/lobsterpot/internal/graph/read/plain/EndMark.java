package org.lobsterpot.internal.graph.read.plain;

import java.util.List;
import java.util.stream.Stream;
import org.lobsterpot.internal.graph.read.source.Fit;
import org.lobsterpot.internal.graph.read.source.KeyedLists;
import org.lobsterpot.internal.graph.read.source.Line;
import org.lobsterpot.internal.graph.read.source.Sample;
import org.lobsterpot.internal.graph.read.source.Source;

/** A sign such as 0 or −1 that ends every list of neighbours. It is empty if there is none. */
public record EndMark(String sign) {
  /** Each list starts with its own vertex. A sign that is all they hold is a star's hub. */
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
    Line last = sample.lines().get(sample.lines().size() - 1);
    String sign = last.text().strip().replaceAll("^[*<.]|[*>.;]$", "");
    if (sample.isWhole()
        && sign.matches("(?i)end|eof|-1|0")
        && LglReader.fit(sample) == Fit.NO
        && Stream.of(sample.head().split("[^\\w-]++")).filter(sign::equals).count() == 1) {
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

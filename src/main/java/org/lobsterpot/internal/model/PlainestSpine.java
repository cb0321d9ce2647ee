package org.lobsterpot.internal.model;

import java.util.Optional;
import java.util.stream.IntStream;

/** The spine of a tree as a member of its plainest class: path, caterpillar or lobster. */
public final class PlainestSpine {
  private PlainestSpine() {}

  /** A path is all spine, a caterpillar all but its leaves, and a lobster keeps its shortest. */
  public static SpinedTree of(Graph graph, SpinedTree shortest) {
    boolean isPath =
        IntStream.range(0, graph.vertices()).allMatch(vertex -> graph.degree(vertex) <= 2);
    Optional<int[]> spine =
        isPath ? Optional.of(fromEndToEnd(graph)) : Recognition.caterpillarSpine(graph);
    return spine.map(vertices -> new SpinedTree(graph, vertices)).orElse(shortest);
  }

  private static int[] fromEndToEnd(Graph path) {
    int[] order = new int[path.vertices()];
    while (path.degree(order[0]) == 2) {
      order[0]++;
    }
    for (int i = 1; i < order.length; i++) {
      int first = path.neighbour(order[i - 1], 0);
      order[i] = i > 1 && first == order[i - 2] ? path.neighbour(order[i - 1], 1) : first;
    }
    return order;
  }
}

package org.lobsterpot.internal.model;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Finds spines by stripping leaves: once for a caterpillar, twice for a lobster. */
final class Recogniser {
  private final Graph graph;

  /** The strippings that each vertex has survived. */
  private final byte[] survived;

  private int strippings;

  private Recogniser(Graph graph) {
    this.graph = graph;
    this.survived = new byte[graph.vertices()];
  }

  static Recognition lobster(Graph graph) {
    Optional<Recognition> notTree = whyNotTree(graph);
    if (notTree.isPresent()) {
      return notTree.get();
    }
    Recogniser tree = new Recogniser(graph);
    tree.strip();
    tree.strip();
    OptionalInt fork = tree.firstRemaining(degree -> degree > 2);
    if (fork.isPresent()) {
      return tree.tooFar(fork.getAsInt());
    }
    int[] spine = tree.remainingPath();
    return new SpinedTree(graph, spine.length > 0 ? spine : new int[] {tree.bestLoneHead()});
  }

  /** The inner vertices of a tree in order, if they form a path; one vertex if there are none. */
  static Optional<int[]> caterpillarSpine(Graph tree) {
    Recogniser stripped = new Recogniser(tree);
    stripped.strip();
    if (stripped.firstRemaining(degree -> degree > 2).isPresent()) {
      return Optional.empty();
    }
    return Optional.of(tree.vertices() > 2 ? stripped.remainingPath() : new int[] {0});
  }

  private static Optional<Recognition> whyNotTree(Graph graph) {
    int[] parents = new int[graph.vertices()];
    Arrays.fill(parents, 1, parents.length, -1);
    int[] queue = new int[graph.vertices()];
    int reached = 1;
    for (int i = 0; i < reached; i++) {
      int vertex = queue[i];
      for (int rank = 0; rank < graph.degree(vertex); rank++) {
        int neighbour = graph.neighbour(vertex, rank);
        if (parents[neighbour] < 0) {
          parents[neighbour] = vertex;
          queue[reached++] = neighbour;
        } else if (neighbour != parents[vertex]) {
          return Optional.of(new Recognition.Cycle(vertex, neighbour));
        }
      }
    }
    for (int vertex = 0; vertex < parents.length; vertex++) {
      if (parents[vertex] < 0) {
        return Optional.of(new Recognition.Components(0, vertex));
      }
    }
    return Optional.empty();
  }

  private void strip() {
    for (int vertex = 0; vertex < survived.length; vertex++) {
      if (survived[vertex] == strippings && remainingDegree(vertex) > 1) {
        survived[vertex]++;
      }
    }
    strippings++;
  }

  private int remainingDegree(int vertex) {
    int degree = 0;
    for (int rank = 0; rank < graph.degree(vertex); rank++) {
      degree += survived[graph.neighbour(vertex, rank)] >= strippings ? 1 : 0;
    }
    return degree;
  }

  private OptionalInt firstRemaining(IntPredicate degree) {
    for (int vertex = 0; vertex < survived.length; vertex++) {
      if (survived[vertex] == strippings && degree.test(remainingDegree(vertex))) {
        return OptionalInt.of(vertex);
      }
    }
    return OptionalInt.empty();
  }

  private int[] remainingPath() {
    IntStream.Builder path = IntStream.builder();
    int previous = -1;
    int vertex = firstRemaining(degree -> degree < 2).orElse(-1);
    while (vertex >= 0) {
      path.add(vertex);
      int next = onward(previous, vertex, strippings);
      previous = vertex;
      vertex = next;
    }
    return path.build().toArray();
  }

  /** A neighbour other than {@code previous} that has survived so many strippings, or −1. */
  private int onward(int previous, int vertex, int rounds) {
    for (int rank = 0; rank < graph.degree(vertex); rank++) {
      int neighbour = graph.neighbour(vertex, rank);
      if (neighbour != previous && survived[neighbour] >= rounds) {
        return neighbour;
      }
    }
    return -1;
  }

  private Recognition tooFar(int fork) {
    int[] tips =
        IntStream.range(0, graph.degree(fork))
            .map(rank -> graph.neighbour(fork, rank))
            .filter(arm -> survived[arm] == 2)
            .limit(3)
            .map(arm -> onward(arm, onward(fork, arm, 1), 0))
            .toArray();
    return new Recognition.TooFar(tips[0], tips[1], tips[2]);
  }

  /**
   * In a tree of diameter 3 or less, the head whose first branch has the most leaves: the lighter
   * of two inner vertices, or else a leaf.
   */
  private int bestLoneHead() {
    int[] inner = IntStream.range(0, survived.length).filter(v -> survived[v] > 0).toArray();
    return switch (inner.length) {
      case 0 -> 0;
      case 1 -> graph.neighbour(inner[0], 0);
      default -> graph.degree(inner[0]) <= graph.degree(inner[1]) ? inner[0] : inner[1];
    };
  }
}

package org.lobsterpot.internal.model;

import java.util.Arrays;

/** An immutable simple undirected graph on the vertices 0 to n − 1, in two packed arrays. */
public final class Graph {
  /** The neighbours of v ascend from {@code start[v]} up to {@code start[v + 1]}. */
  private final int[] start;

  private final int[] neighbours;

  private Graph(int[] start, int[] neighbours) {
    this.start = start;
    this.neighbours = neighbours;
  }

  public int vertices() {
    return start.length - 1;
  }

  public int edges() {
    return start[vertices()] / 2;
  }

  public int degree(int vertex) {
    return start[vertex + 1] - start[vertex];
  }

  /** The neighbour with this rank, from 0 to the degree − 1. */
  public int neighbour(int vertex, int rank) {
    return neighbours[start[vertex] + rank];
  }

  public boolean hasEdge(int one, int other) {
    return Arrays.binarySearch(neighbours, start[one], start[one + 1], other) >= 0;
  }

  /** Collects edges. One that is given twice, either way round, counts once. */
  public static final class Builder {
    private int[] ends = new int[32];
    private int size;

    public void addEdge(int one, int other) {
      if (one == other) {
        throw new IllegalArgumentException("self-loop at vertex " + one);
      }
      if (size == ends.length) {
        ends = Arrays.copyOf(ends, 2 * (size * 3 / 4));
      }
      ends[size++] = one;
      ends[size++] = other;
    }

    public Graph build(int vertices) {
      int[] start = new int[vertices + 1];
      for (int i = 0; i < size; i++) {
        start[ends[i]]++;
      }
      for (int vertex = 1; vertex <= vertices; vertex++) {
        start[vertex] += start[vertex - 1];
      }
      int[] neighbours = new int[size];
      for (int i = 0; i < size; i++) {
        neighbours[--start[ends[i]]] = ends[i ^ 1];
      }
      int kept = 0;
      for (int vertex = 0; vertex < vertices; vertex++) {
        int from = start[vertex];
        Arrays.sort(neighbours, from, start[vertex + 1]);
        start[vertex] = kept;
        for (int i = from; i < start[vertex + 1]; i++) {
          if (i == from || neighbours[i] != neighbours[kept - 1]) {
            neighbours[kept++] = neighbours[i];
          }
        }
      }
      start[vertices] = kept;
      return new Graph(start, neighbours);
    }
  }
}

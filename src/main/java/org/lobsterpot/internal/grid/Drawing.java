package org.lobsterpot.internal.grid;

/** A cell for each vertex of a graph. Only {@link DrawingChecker} says whether it is valid. */
public final class Drawing {
  /** Vertex v is at {@code (coordinates[2v], coordinates[2v + 1])}. */
  private final int[] coordinates;

  private Drawing(int[] coordinates) {
    this.coordinates = coordinates;
  }

  public int vertices() {
    return coordinates.length / 2;
  }

  public Cell cell(int vertex) {
    return new Cell(coordinates[2 * vertex], coordinates[2 * vertex + 1]);
  }

  /** The drawing in which vertex v has the cell that vertex {@code numbers[v]} has here. */
  public Drawing renumbered(int[] numbers) {
    Builder renumbered = new Builder(numbers.length);
    for (int number : numbers) {
      renumbered.add(coordinates[2 * number], coordinates[2 * number + 1]);
    }
    return renumbered.build();
  }

  /** Takes cells in the order of their vertices. */
  public static final class Builder {
    private final int[] coordinates;
    private int size;

    public Builder(int vertices) {
      coordinates = new int[2 * vertices];
    }

    public void add(int a, int b) {
      coordinates[size++] = a;
      coordinates[size++] = b;
    }

    public Drawing build() {
      if (size != coordinates.length) {
        throw new IllegalStateException(
            size / 2 + " of " + coordinates.length / 2 + " vertices placed");
      }
      return new Drawing(coordinates);
    }
  }
}

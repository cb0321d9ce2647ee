package org.lobsterpot.internal.solve;

import java.util.BitSet;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lobsterpot.internal.grid.Box;
import org.lobsterpot.internal.grid.Lattice;
import org.lobsterpot.internal.grid.Layout;
import org.lobsterpot.internal.model.BadInputException;
import org.lobsterpot.internal.model.Graph;

/**
 * The layouts of a graph with named vertices, up to the translations, turns and reflections of the
 * grid: Damaschke 2020, sections 4 and 5. Exponential time; no layout is kept.
 */
public final class Layouts {
  private final Graph graph;
  private final Lattice lattice;
  private final @Nullable Box box;
  private final int longEdges;

  /** Edge e joins {@code ends[2e]} and {@code ends[2e + 1]}. */
  private final int[] ends;

  /**
   * @param box the finite grid that a layout must fit in some orientation, or null for the plane
   * @param longEdges how many edges may be longer than 1
   * @throws BadInputException if nothing keeps the parts of the graph within a finite distance
   */
  public Layouts(Graph graph, Lattice lattice, @Nullable Box box, int longEdges) {
    if (graph.vertices() == 0) {
      throw new BadInputException("a graph without vertices has no layouts");
    }
    if (longEdges < 0) {
      throw new BadInputException("--long-edges must be 0 or more, not " + longEdges);
    }
    this.graph = graph;
    this.lattice = lattice;
    this.box = box;
    this.longEdges = Math.min(longEdges, graph.edges());
    IntStream.Builder pairs = IntStream.builder();
    for (int vertex = 0; vertex < graph.vertices(); vertex++) {
      for (int i = 0; i < graph.degree(vertex) && graph.neighbour(vertex, i) < vertex; i++) {
        pairs.add(graph.neighbour(vertex, i)).add(vertex);
      }
    }
    ends = pairs.build().toArray();
    if (box == null) {
      forEachEdgeSet(this::requireConnectedWithout);
    }
  }

  /** The number of layouts, or {@code most} if there are that many. */
  public long count(long most) {
    return visit(most, search -> true);
  }

  /**
   * Offers at most {@code most} layouts, those with fewer long edges first, until the visitor
   * returns false. Returns how many it offered.
   */
  public long forEach(long most, Predicate<Layout> visitor) {
    return visit(most, search -> visitor.test(search.layout()));
  }

  private long visit(long most, Predicate<LayoutSearch> visitor) {
    if (most == 0 || (box != null && graph.vertices() > box.points())) {
      return 0;
    }
    long[] found = {0};
    forEachEdgeSet(
        stretched -> {
          Forest forest = new Forest(part(stretched, false), 0);
          if (isHopeless(forest)) {
            return true;
          }
          LayoutSearch search = new LayoutSearch(forest, part(stretched, true), lattice, box);
          while (search.advance()) {
            found[0]++;
            if (!visitor.test(search) || found[0] == most) {
              return false;
            }
          }
          return true;
        });
    return found[0];
  }

  private boolean requireConnectedWithout(BitSet stretched) {
    if (new Forest(part(stretched, false), 0).trees() == 1) {
      return true;
    }
    String cause =
        stretched.isEmpty()
            ? "the graph is not connected"
            : "the graph falls apart without " + stretched.cardinality() + " of its edges";
    throw new BadInputException(
        cause + ", so its parts could lie any distance apart; give --within WxH");
  }

  /** Saves trying every layout of the other components around one that has none. */
  private boolean isHopeless(Forest forest) {
    return forest.overcrowding(lattice).isPresent()
        || (lattice == Lattice.SQUARE && forest.hasOddCycle())
        || (forest.trees() > 1
            && forest.components().stream()
                .anyMatch(component -> new Layouts(component, lattice, box, 0).count(1) == 0));
  }

  /** Visits the sets of edges that may be the long ones, by size, until the visitor says false. */
  private void forEachEdgeSet(Predicate<BitSet> visitor) {
    for (int size = 0; size <= longEdges; size++) {
      BitSet edges = new BitSet();
      edges.set(0, size);
      do {
        if (!visitor.test(edges)) {
          return;
        }
      } while (size > 0 && nextOfSameSize(edges));
    }
  }

  /**
   * Raises the top member of the lowest run by one, and moves the rest of the run to the bottom.
   */
  private boolean nextOfSameSize(BitSet edges) {
    int start = edges.nextSetBit(0);
    int end = edges.nextClearBit(start);
    edges.clear(start, end);
    edges.set(end);
    edges.set(0, end - start - 1);
    return end < graph.edges();
  }

  /** The graph with only the edges inside, or only those outside, a set. */
  private Graph part(BitSet edges, boolean inside) {
    Graph.Builder part = new Graph.Builder();
    for (int edge = 0; edge < graph.edges(); edge++) {
      if (edges.get(edge) == inside) {
        part.addEdge(ends[2 * edge], ends[2 * edge + 1]);
      }
    }
    return part.build(graph.vertices());
  }
}

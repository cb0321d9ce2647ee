package org.lobsterpot.internal.space;

import java.util.ArrayList;
import java.util.List;

/** Cuts an experiment's share of one spine length into slices that are disjoint and cover it. */
public sealed interface Planner permits PrefixPlanner, SamplePlanner {
  static Planner of(Experiment experiment, int spine) {
    return experiment.space() == Space.SAMPLE
        ? new SamplePlanner(experiment, spine)
        : new PrefixPlanner(experiment, spine);
  }

  /** All that the experiment's prefix and shard take in. */
  Slice whole();

  /** About how many rows that is, obstructions aside. */
  double rows();

  /** Its work, in units of one row. */
  double work();

  /** The bound that lies a fraction of the way through the work, from 0 to 1. */
  String boundAt(double fraction);

  /** At most {@code count} slices of about equal work, in order; fewer only in a tiny space. */
  default List<Slice> cut(int count) {
    Slice whole = whole();
    List<Slice> slices = new ArrayList<>();
    String from = whole.from();
    for (int i = 1; i < count; i++) {
      String until = boundAt((double) i / count);
      slices.add(new Slice(whole.spine(), from, until));
      from = until;
    }
    slices.add(new Slice(whole.spine(), from, whole.until()));
    slices.removeIf(Slice::isEmpty);
    return slices;
  }
}

package org.lobsterpot.internal.space;

import org.lobsterpot.internal.model.Lobster;

/** Plans {@code complete} and {@code thesis} by ranges of identifiers. */
final class PrefixPlanner implements Planner {
  /** What a prefix costs, in rows. Shards depend on this value, so it is part of the format. */
  private static final double PREFIX_COST = 3;

  /** The same when rows are only counted, which makes them far cheaper. */
  private static final double BULK_PREFIX_COST = 20;

  private final Experiment experiment;
  private final int spine;
  private final Ruler ruler;
  private final Slice whole;
  private final double start;
  private final double work;

  PrefixPlanner(Experiment experiment, int spine) {
    this.experiment = experiment;
    this.spine = spine;
    ruler = ruler(experiment, spine, experiment.countsInBulk() ? BULK_PREFIX_COST : PREFIX_COST);
    Shard shard = experiment.shard();
    whole =
        share(
            experiment.countsInBulk() && shard.count() > 1
                ? ruler(experiment, spine, PREFIX_COST)
                : ruler,
            spine,
            shard);
    start = ruler.positionOf(whole.from());
    work = Math.max(0, ruler.positionOf(whole.until()) - start);
  }

  private static Ruler ruler(Experiment experiment, int spine, double prefixCost) {
    int[] root =
        experiment.prefix() == null ? new int[0] : Lobster.parse(experiment.prefix()).sections();
    return new Ruler(new SubtreeSizes(experiment.space(), spine, prefixCost), root, spine);
  }

  private static Slice share(Ruler ruler, int spine, Shard shard) {
    double each = ruler.total() / shard.count();
    int next = shard.index() + 1;
    return new Slice(
        spine,
        shard.index() == 0 ? ruler.start() : ruler.identifierAt(each * shard.index()),
        next == shard.count() ? ruler.end() : ruler.identifierAt(each * next));
  }

  @Override
  public Slice whole() {
    return whole;
  }

  @Override
  public double rows() {
    Ruler rows = ruler(experiment, spine, 0);
    return Math.max(0, rows.positionOf(whole.until()) - rows.positionOf(whole.from()));
  }

  @Override
  public double work() {
    return work;
  }

  @Override
  public String boundAt(double fraction) {
    Lobster bound = Lobster.parse(ruler.identifierAt(start + fraction * work));
    // Rounding must not carry a bound outside the shard.
    if (bound.compareTo(Lobster.parse(whole.from())) < 0) {
      return whole.from();
    }
    String until = whole.until();
    return until != null && bound.compareTo(Lobster.parse(until)) > 0 ? until : bound.toString();
  }
}

package org.copula4j.engine.margin.law;

/** The multiples of a step, each as the double nearest to its decimal: 3 times 0.1 is 0.3. */
public record Lattice(double step) {
  public static final Lattice WHOLE = new Lattice(1);

  /** Returns the multiple with a whole or half index. */
  public double at(double index) {
    double inverse = Math.rint(1 / step);
    return (1 / inverse == step ? index / inverse : index * step) + 0.0;
  }

  /** Returns the index of the greatest multiple that is at most x. */
  public double floor(double x) {
    double nearest = Math.rint(x / step);
    return at(nearest) <= x ? nearest : nearest - 1;
  }

  public boolean holds(double x) {
    return Double.isFinite(x) && at(Math.rint(x / step)) == x;
  }

  /** Returns the multiple nearest to x, and the lower one of two. */
  public double nearest(double x) {
    double below = floor(x);
    return at(x <= at(below + 0.5) ? below : below + 1);
  }

  /** Returns the greatest number that rounds to at most x. */
  public double edgeAbove(double x) {
    return at(floor(x) + 0.5);
  }
}

package org.copula4j.engine.commons;

import org.apache.commons.math3.distribution.IntegerDistribution;
import org.apache.commons.math3.distribution.RealDistribution;
import org.apache.commons.math3.random.RandomVectorGenerator;
import org.copula4j.api.Simulation;
import org.copula4j.engine.margin.Margin;

/** Uses distributions of Commons Math as margins, and models as its generators of vectors. */
@SuppressWarnings("exports") // Only those who call this class should have to read Commons Math.
public final class CommonsMath {
  private CommonsMath() {}

  /**
   * Returns a distribution as a margin. Its quantiles are the distribution's own, which Commons
   * Math often finds by a search, to an absolute 1e-9; a built-in margin is faster and more exact.
   *
   * @param distribution continuous, or discrete as an {@code EnumeratedRealDistribution} is. Its
   *     random generator is not used
   * @return a margin that is serializable if the distribution is; a model file cannot hold it
   */
  public static Margin margin(RealDistribution distribution) {
    return new RealMargin(distribution);
  }

  /**
   * Returns a distribution of whole numbers as a discrete margin.
   *
   * @return a margin that is serializable if the distribution is; a model file cannot hold it
   */
  public static Margin margin(IntegerDistribution distribution) {
    return new IntegerMargin(distribution);
  }

  /**
   * Returns a generator that hands out the rows of a simulation in order. It is not thread-safe.
   *
   * @param simulation of a copula, or of a joint distribution on its original scale
   */
  public static RandomVectorGenerator generator(Simulation simulation) {
    return simulation.stream(Long.MAX_VALUE).iterator()::next;
  }
}

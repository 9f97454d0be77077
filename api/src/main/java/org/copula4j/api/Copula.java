package org.copula4j.api;

import java.io.Serializable;
import java.util.random.RandomGenerator;

/**
 * A distribution on the unit cube with uniform margins. Immutable and thread-safe. Its {@code
 * toString} is model text that parses back to an equal copula.
 *
 * <p>Its serial form is its text, which is read with the plugins on the class path or module path.
 *
 * <p>A method that takes a point throws {@link CopulaException} unless the point has {@link
 * #dimension} coordinates in [0, 1]. Variables are numbered from 0. Only the engine implements this
 * interface, and it may gain methods.
 */
public interface Copula extends Serializable {
  /** Returns the number of variables. */
  int dimension();

  /** Returns how the model is known to be a copula; never {@code REFUTED}. */
  Validity validity();

  /** Returns C(u) = P(U &le; u). */
  default double cdf(double... u) {
    return cdfEstimate(u).value();
  }

  /** Returns C(u) with its error, which matters where C is a numerical integral. */
  Estimate cdfEstimate(double... u);

  /** Returns the joint survival function P(U &gt; u). */
  double survival(double... u);

  /**
   * Returns the logarithm of the density. On the boundary it is the limit along the line on which
   * every coordinate that is 0 or 1 moves inward at the same speed; that limit may be infinite.
   *
   * @throws CopulaException if the copula has a singular part
   */
  double logDensity(double... u);

  /** Returns the density; see {@link #logDensity}. */
  default double density(double... u) {
    return StrictMath.exp(logDensity(u));
  }

  /**
   * Returns the log-density of each row, by the SIMD path.
   *
   * @param points on the unit scale, with one column for each variable
   * @throws CopulaException if the copula has a singular part, or a row is no point of its cube
   */
  double[] logDensities(Sample points, Execution execution);

  /** Returns the sum of the rows' log-densities, by the SIMD path. */
  double logLikelihood(Sample points, Execution execution);

  /** Returns the sum of the rows' log-densities, on all cores. */
  default double logLikelihood(Sample points) {
    return logLikelihood(points, Execution.parallel());
  }

  /**
   * Returns the Rosenblatt transform: element k is the conditional cdf of variable k at u[k], given
   * that the variables before it equal theirs.
   */
  double[] rosenblatt(double... u);

  /** Returns the Rosenblatt transform of each row, by the SIMD path. An error names the row. */
  Sample rosenblatt(Sample points, Execution execution);

  /** Returns the point whose Rosenblatt transform is z; a generalised inverse where it jumps. */
  double[] inverseRosenblatt(double... z);

  /** Returns the inverse Rosenblatt transform of each row, by the SIMD path. */
  Sample inverseRosenblatt(Sample points, Execution execution);

  /**
   * Returns the copula of some of the variables.
   *
   * @param variables two or more distinct ones, from 0, in the order that the result gives them
   */
  Copula margin(int... variables);

  /**
   * Returns a measure of the dependence between two variables; 1 for a variable with itself.
   *
   * @throws CopulaException if a variable is not from 0 to {@link #dimension} - 1
   */
  double measure(Measure measure, int first, int second);

  /** Returns the probability that the density does not account for. */
  double singularMass();

  /** Returns the random rows of a seed. All values lie strictly between 0 and 1. */
  Simulation simulation(long seed);

  /**
   * Returns fresh random rows. They are as independent of other calls' rows as those of two seeds.
   *
   * @param random gives one {@code nextLong}, which is the seed, and is not kept
   */
  default Simulation simulation(RandomGenerator random) {
    return simulation(random.nextLong());
  }

  /**
   * Draws rows, on all cores.
   *
   * @return the first rows of {@link #simulation(long)}, so a shorter sample starts a longer one
   * @throws CopulaException if the count is negative, or the rows would fill the heap
   */
  default Sample sample(int rows, long seed) {
    return simulation(seed).take(rows, Execution.parallel());
  }

  /**
   * Draws fresh rows, on all cores. Rows are made in blocks, so draw many at once.
   *
   * @param random gives one {@code nextLong}, which is the seed, and is not kept
   */
  default Sample sample(int rows, RandomGenerator random) {
    return sample(rows, random.nextLong());
  }
}

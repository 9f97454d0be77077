package org.copula4j.engine.gof;

import java.util.List;
import java.util.OptionalInt;
import org.copula4j.api.Copula;

/**
 * The outcome of a {@link Study}. Means, variances and rates are over the replicates that did not
 * fail; variances divide by their number less 1. Only the engine implements this interface, and it
 * may gain methods.
 */
public interface StudyResult {
  /** Returns the test. */
  GoodnessOfFit test();

  /** Returns the model that the samples came from. */
  Copula truth();

  /** Returns the number of rows in each sample. */
  int rows();

  /** Returns all replicates in order, the failed ones too. */
  List<Replicate> replicates();

  /** Returns the statistic of each replicate that did not fail, in order. */
  double[] statistics();

  /** Returns the degrees of freedom, if the statistic has a chi-square law in large samples. */
  OptionalInt degreesOfFreedom();

  /** Returns the mean of the statistics. */
  double meanStatistic();

  /** Returns the variance of the statistics; it is infinite if one of them is. */
  double varianceOfStatistic();

  /** Returns the names of the fitted parameters, in the order of the unknowns. */
  List<String> parameterNames();

  /** Returns the mean of each parameter's estimates. */
  double[] meanParameters();

  /** Returns the variance of each parameter's estimates. */
  double[] varianceOfParameters();

  /**
   * Returns the true value of each parameter; none unless the hypothesis is the truth with
   * unknowns.
   */
  double[] trueParameters();

  /**
   * Returns, for each of the {@link #trueParameters}, the share of samples whose estimate lies
   * within 1.96 standard errors of it. An estimate without a standard error counts as a miss.
   */
  double[] coverage();

  /** Returns the share of p-values at or below a level in (0, 1). */
  double rejectionRate(double level);

  /** Returns the Monte Carlo standard error of {@link #rejectionRate}. */
  default double rejectionStandardError(double level) {
    double rate = rejectionRate(level);
    return Math.sqrt(rate * (1 - rate) / statistics().length);
  }

  /** Returns what a reader should know: failed replicates, and the notes on the first sample. */
  List<String> notes();

  /** Returns the reasons not to trust the figures; none if all is well. */
  List<String> warnings();
}

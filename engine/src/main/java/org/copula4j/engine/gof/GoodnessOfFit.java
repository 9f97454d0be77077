package org.copula4j.engine.gof;

import java.util.List;
import java.util.OptionalInt;
import org.copula4j.api.Copula;
import org.copula4j.api.Execution;
import org.copula4j.engine.data.PseudoObservations;
import org.copula4j.engine.fit.Estimator;
import org.copula4j.engine.fit.Method;

/**
 * A test of the hypothesis that data comes from a model, which may have unknowns. Immutable and
 * thread-safe. Only the engine implements this interface, and it may gain methods.
 *
 * <p>The p-value comes from the chi-square law where that law holds, and else from a parametric
 * bootstrap whose samples are tied, censored and missing as the data is. Whole weights equal
 * repeated rows.
 */
public interface GoodnessOfFit {
  /** Returns the size of a bootstrap unless another is chosen: 1,000. */
  static int defaultReplicates() {
    return 1000;
  }

  /** Returns the most replicates in one bootstrap or study; a later release may allow more. */
  static int maxReplicates() {
    return 10_000_000;
  }

  /** Returns the kind of test. */
  TestKind kind();

  /** Returns the hypothesis, and how its unknowns are fitted. */
  Estimator estimator();

  /** Returns the grid's number of cells along the first variable and along the second. */
  List<Integer> grid();

  /** Returns the size of the bootstrap, if one was chosen. */
  OptionalInt replicates();

  /** Returns a copy that fits by a method. */
  GoodnessOfFit using(Method method);

  /** Returns a copy whose statistic and estimator count on this grid, in place of 10 x 10 cells. */
  GoodnessOfFit onGrid(int firstCells, int secondCells);

  /** Returns a copy that takes a bootstrap of this size, even where the chi-square law holds. */
  GoodnessOfFit withReplicates(int replicates);

  /** Returns a copy that runs as given, in place of on all cores. It reports in replicates. */
  GoodnessOfFit on(Execution execution);

  /** Returns whether the test of this data takes a bootstrap, and so depends on the seed. */
  boolean usesBootstrap(PseudoObservations data);

  /**
   * Fits the model and tests it.
   *
   * @throws org.copula4j.api.CopulaException if the model, the method or the test does not suit the
   *     data, or most replicates fail
   */
  TestResult test(PseudoObservations data, long seed);

  /** Fits the model, and returns its bootstrap, to be run in parts and to any size. */
  Experiment<TestResult> bootstrap(PseudoObservations data, long seed);

  /** Returns the study that applies this test to samples of so many rows from a true model. */
  Study study(Copula truth, int rows, long seed);
}

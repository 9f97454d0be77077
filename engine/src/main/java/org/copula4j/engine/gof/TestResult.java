package org.copula4j.engine.gof;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.copula4j.api.Copula;
import org.copula4j.engine.fit.Fit;

/** The outcome of a test. Only the engine implements this interface, and it may gain methods. */
public interface TestResult {
  /** Returns the kind of test. */
  TestKind kind();

  /** Returns the copula that was tested, with its unknowns fitted. */
  Copula copula();

  /** Returns the fit, unless the model has no unknowns. */
  Optional<Fit> fit();

  /** Returns the statistic; that of chi-square is infinite if a row lies in an impossible cell. */
  double statistic();

  /** Returns the degrees of freedom, if the statistic has a chi-square law in large samples. */
  OptionalInt degreesOfFreedom();

  /**
   * Returns the p-value. That of a bootstrap of N replicates is (1 + k) / (1 + N), where k of them
   * reached the statistic or failed.
   */
  double pValue();

  /** Returns the bootstrap's replicates in order; none if the chi-square law gave the p-value. */
  List<Replicate> replicates();

  /** Returns what a reader should know: ties, small expected counts, failed replicates. */
  List<String> notes();

  /** Returns the reasons to distrust the test or its fit; none if all is well. */
  List<String> warnings();
}

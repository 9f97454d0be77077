package org.copula4j.engine.gof;

import org.copula4j.api.Copula;

/**
 * A test applied to many samples from a true model. Its rate of rejection is the test's level if
 * the hypothesis holds the true model, and else its power. Only the engine implements this
 * interface, and it may gain methods.
 */
public interface Study extends Experiment<StudyResult> {
  /** Returns the test. */
  GoodnessOfFit test();

  /** Returns the model that the samples come from. */
  Copula truth();

  /** Returns the number of rows in each sample. */
  int rows();

  /** Returns the seed. */
  long seed();

  /** Returns whether the samples are ranked before they are tested. */
  boolean isRanked();

  /** Returns a copy that tests the samples as they are, in place of their ranks. */
  Study withKnownMargins();

  /** Returns what becomes of the samples before they are tested. */
  Coarsening coarsening();

  /** Returns a copy whose samples are tied, censored or given gaps before they are tested. */
  Study coarsened(Coarsening coarsening);
}

package org.copula4j.engine.gof;

/**
 * A test applied to many samples from a true model. Its rate of rejection is the test's level if
 * the hypothesis holds the true model, and else its power.
 */
public interface Study extends Experiment<StudyResult> {
  /** Returns a copy that tests the samples as they are, in place of their ranks. */
  Study withKnownMargins();
}

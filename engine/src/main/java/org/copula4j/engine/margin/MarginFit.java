package org.copula4j.engine.margin;

import java.util.OptionalDouble;

/** A margin fitted to one column of data. Immutable. */
public final class MarginFit {
  private final Margin margin;
  private final int freeParameters;
  private final OptionalDouble logLikelihood;

  MarginFit(Margin margin, int freeParameters, OptionalDouble logLikelihood) {
    this.margin = margin;
    this.freeParameters = freeParameters;
    this.logLikelihood = logLikelihood;
  }

  /** Returns the fitted margin. */
  public Margin margin() {
    return margin;
  }

  /** Returns k, the number of parameters that were estimated. */
  public int freeParameters() {
    return freeParameters;
  }

  /** Returns the log-likelihood; an empirical margin has none. */
  public OptionalDouble logLikelihood() {
    return logLikelihood;
  }

  /** Returns Akaike's criterion, 2k - 2 ln L; an empirical margin has none. */
  public OptionalDouble aic() {
    return logLikelihood.stream().map(value -> 2.0 * freeParameters - 2 * value).findFirst();
  }

  @Override
  public String toString() {
    return margin.toString();
  }
}

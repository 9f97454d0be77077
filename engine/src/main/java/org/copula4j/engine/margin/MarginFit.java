package org.copula4j.engine.margin;

import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;

/** A margin fitted to one column of data. Immutable. */
public final class MarginFit {
  private final Margin margin;
  private final int freeParameters;
  private final OptionalDouble logLikelihood;

  /** The probability that an empirical margin had no exact value for. */
  private final double unplaced;

  MarginFit(Margin margin, int freeParameters, OptionalDouble logLikelihood, double unplaced) {
    this.unplaced = unplaced;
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

  /** Returns the reasons to distrust this margin; none if all is well. */
  public List<String> warnings() {
    return unplaced < 1e-9
        ? List.of()
        : List.of(
            String.format(
                Locale.ROOT,
                "%.3g%% of the probability is censored beyond all exact values; the empirical margin puts it at"
                    + " the outermost recorded value, which understates that tail; fit a parametric margin",
                100 * unplaced));
  }

  @Override
  public String toString() {
    return margin.toString();
  }
}

package org.copula4j.engine.gof;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.apache.commons.math3.util.MathArrays;
import org.copula4j.api.CopulaException;
import org.copula4j.api.Execution;
import org.copula4j.engine.data.PseudoObservations;
import org.copula4j.engine.data.steps.DataSteps;
import org.copula4j.engine.fit.Fit;
import org.copula4j.engine.fit.Method;
import org.copula4j.engine.fit.criteria.Scoring;
import org.copula4j.engine.fit.errors.RowInfluence;
import org.copula4j.engine.model.Model;
import org.copula4j.engine.model.assembly.BuiltCopula;
import org.copula4j.engine.model.boxes.BoxLikelihood;
import org.copula4j.engine.model.boxes.Boxes;
import org.copula4j.kernels.NormalLaw;

/**
 * Vuong's test of whether two fitted models are equally close to the truth, which need be neither.
 * The difference of the log-likelihoods is corrected as in the AIC, and its standard error allows
 * for the estimated margins (Chen and Fan). Immutable.
 */
public final class VuongTest {
  private static final double LEVEL_OF_OVERLAP = 0.95;

  /** Fits that differ by less than this differ by what their searches left open. */
  private static final double NEGLIGIBLE = 0.1;

  private final double difference;
  private final double standardError;
  private final List<String> warnings;

  private VuongTest(double difference, double standardError, List<String> warnings) {
    this.difference = difference;
    this.standardError = standardError;
    this.warnings = List.copyOf(warnings);
  }

  /**
   * Compares two fits to the same data.
   *
   * @throws CopulaException if their data or their likelihoods differ in kind, or a likelihood is
   *     not finite or has no maximum
   */
  public static VuongTest of(Fit first, Fit second) {
    PseudoObservations data = first.data();
    Scoring scoring = Scoring.of(first.estimator().method(), data);
    requireComparable(first, second, scoring);
    Boxes boxes = scoring.boxes(data);
    BoxLikelihood one = BoxLikelihood.of(BuiltCopula.of(first.copula()).model());
    BoxLikelihood other = BoxLikelihood.of(BuiltCopula.of(second.copula()).model());
    Function<Boxes, double[]> ratios =
        rows ->
            MathArrays.ebeSubtract(
                one.each(rows, Execution.sequential()).logs,
                other.each(rows, Execution.sequential()).logs);
    double variance = sumOfSquares(new RowInfluence(data, boxes).on(List.of(ratios))[0], data);
    if (!Double.isFinite(variance)) {
      throw new CopulaException(
          "a row lies on the edge of a model's support, so Vuong's test has no standard error; compare by cross-validation");
    }
    List<String> warnings = new ArrayList<>();
    // Where both models are one copula at their best, this sum is about chi-square, and small.
    double parameters = Math.max(1, first.effectiveParameters() + second.effectiveParameters());
    if (sumOfSquares(ratios.apply(boxes), data)
        < new ChiSquaredDistribution(null, parameters)
            .inverseCumulativeProbability(LEVEL_OF_OVERLAP)) {
      warnings.add(
          "the two fits differ by no more than chance, as when one model holds the other, so the p-value of Vuong's test is only rough; prefer the simpler");
    }
    if (Stream.of(first, second)
        .map(fit -> fit.estimator().method())
        .anyMatch(method -> method != Method.MPL && method != Method.INTERVAL)) {
      warnings.add(
          "Vuong's test leaves out the error of estimates that do not maximise the likelihood; use the method mpl or interval");
    }
    return new VuongTest((second.aic() - first.aic()) / 2, Math.sqrt(variance), warnings);
  }

  private static void requireComparable(Fit first, Fit second, Scoring scoring) {
    PseudoObservations data = first.data();
    if (!haveSameRows(data, second.data())) {
      throw new CopulaException(
          "Vuong's test compares two fits to the same data; fit both to one table");
    } else if (scoring != Scoring.of(second.estimator().method(), data)) {
      throw new CopulaException(
          "one fit takes ties as points and the other as intervals; fit both by one method");
    } else if (DataSteps.isCensoredOnBothSides(data)) {
      throw new CopulaException(
          "Vuong's test cannot allow for a column that is censored on both sides; compare by cross-validation");
    }
    for (Fit fit : List.of(first, second)) {
      if (fit.rows() != Math.round(data.totalWeight())) {
        throw new CopulaException("Vuong's test needs all rows in one place; fit a subsample");
      } else if (!Double.isFinite(fit.logLikelihood()) || fit.whyNoMaximum().isPresent()) {
        throw new CopulaException(
            "the likelihood of "
                + Model.abbreviate(fit.estimator())
                + " has no finite maximum, so Vuong's test does not apply; test its fit instead");
      }
    }
  }

  private static boolean haveSameRows(PseudoObservations one, PseudoObservations other) {
    return one.points().equals(other.points())
        && IntStream.range(0, one.size())
            .allMatch(
                i ->
                    one.weight(i) == other.weight(i)
                        && IntStream.range(0, one.dimension())
                            .allMatch(j -> one.kind(i, j) == other.kind(i, j)));
  }

  private static double sumOfSquares(double[] values, PseudoObservations data) {
    double mean = 0;
    for (int i = 0; i < values.length; i++) {
      mean += data.weight(i) * values[i] / data.totalWeight();
    }
    double sum = 0;
    for (int i = 0; i < values.length; i++) {
      sum += data.weight(i) * (values[i] - mean) * (values[i] - mean);
    }
    return sum;
  }

  /**
   * Returns the first log-likelihood less the second, each less its number of parameters: half the
   * gap in AIC.
   */
  public double difference() {
    return difference;
  }

  /** Returns the standard error of the {@link #difference}. */
  public double standardError() {
    return standardError;
  }

  /**
   * Returns the difference in standard errors, which favours the first model if positive. It is 0
   * for two fits of one density.
   */
  public double statistic() {
    return standardError < NEGLIGIBLE ? 0 : difference / standardError;
  }

  /** Returns the two-sided p-value. */
  public double pValue() {
    return 2 * NormalLaw.cdf(-Math.abs(statistic()));
  }

  /** Returns the reasons to distrust the p-value, beyond the warnings of the two fits. */
  public List<String> warnings() {
    return warnings;
  }

  @Override
  public String toString() {
    return "z = " + statistic() + ", p = " + pValue();
  }
}

package org.copula4j.engine.gof.bootstrap;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.copula4j.api.Copula;
import org.copula4j.api.CopulaException;
import org.copula4j.engine.fit.FittedParameter;
import org.copula4j.engine.fit.estimator.Refit;
import org.copula4j.engine.gof.GoodnessOfFit;
import org.copula4j.engine.gof.Replicate;
import org.copula4j.engine.gof.StudyResult;
import org.copula4j.engine.gof.TestResult;

/**
 * The engine's {@link StudyResult}.
 *
 * @param good the replicates that did not fail
 * @param first the whole result of the first of them
 */
record StudySummary(
    SimulationStudy study, List<Replicate> replicates, List<Replicate> good, TestResult first)
    implements StudyResult {
  /** Leaving out this share of the samples can move a rate of rejection by as much. */
  private static final double MANY_FAILURES = 0.01;

  private static final double NORMAL_QUANTILE = 1.959964;

  @Override
  public GoodnessOfFit test() {
    return study.test();
  }

  @Override
  public Copula truth() {
    return study.truth();
  }

  @Override
  public int rows() {
    return study.rows();
  }

  @Override
  public double[] statistics() {
    return good.stream().mapToDouble(replicate -> replicate.statistic().orElseThrow()).toArray();
  }

  @Override
  public OptionalInt degreesOfFreedom() {
    return first.degreesOfFreedom();
  }

  @Override
  public double meanStatistic() {
    return Arrays.stream(statistics()).average().orElseThrow();
  }

  @Override
  public double varianceOfStatistic() {
    double mean = meanStatistic();
    return Double.isInfinite(mean) ? mean : StatUtils.variance(statistics(), mean);
  }

  @Override
  public List<String> parameterNames() {
    // Where each replicate finds a tree of its own, their parameters have nothing in common.
    int count = good.get(0).estimates().length;
    boolean alike = !Refit.searchesTree(test().estimator()) && count > 0;
    return alike
        ? first.fit().orElseThrow().parameters().stream().map(FittedParameter::name).toList()
        : List.of();
  }

  @Override
  public double[] meanParameters() {
    return perParameter(StatUtils::mean);
  }

  @Override
  public double[] varianceOfParameters() {
    return perParameter(StatUtils::variance);
  }

  @Override
  public double[] trueParameters() {
    return study.trueParameters();
  }

  @Override
  public double[] coverage() {
    double[] truth = trueParameters();
    double[] shares = new double[truth.length];
    Arrays.setAll(
        shares,
        k ->
            (double)
                    good.stream()
                        .filter(
                            r ->
                                Math.abs(r.estimates()[k] - truth[k])
                                    < NORMAL_QUANTILE * ((ReplicateResult) r).errors[k])
                        .count()
                / good.size());
    return shares;
  }

  private double[] perParameter(ToDoubleFunction<double[]> summary) {
    List<double[]> estimates = good.stream().map(Replicate::estimates).toList();
    return IntStream.range(0, parameterNames().size())
        .mapToObj(k -> estimates.stream().mapToDouble(values -> values[k]).toArray())
        .mapToDouble(summary)
        .toArray();
  }

  @Override
  public double rejectionRate(double level) {
    if (!(level > 0 && level < 1)) {
      throw new CopulaException("a level must lie strictly between 0 and 1, but is " + level);
    }
    return (double) good.stream().filter(r -> r.pValue().orElseThrow() <= level).count()
        / good.size();
  }

  @Override
  public List<String> notes() {
    return Stream.concat(
            Replicates.failures(replicates)
                .map(text -> text + "; the figures leave them out")
                .stream(),
            first.notes().stream().map(note -> "in the first sample, " + note))
        .toList();
  }

  @Override
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    int failed = replicates.size() - good.size();
    if (failed > MANY_FAILURES * replicates.size()) {
      warnings.add(
          failed
              + " of "
              + replicates.size()
              + " samples failed, and the others may not be typical; take more rows, or a simpler model");
    }
    first.warnings().forEach(warning -> warnings.add("in the first sample, " + warning));
    return List.copyOf(warnings);
  }

  @Override
  public String toString() {
    return test() + " on " + replicates.size() + " samples of " + truth();
  }
}

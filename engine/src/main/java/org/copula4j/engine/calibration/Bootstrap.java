package org.copula4j.engine.calibration;

import com.google.common.base.Preconditions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.copula4j.api.CopulaException;
import org.copula4j.api.Execution;
import org.copula4j.engine.joint.JointDistribution;
import org.copula4j.engine.numerics.tasks.Tasks;
import org.copula4j.kernels.RandomStream;
import org.copula4j.spi.Interval;

/**
 * How much some figures of a fitted model would vary with the data. Each replicate draws the
 * table's observations with replacement, with their censoring and gaps, fits margins and copula
 * anew, and computes the figures. After a filter it draws days of residuals, and fits the filter
 * anew too. A vine keeps its trees and families. Figures are numbered from 0. Immutable; the
 * results do not depend on the execution.
 *
 * <pre>{@code
 * Bootstrap bootstrap = Bootstrap.of(fit,
 *     joint -> new double[] {Portfolio.of(joint).risk(100_000, 1, 0.99).valueAtRisk()},
 *     200, 1, Execution.parallel());
 * Interval valueAtRisk = bootstrap.interval(0, 0.95);
 * }</pre>
 */
public final class Bootstrap {
  private static final int LEAST_REPLICATES = 20;
  private static final int MOST_REPLICATES = 1_000_000;

  /** Keeps these random streams apart from those of a simulation with the same seed. */
  private static final long FIRST_STREAM = 1L << 62;

  private final double[] estimates;
  private final List<double[]> replicates;
  private final List<String> failures;

  private Bootstrap(double[] estimates, List<double[]> replicates, List<String> failures) {
    this.estimates = estimates;
    this.replicates = replicates;
    this.failures = failures;
  }

  /**
   * Runs a bootstrap. No replicate's model is kept, so the memory does not grow with their number.
   *
   * @param figures computes equally many numbers, none NaN, of any model, on any thread. If it
   *     simulates, one seed for all models keeps most of that noise out of the intervals
   * @param replicates at least 20; 200 or more suit a 95% interval
   * @param execution runs the replicates side by side, and hears of progress in replicates
   * @throws CopulaException if the figures fail for the fitted model, or for over half of the
   *     replicates
   */
  public static Bootstrap of(
      JointFit fit,
      Function<JointDistribution, double[]> figures,
      int replicates,
      long seed,
      Execution execution) {
    if (replicates < LEAST_REPLICATES) {
      throw new CopulaException(
          "a bootstrap needs at least " + LEAST_REPLICATES + " replicates, but got " + replicates);
    } else if (replicates > MOST_REPLICATES) {
      throw new CopulaException(
          "a bootstrap takes at most " + MOST_REPLICATES + " replicates, but got " + replicates);
    }
    double[] estimates = defined(figures.apply(fit.distribution()));
    JointEstimator refit =
        fit.estimator()
            .withCopula(
                fit.copula()
                    .estimator()
                    .startingFrom(fit.copula())
                    .on(Execution.sequential().cancelledWhen(execution::isCancelled)));
    Resampler resampler = new Resampler(fit.table());
    List<double[]> results = new ArrayList<>();
    List<String> failures = new ArrayList<>();
    Tasks.<Runnable>inOrder(
        execution,
        replicates,
        index -> {
          try {
            FitInput table = resampler.draw(RandomStream.of(seed, FIRST_STREAM + index));
            double[] values = defined(figures.apply(refit.fit(table).distribution()));
            Preconditions.checkArgument(
                values.length == estimates.length, "the number of figures varies");
            return () -> results.add(values);
          } catch (CopulaException e) {
            return () -> failures.add(String.valueOf(e.getMessage()));
          }
        },
        Runnable::run);
    Bootstrap bootstrap = new Bootstrap(estimates, results, failures);
    if (failures.size() > results.size()) {
      throw new CopulaException(bootstrap.failed());
    }
    return bootstrap;
  }

  private static double[] defined(double[] figures) {
    if (Arrays.stream(figures).anyMatch(Double::isNaN)) {
      throw new CopulaException("a figure is NaN");
    }
    return figures.clone();
  }

  /** Returns the number of replicates that succeeded. */
  public int replicates() {
    return replicates.size();
  }

  /** Returns a figure of the fitted model itself. */
  public double estimate(int figure) {
    return estimates[figure];
  }

  /** Returns a figure of each replicate that succeeded. */
  public double[] values(int figure) {
    return replicates.stream().mapToDouble(values -> values[figure]).toArray();
  }

  /**
   * Returns the percentile interval of a figure. An end is infinite if enough replicates are.
   *
   * @param confidence strictly between 0 and 1, such as 0.95
   * @throws CopulaException if there are too few replicates to leave one beyond each end
   */
  public Interval interval(int figure, double confidence) {
    if (!(confidence > 0 && confidence < 1)) {
      throw new CopulaException(
          "the confidence must lie strictly between 0 and 1, but is " + confidence);
    }
    double[] sorted = values(figure);
    Arrays.sort(sorted);
    int rank = (int) ((sorted.length + 1) * (1 - confidence) / 2 + 1e-9);
    if (rank < 1) {
      throw new CopulaException(
          "an interval of confidence "
              + confidence
              + " needs at least "
              + (long) Math.ceil(2 / (1 - confidence) - 1 - 1e-6)
              + " replicates, but there are "
              + sorted.length);
    }
    return Interval.closed(sorted[rank - 1], sorted[sorted.length - rank]);
  }

  /** Returns the reasons to distrust the intervals; none if all is well. */
  public List<String> warnings() {
    return failures.isEmpty()
        ? List.of()
        : List.of("the intervals may be too narrow, as " + failed());
  }

  private String failed() {
    return failures.size()
        + " of "
        + (failures.size() + replicates.size())
        + " replicates failed, the first because "
        + failures.get(0);
  }

  @Override
  public String toString() {
    return replicates() + " replicates of " + estimates.length + " figures";
  }
}

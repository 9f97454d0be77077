package org.copula4j.engine.fit.errors;

import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import org.copula4j.api.Execution;
import org.copula4j.engine.data.PseudoObservations;
import org.copula4j.engine.fit.criteria.Criterion;
import org.copula4j.engine.fit.criteria.MatrixRefits;
import org.copula4j.engine.fit.unknowns.Problem;
import org.copula4j.engine.numerics.optimise.Optimum;
import org.copula4j.engine.numerics.tasks.Tasks;
import org.copula4j.kernels.RandomStream;

/**
 * Standard errors for many parameters: the data is dealt into g groups, and ranked and fitted anew
 * without each in turn. The variance is (g - 1) / g times the estimates' sum of squares.
 */
final class Jackknife {
  private static final int LEAST_GROUPS = 20;
  private static final int MOST_GROUPS = 200;

  /** The most values times parameters for all refits together, if that allows enough groups. */
  private static final double BUDGET = 2e7;

  /** Of a heavier row, each group gets a normal share in place of a binomial one. */
  private static final int MOST_DEALT_SINGLY = 200;

  private Jackknife() {}

  static double[] errors(
      Problem problem,
      PseudoObservations data,
      Optimum optimum,
      Criterion criterion,
      Execution execution) {
    double cost =
        (double) data.size() * data.dimension() * Math.max(data.dimension(), problem.axes.size());
    int groups =
        (int)
            Math.min(
                data.totalWeight(), Math.max(LEAST_GROUPS, Math.min(MOST_GROUPS, BUDGET / cost)));
    Criterion.Effort effort =
        new Criterion.Effort(
            Optional.of(optimum.z),
            0.02 / groups,
            Execution.sequential().cancelledWhen(execution::isCancelled));
    Optional<MatrixRefits> quick = MatrixRefits.of(problem, data, optimum, criterion, execution);
    double[] centre = problem.unknowns.values(optimum.z);
    double[] sums = new double[centre.length];
    double[] squares = new double[centre.length];
    Tasks.inOrder(
        execution,
        groups,
        group -> {
          PseudoObservations rest = without(data, (int) group, groups);
          return problem.unknowns.values(
              quick.isPresent()
                  ? quick.get().refit(rest, groups, effort.execution())
                  : criterion.estimate(problem, rest, effort).z);
        },
        values -> {
          for (int v = 0; v < values.length; v++) {
            sums[v] += values[v] - centre[v];
            squares[v] += (values[v] - centre[v]) * (values[v] - centre[v]);
          }
        });
    double[] errors = new double[centre.length];
    Arrays.setAll(
        errors, v -> Math.sqrt((squares[v] - sums[v] * sums[v] / groups) * (groups - 1) / groups));
    return errors;
  }

  /** Groups are dealt at random, as the rows may be sorted or periodic. */
  private static PseudoObservations without(PseudoObservations data, int group, int groups) {
    double[] weights = new double[data.size()];
    SplittableRandom dealer = new SplittableRandom(groups);
    Random own = new Random(RandomStream.of(groups, group).nextLong());
    boolean oneEach = groups == (int) data.totalWeight();
    for (int row = 0, dealt = 0; row < weights.length; row++) {
      weights[row] = data.weight(row);
      if (weights[row] > MOST_DEALT_SINGLY) {
        double mean = weights[row] / groups;
        weights[row] -= mean + Math.sqrt(mean * (1 - 1.0 / groups)) * own.nextGaussian();
        continue;
      }
      int parts = (int) Math.ceil(weights[row]);
      int left = parts;
      for (int part = 0; part < parts; part++, dealt++) {
        left -= (oneEach ? dealt % groups : dealer.nextInt(groups)) == group ? 1 : 0;
      }
      weights[row] *= (double) left / parts;
    }
    return data.withWeights(weights);
  }
}

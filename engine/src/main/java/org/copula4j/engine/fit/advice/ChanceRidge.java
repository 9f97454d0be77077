package org.copula4j.engine.fit.advice;

import com.google.common.collect.Comparators;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.copula4j.api.Execution;
import org.copula4j.api.Sample;
import org.copula4j.engine.model.Likelihood;
import org.copula4j.engine.model.Model;
import org.copula4j.engine.numerics.optimise.Objective;

/**
 * Finds a fit that owes all its gain to a narrow ridge of density through a few rows. A family that
 * can place such a ridge freely, as Tawn's can, finds rows that line up in any table. Its
 * likelihood then has a peak for each such line, and grows without end as the ridge narrows.
 */
public final class ChanceRidge {
  public static final String REASON =
      "it gains only by a narrow ridge through a few rows, which line up by chance in any table";

  /** So many rows for each parameter are few. */
  private static final int FEW = 2;

  /** With fewer rows than this for each parameter, every fit rests on a few of them. */
  private static final int LEAST_ROWS = 5;

  /** Across a ridge, the density halves both ways within this factor on a variable's odds. */
  private static final double ACROSS = 1.6;

  private static final double HALVING = StrictMath.log(2);

  private ChanceRidge() {}

  /** It takes one parameter to place a ridge, and another to narrow it. */
  static boolean holds(Model model, int parameters, Sample points) {
    if (parameters < 2 || points.size() < LEAST_ROWS * parameters) {
      return false;
    }
    Likelihood likelihood = Likelihood.forSearch(model);
    double[] logs = likelihood.each(points, Execution.sequential());
    List<Integer> best =
        IntStream.range(0, logs.length)
            .boxed()
            .collect(
                Comparators.greatest(
                    FEW * parameters, Comparator.comparingDouble(row -> logs[row])));
    double rest = Arrays.stream(logs).sum() - best.stream().mapToDouble(row -> logs[row]).sum();
    return rest < parameters
        && best.stream().anyMatch(row -> isOnRidge(likelihood, points.row(row), logs[row]));
  }

  private static boolean isOnRidge(Likelihood likelihood, double[] row, double height) {
    return IntStream.range(0, row.length)
        .anyMatch(
            j -> {
              Sample sides = Sample.ofRows(moved(row, j, ACROSS), moved(row, j, 1 / ACROSS));
              return Arrays.stream(likelihood.each(sides, Execution.sequential()))
                  .allMatch(side -> side < height - HALVING);
            });
  }

  private static double[] moved(double[] row, int j, double factor) {
    return Objective.with(row, j, row[j] * factor / (1 - row[j] + row[j] * factor));
  }
}

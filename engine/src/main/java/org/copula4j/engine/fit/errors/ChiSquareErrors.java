package org.copula4j.engine.fit.errors;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.copula4j.engine.data.PseudoObservations;
import org.copula4j.engine.fit.criteria.CellCounts;
import org.copula4j.engine.fit.criteria.GridAxis;
import org.copula4j.engine.fit.criteria.MinimumChiSquare;
import org.copula4j.engine.fit.unknowns.Edges;
import org.copula4j.engine.fit.unknowns.Problem;
import org.copula4j.engine.model.Model;
import org.copula4j.engine.numerics.formula.Guard;
import org.copula4j.engine.numerics.formula.Tolerance;
import org.copula4j.engine.numerics.linear.Matrices;
import org.copula4j.engine.numerics.optimise.Objective;
import org.copula4j.engine.numerics.optimise.Optimum;

/**
 * Standard errors of minimum chi-square. To first order the estimate solves sum (N - np) s = 0,
 * where s is the slope of a cell's log-probability. A row adds the s of its cell; and through the
 * ranks it pushes other rows over each grid line above it.
 */
record ChiSquareErrors(Problem problem, PseudoObservations data, MinimumChiSquare grid) {
  private static final double STEP = 1e-6;

  double[] at(Optimum optimum) {
    CellCounts counts = CellCounts.of(data, grid.rows(), grid.columns());
    Model model = problem.model(optimum.z);
    double[] expected = counts.expected(model);
    int[] free = Edges.freeAxes(problem, optimum);
    int[] first = counts.first.ofRow;
    int[] second = counts.second.ofRow;
    int columns = counts.second.count();
    double[][] slopes = new double[free.length][];
    Arrays.setAll(slopes, a -> logSlopes(counts, expected, optimum.z, free[a]));
    double[][] information = new double[free.length][free.length];
    double[][] influence = new double[free.length][data.size()];
    for (int a = 0; a < free.length; a++) {
      double[] s = slopes[a];
      double[] weighted =
          IntStream.range(0, s.length).mapToDouble(c -> s[c] * expected[c]).toArray();
      Arrays.setAll(information[a], b -> Matrices.dot(weighted, slopes[b]));
      double[] byFirst = rankEffect(model, counts, s, 0);
      double[] bySecond = rankEffect(model, counts, s, 1);
      Arrays.setAll(
          influence[a],
          i -> s[first[i] * columns + second[i]] + byFirst[first[i]] + bySecond[second[i]]);
    }
    return new Sandwich(free, information, influence, data).errors(problem.unknowns, optimum.z);
  }

  private double[] logSlopes(CellCounts counts, double[] expected, double[] z, int axis) {
    double step = problem.axes.get(axis).contains(z[axis] + STEP) ? STEP : -STEP;
    double[] slopes = counts.expected(problem.model(Objective.with(z, axis, z[axis] + step)));
    // In a cell that is all but impossible, the difference is rounding error.
    Arrays.setAll(
        slopes,
        c -> expected[c] < 1e-8 * data.totalWeight() ? 0 : (slopes[c] / expected[c] - 1) / step);
    return slopes;
  }

  /** Returns, for each band of cells along a variable, what a row there does through the ranks. */
  private double[] rankEffect(Model model, CellCounts counts, double[] s, int variable) {
    GridAxis own = variable == 0 ? counts.first : counts.second;
    GridAxis other = variable == 0 ? counts.second : counts.first;
    int bands = own.count();
    int across = other.count();
    int bandStride = variable == 0 ? across : 1;
    int cellStride = variable == 0 ? 1 : bands;
    Guard conditional =
        Guard.of(
            model.compile(
                List.of("partial", variable),
                2,
                (copula, u) -> List.of(copula.partial(u, List.of(variable)))),
            Tolerance.logarithmic(1e-10));
    double[] effect = new double[bands];
    double[][] line = new double[2][across - 1];
    Arrays.setAll(line[1 - variable], j -> other.edges[j + 1]);
    for (int band = bands - 2; data.isRanked() && band >= 0; band--) {
      Arrays.fill(line[variable], own.edges[band + 1]);
      double[] cdf = conditional.evaluate(line)[0];
      effect[band] = effect[band + 1];
      for (int j = 0; j < across; j++) {
        double share = (j == across - 1 ? 1 : cdf[j]) - (j == 0 ? 0 : cdf[j - 1]);
        int cell = band * bandStride + j * cellStride;
        effect[band] += share * (s[cell + bandStride] - s[cell]);
      }
    }
    return effect;
  }
}

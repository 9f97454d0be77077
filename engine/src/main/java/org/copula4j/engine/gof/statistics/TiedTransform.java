package org.copula4j.engine.gof.statistics;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.copula4j.engine.data.PseudoObservations;
import org.copula4j.engine.data.ranks.Ties;
import org.copula4j.engine.model.Model;
import org.copula4j.engine.model.Rosenblatt;
import org.copula4j.engine.model.Variables;
import org.copula4j.engine.numerics.formula.Guard;
import org.copula4j.engine.numerics.formula.Program;

/**
 * The Rosenblatt transform of tied ranks. A tied value stands for the stretch of places that its
 * group holds, so each coordinate becomes an interval (Brockwell). A point would pile a whole group
 * into one cell, and the statistic would measure the ties.
 *
 * <p>The second coordinate is conditioned on the first one's whole stretch, which makes two
 * dimensions exact. Later ones are conditioned on average ranks, as stretches would cost 2^k terms.
 */
final class TiedTransform {
  /** The intervals' ends, by coordinate and row. */
  final double[][] low;

  final double[][] high;

  TiedTransform(PseudoObservations data, Model model) {
    int d = data.dimension();
    double[][] u = new double[d][];
    double[][] from = new double[d][data.size()];
    double[][] to = new double[d][data.size()];
    for (int j = 0; j < d; j++) {
      u[j] = data.points().column(j);
      Ties ties = new Ties(data.ranks(j));
      Arrays.setAll(from[j], row -> (double) ties.below(row) / data.size());
      Arrays.setAll(to[j], row -> (double) ties.upTo(row) / data.size());
    }
    Rosenblatt conditionals = new Rosenblatt(model);
    List<Integer> leading = conditionals.order().subList(0, 2);
    int first = leading.get(0);
    int second = leading.get(1);
    low = transform(conditionals, u, from);
    high = transform(conditionals, u, to);
    int[] tied =
        IntStream.range(0, data.size())
            .filter(row -> to[first][row] - from[first][row] > 1.5 / data.size())
            .toArray();
    Program cdf = model.compile(2, x -> List.of(Variables.margin(model.formula(), leading).cdf(x)));
    conditionOnStretch(cdf, tied, from[first], to[first], from[second], low[second]);
    conditionOnStretch(cdf, tied, from[first], to[first], to[second], high[second]);
  }

  /** Returns the conditional cdf of each variable at an end of its stretch. */
  private static double[][] transform(Rosenblatt conditionals, double[][] u, double[][] ends) {
    double[][] z = new double[u.length][];
    List<Integer> order = conditionals.order();
    z[order.get(0)] = ends[order.get(0)];
    for (int j : order.subList(1, u.length)) {
      double[] end = ends[j];
      double[][] point = u.clone();
      point[j] = inside(end);
      double[] inner = conditionals.forwardColumns(point, RosenblattDistance.CELL)[j];
      Arrays.setAll(inner, row -> isInside(end[row]) ? inner[row] : end[row]);
      z[j] = inner;
    }
    return z;
  }

  private static void conditionOnStretch(
      Program cdf, int[] rows, double[] from, double[] to, double[] v, double[] z) {
    double[] left = at(cdf, rows, from, v);
    double[] right = at(cdf, rows, to, v);
    for (int i = 0; i < rows.length; i++) {
      z[rows[i]] = (right[i] - left[i]) / (to[rows[i]] - from[rows[i]]);
    }
  }

  private static double[] at(Program cdf, int[] rows, double[] first, double[] second) {
    double[] u = Arrays.stream(rows).mapToDouble(row -> first[row]).toArray();
    double[] v = Arrays.stream(rows).mapToDouble(row -> second[row]).toArray();
    double[] values = Guard.of(cdf, Statistic.ACCURACY).evaluate(inside(u), inside(v))[0];
    Arrays.setAll(values, i -> isInside(u[i]) && isInside(v[i]) ? values[i] : Math.min(u[i], v[i]));
    return values;
  }

  /** Formulas hold only inside the cube; on its boundary the answer is known without them. */
  private static double[] inside(double[] u) {
    return Arrays.stream(u).map(x -> isInside(x) ? x : 0.5).toArray();
  }

  private static boolean isInside(double u) {
    return u > 0 && u < 1;
  }
}

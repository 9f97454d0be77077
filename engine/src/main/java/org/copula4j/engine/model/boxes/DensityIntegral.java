package org.copula4j.engine.model.boxes;

import com.google.common.base.Suppliers;
import com.google.common.math.IntMath;
import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.math3.random.SobolSequenceGenerator;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.copula4j.engine.numerics.formula.Guard;
import org.copula4j.engine.numerics.linear.Matrices;
import org.copula4j.kernels.Kernels;

/**
 * The mean density over a row's intervals, for boxes so far out or so narrow that their corners
 * cancel. The nodes are even in log-odds, or in the odds themselves if an interval reaches the
 * boundary, since on those scales a density falls off like an exponential or a power.
 */
final class DensityIntegral {
  /** For one, two and three intervals, the nodes of Gauss's rule along each. */
  private static final int[] GAUSS_NODES = {32, 20, 10};

  private static final int SOBOL_POINTS = 1024;

  /** For each number of intervals, a column of nodes for each, and last the weights. */
  private static final List<Supplier<double[][]>> RULES =
      IntStream.rangeClosed(1, Boxes.MOST_INTERVALS)
          .<Supplier<double[][]>>mapToObj(k -> Suppliers.memoize(() -> rule(k)))
          .toList();

  private DensityIntegral() {}

  static double logMean(Guard logDensity, Corners.Group group, int row) {
    int intervals = group.lower.length - group.points;
    double[][] rule = RULES.get(intervals - 1).get();
    double[] weights = rule[intervals].clone();
    double[][] columns = new double[group.lower.length][weights.length];
    for (int c = 0; c < columns.length; c++) {
      if (c < group.points) {
        Arrays.fill(columns[c], group.lower[c][row]);
      } else {
        place(
            rule[c - group.points], group.lower[c][row], group.upper[c][row], columns[c], weights);
      }
    }
    double[] logs = logDensity.evaluate(columns)[0];
    double top = Doubles.max(logs);
    if (!Double.isFinite(top)) {
      return top;
    }
    double[] shifted = Arrays.stream(logs).map(log -> Math.max(-600, log - top)).toArray();
    Kernels.current().exp(shifted, logs, logs.length);
    return top + StrictMath.log(Matrices.dot(logs, weights) / StatUtils.sum(weights));
  }

  /** Maps nodes into (a, b), and multiplies the weights by the map's derivative, up to a factor. */
  private static void place(double[] nodes, double a, double b, double[] u, double[] weights) {
    double from = a / (1 - a);
    double to = b / (1 - b);
    boolean inner = a > 0 && b < 1;
    if (inner) {
      Kernels.current().exp(MathArrays.scale(StrictMath.log(to / from), nodes), u, u.length);
    }
    for (int i = 0; i < u.length; i++) {
      double odds = inner ? from * u[i] : a == 0 ? to * nodes[i] : from / nodes[i];
      u[i] = odds / (1 + odds);
      weights[i] *= u[i] / (1 + odds) / (inner ? 1 : nodes[i]);
    }
  }

  /** Every rule has a multiple of 8 nodes, as the kernels need. */
  private static double[][] rule(int intervals) {
    boolean gauss = intervals <= GAUSS_NODES.length;
    int size = gauss ? IntMath.pow(GAUSS_NODES[intervals - 1], intervals) : SOBOL_POINTS;
    double[][] rule = new double[intervals + 1][size];
    Arrays.fill(rule[intervals], 1);
    if (gauss) {
      GaussIntegrator line =
          new GaussIntegratorFactory().legendre(GAUSS_NODES[intervals - 1], 0, 1);
      int count = line.getNumberOfPoints();
      for (int i = 0; i < size; i++) {
        for (int c = 0, rest = i; c < intervals; c++, rest /= count) {
          rule[c][i] = line.getPoint(rest % count);
          rule[intervals][i] *= line.getWeight(rest % count);
        }
      }
    } else {
      SobolSequenceGenerator sobol = new SobolSequenceGenerator(intervals);
      for (int i = 0; i < size; i++) {
        double[] point = sobol.nextVector();
        for (int c = 0; c < intervals; c++) {
          rule[c][i] = point[c] + 0.5 / size;
        }
      }
    }
    return rule;
  }
}

package org.copula4j.engine.fit.criteria;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.copula4j.api.Execution;
import org.copula4j.api.Sample;
import org.copula4j.engine.model.Model;
import org.copula4j.engine.model.boxes.Boxes;
import org.copula4j.engine.numerics.formula.Program;
import org.copula4j.engine.numerics.linear.Matrices;
import org.copula4j.engine.numerics.tasks.Tasks;
import org.copula4j.spi.EllipticalForm;

/**
 * The part of an elliptical copula's mean log-likelihood that depends on its correlation matrix R,
 * with the gradient R<sup>-1</sup> (S - R) R<sup>-1</sup> / 2. S is the mean of w x x' over the
 * rows' scores x, with the weight w = -2 logKernel'(x' R<sup>-1</sup> x).
 */
final class MatrixLikelihood {
  private static final int ROWS_PER_CHUNK = 512;

  /** The likelihood at one matrix. */
  static final class Point {
    final double[][] matrix;
    final double value;
    final double[][] gradient;

    private Point(double[][] matrix, double value, double[][] gradient) {
      this.matrix = matrix;
      this.value = value;
      this.gradient = gradient;
    }
  }

  private final Program kernel;
  private final Execution execution;
  private final Boxes rows;
  private final double total;

  /** The scores, in chunks that stay in the cache: [chunk][variable][row]. */
  private final List<double[][]> chunks = new ArrayList<>();

  MatrixLikelihood(Model model, EllipticalForm form, Boxes rows, Execution execution) {
    Sample points = rows.pointRows();
    this.execution = execution;
    this.rows = rows;
    this.total = rows.totalWeight();
    this.kernel =
        model.compile(
            1,
            q -> List.of(form.logKernel(q.get(0)), q.get(0).derivative(form::logKernel).times(-2)));
    Program score = model.compile(1, u -> List.of(form.score(u.get(0))));
    for (int first = 0; first < rows.size(); first += ROWS_PER_CHUNK) {
      double[] u = new double[Math.min(ROWS_PER_CHUNK, rows.size() - first)];
      double[][] chunk = new double[points.dimension()][];
      for (int j = 0; j < chunk.length; j++) {
        points.copyTo(j, first, u, u.length);
        chunk[j] = score.evaluateColumns(u)[0];
      }
      chunks.add(chunk);
    }
  }

  /** Returns the likelihood, unless the matrix is not positive definite or the value not finite. */
  Optional<Point> at(double[][] matrix) {
    return Matrices.cholesky(matrix)
        .map(lower -> at(matrix, Matrices.invertLower(lower)))
        .filter(p -> Double.isFinite(p.value + Matrices.dot(p.gradient, p.gradient)));
  }

  private Point at(double[][] matrix, double[][] whitening) {
    int d = matrix.length;
    double[][] sums = new double[d + 1][d];
    Tasks.inOrder(
        execution,
        chunks.size(),
        index -> whitenedSums((int) index, whitening),
        part ->
            IntStream.rangeClosed(0, d).forEach(i -> Matrices.addTo(sums[i], 1 / total, part[i])));
    double value = sums[d][0];
    double[][] excess = new double[d][d];
    for (int i = 0; i < d; i++) {
      value += StrictMath.log(whitening[i][i]);
      for (int j = 0; j <= i; j++) {
        excess[i][j] = (sums[i][j] - (i == j ? 1 : 0)) / 2;
        excess[j][i] = excess[i][j];
      }
    }
    double[][] turned = Matrices.transpose(whitening);
    return new Point(
        matrix,
        value,
        Matrices.timesSymmetric(turned, Matrices.transpose(Matrices.times(turned, excess))));
  }

  /** Returns the sum of w y y', then a row led by the sum of the kernel. */
  private double[][] whitenedSums(int chunk, double[][] whitening) {
    double[][] scores = chunks.get(chunk);
    int d = scores.length;
    double[][] y = Matrices.times(whitening, scores);
    double[] work = new double[y[0].length];
    for (double[] column : y) {
      for (int row = 0; row < work.length; row++) {
        work[row] += column[row] * column[row];
      }
    }
    double[][] kernelAndWeight = kernel.evaluateColumns(work);
    for (int row = 0; rows.isWeighted() && row < work.length; row++) {
      kernelAndWeight[0][row] *= rows.weight(chunk * ROWS_PER_CHUNK + row);
      kernelAndWeight[1][row] *= rows.weight(chunk * ROWS_PER_CHUNK + row);
    }
    double[] weights = kernelAndWeight[1];
    double[][] weighted = new double[d][];
    Arrays.setAll(weighted, i -> MathArrays.ebeMultiply(weights, y[i]));
    double[][] sums =
        Arrays.copyOf(Matrices.timesSymmetric(weighted, Matrices.transpose(y)), d + 1);
    sums[d] = new double[d];
    for (double log : kernelAndWeight[0]) {
      sums[d][0] += log;
    }
    return sums;
  }
}

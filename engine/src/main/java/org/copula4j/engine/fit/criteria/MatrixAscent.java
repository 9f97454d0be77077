package org.copula4j.engine.fit.criteria;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.copula4j.engine.fit.criteria.MatrixLikelihood.Point;
import org.copula4j.engine.fit.unknowns.Problem;
import org.copula4j.engine.fit.unknowns.Slot;
import org.copula4j.engine.model.Model;
import org.copula4j.engine.model.boxes.Boxes;
import org.copula4j.engine.numerics.linear.Matrices;
import org.copula4j.engine.numerics.optimise.Optimum;
import org.copula4j.spi.CopulaFormula;
import org.copula4j.spi.EllipticalForm;

/**
 * Maximises an elliptical likelihood over correlation matrices by limited-memory BFGS. Its first
 * guess of the inverse Hessian is the Gaussian one under a unit diagonal, so about ten steps do in
 * any dimension. Each solve starts where the last one ended.
 */
final class MatrixAscent implements Profile.Solver {
  private static final int MOST_STEPS = 300;
  private static final int MEMORY = 8;

  /** A step, the fall of the gradient along it, and their inner product. */
  private static final class Move {
    final double[][] step;
    final double[][] fall;
    final double product;

    Move(Point from, Point to) {
      step = Matrices.plus(to.matrix, -1, from.matrix);
      fall = Matrices.plus(from.gradient, -1, to.gradient);
      product = Matrices.dot(step, fall);
    }
  }

  private final Problem problem;
  private final Slot.Matrix slot;
  private final Boxes points;
  private final double total;
  private final Criterion.Effort effort;
  private double[][] matrix;

  MatrixAscent(Problem problem, Slot.Matrix slot, Boxes points, Criterion.Effort effort) {
    this.problem = problem;
    this.slot = slot;
    this.points = points;
    this.total = points.totalWeight();
    this.effort = effort;
    this.matrix =
        effort
            .warm()
            .map(z -> slot.matrix(problem.unknowns.values(z)))
            .orElseGet(() -> Problem.roughCorrelation(points.pointRows()));
  }

  static Optional<EllipticalForm> formOf(Model model) {
    return model.dependence() instanceof CopulaFormula formula
        ? formula.ellipticalForm()
        : Optional.empty();
  }

  @Override
  public Optional<Optimum> complete(double[] z) {
    Optional<MatrixLikelihood> likelihood =
        problem
            .plausible(z)
            .flatMap(
                model ->
                    formOf(model)
                        .map(
                            form -> new MatrixLikelihood(model, form, points, effort.execution())));
    return likelihood
        .flatMap(function -> function.at(matrix).map(start -> climb(function, start)))
        .map(converged -> new Optimum(slot.placed(z, matrix), 0, converged));
  }

  /** Moves the matrix to the maximum, and returns whether it got there. */
  private boolean climb(MatrixLikelihood likelihood, Point start) {
    double enough = Math.max(effort.tolerance() / 100 / total, 1e-14 * Math.abs(start.value));
    Deque<Move> memory = new ArrayDeque<>();
    Point here = start;
    for (int step = 0; step < MOST_STEPS; step++) {
      double[][] direction = direction(here, memory);
      double slope = Matrices.dot(direction, here.gradient);
      if (slope < enough) {
        return true;
      }
      Optional<Point> next = Optional.empty();
      for (double share = 1; next.isEmpty() && share > 1e-6; share /= 2) {
        double least = here.value + 1e-4 * share * slope;
        next = likelihood.at(Matrices.plus(matrix, share, direction)).filter(p -> p.value > least);
      }
      if (next.isEmpty()) {
        return slope * total < 1e-3;
      }
      Move move = new Move(here, next.get());
      if (move.product > 0) {
        memory.addFirst(move);
      }
      if (memory.size() > MEMORY) {
        memory.removeLast();
      }
      here = next.get();
      matrix = here.matrix;
    }
    return false;
  }

  private static double[][] direction(Point here, Deque<Move> memory) {
    List<Move> moves = List.copyOf(memory);
    double[] shares = new double[moves.size()];
    double[][] direction =
        Arrays.stream(here.gradient).map(double[]::clone).toArray(double[][]::new);
    for (int i = 0; i < shares.length; i++) {
      shares[i] = Matrices.dot(moves.get(i).step, direction) / moves.get(i).product;
      Matrices.addTo(direction, -shares[i], moves.get(i).fall);
    }
    direction = scoringStep(here.matrix, direction);
    for (int i = shares.length - 1; i >= 0; i--) {
      double back = Matrices.dot(moves.get(i).fall, direction) / moves.get(i).product;
      Matrices.addTo(direction, shares[i] - back, moves.get(i).step);
    }
    return direction;
  }

  /** Returns 2 R (G - D) R, for the diagonal D that makes the result's diagonal zero. */
  private static double[][] scoringStep(double[][] r, double[][] gradient) {
    int d = r.length;
    double[][] left = Matrices.times(r, gradient);
    double[][] squares = new double[d][];
    double[] diagonal = new double[d];
    for (int i = 0; i < d; i++) {
      squares[i] = MathArrays.ebeMultiply(r[i], r[i]);
      diagonal[i] = Matrices.dot(left[i], r[i]);
    }
    // Schur's theorem: the squares of a positive definite matrix form one too.
    double[] multipliers = Matrices.solve(Matrices.cholesky(squares).orElseThrow(), diagonal);
    for (int i = 0; i < d; i++) {
      for (int j = 0; j < d; j++) {
        left[i][j] = 2 * (left[i][j] - r[i][j] * multipliers[j]);
      }
    }
    double[][] step = Matrices.timesSymmetric(left, r);
    IntStream.range(0, d).forEach(i -> step[i][i] = 0);
    return step;
  }
}

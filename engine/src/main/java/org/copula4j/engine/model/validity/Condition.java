package org.copula4j.engine.model.validity;

import java.util.Arrays;
import java.util.List;
import org.copula4j.engine.numerics.formula.Program;
import org.copula4j.engine.numerics.formula.Rounding;
import org.copula4j.engine.numerics.number.Ball;
import org.copula4j.engine.numerics.number.Num;
import org.copula4j.engine.numerics.number.Wide;

/**
 * A program whose outputs must not be negative. They are free of scale, so one tolerance forgives
 * the rounding of a parameter that lies on the boundary of its range. Each output may be divided by
 * the one before it, so those after a zero say nothing. Not thread-safe.
 */
final class Condition {
  /** What {@link #examine} says of a point without a violation. */
  static final int HOLDS = -1;

  /** What {@link #examine} says when the budget ends before the signs are sure. */
  static final int UNSURE = -2;

  private final Program program;
  private final double tolerance;
  private final BoundedEvaluator evaluator;
  private final Rounding rounding;
  private int outputs;
  private int settled;

  Condition(Program program, double tolerance, long budget) {
    this.program = program;
    this.tolerance = tolerance;
    this.evaluator = new BoundedEvaluator(program, budget);
    this.rounding = new Rounding(program);
    this.outputs = program.outputCount();
  }

  /** Leaves all but the first outputs aside from now on. */
  void keepFirst(int count) {
    outputs = count;
  }

  /** Returns each point's least output in doubles, which may be noise; infinite if undefined. */
  double[] scores(List<double[]> points) {
    double[][] columns = program.evaluateWide(points);
    double[] scores = new double[points.size()];
    for (int i = 0; i < scores.length; i++) {
      double least = Double.POSITIVE_INFINITY;
      for (int k = 0; k < outputs && least > tolerance && !Double.isNaN(columns[k][i]); k++) {
        least = Math.min(least, columns[k][i]);
      }
      scores[i] = least;
    }
    return scores;
  }

  boolean isSuspect(double score) {
    return score < -tolerance;
  }

  /** Returns the first output that is surely negative at a point, or HOLDS, or UNSURE. */
  int examine(Wide[] point) {
    List<Ball> results = evaluator.settle(point, balls -> judge(balls) != UNSURE);
    boolean needsConfirming = judge(results) >= 0 && results.get(0).centre() instanceof Wide;
    List<Ball> sure = needsConfirming ? evaluator.at(point, BoundedEvaluator.DOUBLED) : results;
    int output = judge(sure);
    return output >= 0 && isRounding(point, output, sure.get(output)) ? HOLDS : output;
  }

  private boolean isRounding(Wide[] point, int output, Ball value) {
    Num[] inputs = Arrays.stream(point).map(value.centre()::of).toArray(Num[]::new);
    return rounding.explains(
        value.toWide(), moved -> moved.evaluate(inputs)[output], value.centre());
  }

  /** Returns how many outputs were beyond doubt at the point examined last. */
  int settled() {
    return settled;
  }

  private int judge(List<Ball> results) {
    settled = outputs;
    for (int k = 0; k < outputs; k++) {
      Ball result = results.get(k);
      if (!BoundedEvaluator.isSure(result)) {
        boolean isZero = result.radius().toDouble() <= tolerance;
        settled = isZero ? outputs : k;
        return isZero ? HOLDS : UNSURE;
      } else if (result.toDouble() <= tolerance) {
        return isSuspect(result.toDouble()) ? k : HOLDS;
      }
    }
    return HOLDS;
  }
}

package org.copula4j.engine.fit.errors;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.copula4j.api.CopulaException;
import org.copula4j.api.Execution;
import org.copula4j.api.Measure;
import org.copula4j.engine.data.PseudoObservations;
import org.copula4j.engine.fit.criteria.MatrixInversion;
import org.copula4j.engine.fit.criteria.Residuals;
import org.copula4j.engine.fit.criteria.SampleTargets;
import org.copula4j.engine.fit.criteria.Scoring;
import org.copula4j.engine.fit.criteria.Targets;
import org.copula4j.engine.fit.unknowns.Edges;
import org.copula4j.engine.fit.unknowns.Pair;
import org.copula4j.engine.fit.unknowns.Problem;
import org.copula4j.engine.fit.unknowns.RootMatrix;
import org.copula4j.engine.numerics.linear.Matrices;
import org.copula4j.engine.numerics.optimise.Objective;
import org.copula4j.engine.numerics.optimise.Optimum;
import org.copula4j.engine.numerics.tasks.Tasks;

/** Standard errors after inverting tau or rho, from each row's influence on these measures. */
record InversionErrors(
    Problem problem, PseudoObservations data, Measure measure, Execution execution) {
  private static final double SHIFT = 1e-4;

  double[] at(Optimum optimum) {
    int[] free = Edges.freeAxes(problem, optimum);
    Optional<RootMatrix> root = RootMatrix.of(problem);
    if (root.isPresent() && Scoring.ofMeasures(data) == Scoring.POINTS) {
      return ofMatrix(root.get(), optimum, Pair.sample(data, measure, execution));
    }
    return free.length == 0
        ? new double[problem.names.size()]
        : equations(optimum.z, free).errors(problem.unknowns, optimum.z);
  }

  /**
   * Each entry moves with its own pair's measure; the other parameters take the matrix as given.
   */
  private double[] ofMatrix(RootMatrix root, Optimum optimum, double[][] sample) {
    int[] others =
        Arrays.stream(root.otherAxes(problem))
            .filter(i -> Edges.isFree(problem, optimum, i))
            .toArray();
    double[] errors =
        others.length == 0
            ? new double[problem.names.size()]
            : Scores.equations(
                    problem, data, Scoring.ofMeasures(data), optimum.z, others, execution)
                .errors(problem.unknowns, optimum.z);
    double[] above = inverted(root, optimum.z, sample, SHIFT);
    double[] below = inverted(root, optimum.z, sample, -SHIFT);
    List<Pair> pairs = Pair.all(data.dimension());
    for (int p = 0; p < pairs.size(); p++) {
      Tasks.checkCancelled(execution);
      double[] influence = SampleTargets.influence(measure, data, pairs.get(p));
      errors[root.slot().value() + p] =
          Math.sqrt(Sandwich.covariance(influence, influence, data))
              * Math.abs(above[p] - below[p])
              / (2 * SHIFT);
    }
    return errors;
  }

  private double[] inverted(RootMatrix root, double[] z, double[][] sample, double shift) {
    double[][] shifted =
        Arrays.stream(sample)
            .map(row -> Arrays.stream(row).map(x -> x + shift).toArray())
            .toArray(double[][]::new);
    return new MatrixInversion(problem, root, measure, shifted, execution)
        .entries(z)
        .orElseThrow(problem::refusal);
  }

  /**
   * A matched axis has its normal equation. Any other has the score along the direction in which
   * the matched axes follow it so as to keep the measures.
   */
  Sandwich equations(double[] z, int[] free) {
    Residuals residuals = new Residuals(problem, Targets.of(data, measure, execution), execution);
    List<Integer> matched = Arrays.stream(residuals.matchedAxes(z, free)).boxed().toList();
    double[][] jacobian = residuals.slopes(z, free);
    double[][] byAxis = Matrices.times(jacobian, Matrices.transpose(jacobian));
    double[][] influence = Matrices.times(jacobian, residuals.influence(z, data));
    if (matched.size() < free.length) {
      Sandwich scores =
          Scores.equations(problem, data, Scoring.ofMeasures(data), z, free, execution);
      if (scores.axes.length < free.length) {
        throw new CopulaException("the likelihood is flat in one of the parameters");
      }
      int[] places =
          IntStream.range(0, free.length).filter(a -> matched.contains(free[a])).toArray();
      double[][] normal = new double[places.length][];
      Arrays.setAll(normal, m -> Matrices.pick(byAxis[places[m]], places));
      double[][] inverse = Matrices.invert(normal).orElseThrow();
      for (int a = 0; a < free.length; a++) {
        if (!matched.contains(free[a])) {
          double[][] direction = {Objective.with(new double[free.length], a, 1)};
          for (int m = 0; m < places.length; m++) {
            direction[0][places[m]] = -Matrices.dot(inverse[m], Matrices.pick(byAxis[a], places));
          }
          byAxis[a] = Matrices.times(direction, scores.slopes)[0];
          influence[a] = Matrices.times(direction, scores.influence)[0];
        }
      }
    }
    return new Sandwich(free, byAxis, influence, data);
  }
}

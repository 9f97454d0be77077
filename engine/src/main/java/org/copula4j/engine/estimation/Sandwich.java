package org.copula4j.engine.estimation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.copula4j.api.CopulaException;
import org.copula4j.api.Execution;
import org.copula4j.api.Sample;
import org.copula4j.engine.data.PseudoObservations;
import org.copula4j.engine.model.Likelihood;

/**
 * The standard errors of maximum pseudo-likelihood (Genest, Ghoudi and Rivest): the covariance is
 * H<sup>-1</sup> S H<sup>-1</sup>, with H the Hessian of the log-likelihood and S the scatter of
 * each row's score plus, for each column j, (1/n) times the sum of d score / d u_j over the rows
 * that rank no lower. Estimates on an edge are held fixed.
 */
final class Sandwich {
  /** Each u moves by this share of u (1 - u). */
  private static final double NUDGE = 1e-4;

  private final Problem problem;
  private final PseudoObservations data;
  private final Execution execution;

  /** For each axis that the data determines, the points a small step above and below. */
  private final List<Step> steps = new ArrayList<>();

  private record Step(int index, Likelihood above, Likelihood below, double width) {}

  private Sandwich(Problem problem, PseudoObservations data, Execution execution) {
    this.problem = problem;
    this.data = data;
    this.execution = execution;
  }

  /** Returns each value's standard error, or 0 where it has none. */
  static double[] errors(
      Problem problem, PseudoObservations data, Optimum optimum, Execution execution) {
    return new Sandwich(problem, data, execution).at(optimum);
  }

  private double[] at(Optimum optimum) {
    Subspace free =
        new Subspace(
            optimum.z,
            IntStream.range(0, optimum.z.length)
                .filter(i -> Edges.isFree(problem, optimum, i))
                .toArray());
    Objective objective =
        free.restrict(PseudoLikelihood.objective(problem, data.points(), execution));
    double[] z = free.project(optimum.z);
    double peak = objective.at(z);
    Curvature curvature = new Curvature(objective, free.axes(problem.axes));
    curvature.measureAxes(z, peak);
    curvature.measurePairs(z, peak);
    List<double[]> slopes = new ArrayList<>();
    for (int i = 0; i < z.length; i++) {
      if (curvature.hessian[i][i] < -1e-4) {
        double h = curvature.step(i);
        double[] above = orCentre(free.embed(Objective.with(z, i, z[i] + h)), optimum.z);
        double[] below = orCentre(free.embed(Objective.with(z, i, z[i] - h)), optimum.z);
        double width = free.project(above)[i] - free.project(below)[i];
        steps.add(new Step(i, likelihood(above), likelihood(below), width));
        slopes.add(slope(problem.unknowns.values(above), problem.unknowns.values(below), width));
      }
    }
    double[] errors = new double[problem.names.size()];
    if (!steps.isEmpty()) {
      double[][] covariance = covariance(curvature.hessian);
      double[][] byValue = Matrices.transpose(slopes.toArray(new double[0][]));
      double[][] weighted = Matrices.times(byValue, covariance);
      Arrays.setAll(errors, v -> Math.sqrt(Matrices.dot(weighted[v], byValue[v])));
    }
    return errors;
  }

  private double[] orCentre(double[] z, double[] centre) {
    boolean inside = IntStream.range(0, z.length).allMatch(i -> problem.axes.get(i).contains(z[i]));
    return inside && problem.plausible(z).isPresent() ? z : centre;
  }

  private Likelihood likelihood(double[] z) {
    return Likelihood.forSearch(problem.model(z));
  }

  private double[][] covariance(double[][] hessian) {
    int k = steps.size();
    double[][] information = new double[k][k];
    for (int a = 0; a < k; a++) {
      double[] row = hessian[steps.get(a).index()];
      Arrays.setAll(information[a], b -> -row[steps.get(b).index()]);
    }
    double[][] inverse =
        Matrices.invert(information)
            .orElseThrow(
                () -> new CopulaException("the likelihood is flat along a mix of the parameters"));
    double[][] influence = influence();
    double[][] scatter = new double[k][k];
    for (int a = 0; a < k; a++) {
      double[] column = influence[a];
      Arrays.setAll(scatter[a], b -> Matrices.dot(column, influence[b]));
    }
    if (!Double.isFinite(Matrices.dot(scatter, scatter))) {
      throw new CopulaException("a row lies on the edge of the model's support");
    }
    return Matrices.times(Matrices.times(inverse, scatter), inverse);
  }

  /** Returns, for each axis, each row's centred contribution to the score. */
  private double[][] influence() {
    int n = data.size();
    double[][] scores = steps.stream().map(s -> score(s, data.points())).toArray(double[][]::new);
    double[][] influence = Arrays.stream(scores).map(double[]::clone).toArray(double[][]::new);
    for (int j = 0; data.isRanked() && j < data.dimension(); j++) {
      Sample nudged = nudged(j);
      double[] ranks = data.ranks(j);
      for (int a = 0; a < scores.length; a++) {
        double[] change = score(steps.get(a), nudged);
        Matrices.addTo(change, -1, scores[a]);
        addRankEffect(change, ranks, influence[a]);
      }
    }
    for (double[] column : influence) {
      double mean = Arrays.stream(column).sum() / n;
      Arrays.setAll(column, i -> column[i] - mean);
    }
    return influence;
  }

  /** A row raises the rank of each row above it by one, and of each that ties with it by a half. */
  private static void addRankEffect(double[] change, double[] ranks, double[] influence) {
    int n = ranks.length;
    double[] byRank = new double[n + 1];
    for (int i = 0; i < n; i++) {
      double u = ranks[i] / (n + 1.0);
      byRank[(int) ranks[i]] += change[i] / (NUDGE * u * (1 - u)) / n;
    }
    double higher = 0;
    for (int rank = n; rank > 0; rank--) {
      double own = byRank[rank];
      byRank[rank] = higher + own / 2;
      higher += own;
    }
    for (int i = 0; i < n; i++) {
      influence[i] += byRank[(int) ranks[i]];
    }
  }

  private Sample nudged(int column) {
    Sample.Builder nudged = Sample.builder(data.size(), data.dimension());
    double[] u = new double[data.size()];
    for (int j = 0; j < data.dimension(); j++) {
      data.points().copyTo(j, 0, u, u.length);
      for (int i = 0; j == column && i < u.length; i++) {
        u[i] += NUDGE * u[i] * (1 - u[i]);
      }
      nudged.set(j, 0, u, u.length);
    }
    return nudged.build();
  }

  private double[] score(Step step, Sample points) {
    return slope(
        step.above().each(points, execution), step.below().each(points, execution), step.width());
  }

  /** Overwrites the first array with the difference quotients. */
  private static double[] slope(double[] above, double[] below, double width) {
    for (int i = 0; i < above.length; i++) {
      above[i] = (above[i] - below[i]) / width;
    }
    return above;
  }
}

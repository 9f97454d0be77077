package org.copula4j.engine.fit.errors;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.copula4j.api.CopulaException;
import org.copula4j.api.Execution;
import org.copula4j.engine.fit.criteria.PseudoLikelihood;
import org.copula4j.engine.fit.unknowns.Problem;
import org.copula4j.engine.model.boxes.Boxes;
import org.copula4j.engine.numerics.optimise.FiniteDifferences;
import org.copula4j.engine.numerics.optimise.Objective;
import org.copula4j.engine.numerics.optimise.Subspace;

/**
 * The observed information at an estimate, on those of some axes along which the likelihood bends.
 */
public final class Information {
  /** An axis that bends less than this has a standard error above 100, which means nothing. */
  private static final double FLAT = 1e-4;

  public final int[] axes;
  public final double[][] matrix;

  /** By those axes, the steps above and below that the differences took. */
  final double[][] reaches;

  private Information(Subspace free, FiniteDifferences curvature) {
    int[] bent =
        IntStream.range(0, free.indices.length)
            .filter(i -> Math.abs(curvature.hessian[i][i]) > FLAT)
            .toArray();
    axes = Arrays.stream(bent).map(i -> free.indices[i]).toArray();
    matrix =
        Arrays.stream(bent)
            .mapToObj(i -> Arrays.stream(bent).mapToDouble(j -> -curvature.hessian[i][j]).toArray())
            .toArray(double[][]::new);
    reaches =
        Arrays.stream(bent)
            .mapToObj(i -> new double[] {curvature.reach(i, 1), curvature.reach(i, -1)})
            .toArray(double[][]::new);
  }

  public static Information of(
      Problem problem, Boxes boxes, double[] z, int[] axes, Execution execution) {
    Subspace free = new Subspace(z, axes);
    Objective objective =
        free.restrict(PseudoLikelihood.objective(problem, boxes, execution).relaxed());
    double[] centre = free.project(z);
    double peak = objective.at(centre);
    if (peak == Objective.EXCLUDED) {
      throw new CopulaException("the likelihood is not finite at the estimate");
    }
    FiniteDifferences curvature = new FiniteDifferences(free.axes(problem.axes));
    curvature.measureAxes(objective, centre, peak);
    curvature.measurePairs(objective, centre, peak);
    return new Information(free, curvature);
  }
}

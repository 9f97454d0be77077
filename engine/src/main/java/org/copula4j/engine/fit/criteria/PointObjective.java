package org.copula4j.engine.fit.criteria;

import com.google.common.base.Suppliers;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.copula4j.api.CopulaException;
import org.copula4j.api.Execution;
import org.copula4j.api.Sample;
import org.copula4j.engine.fit.unknowns.Problem;
import org.copula4j.engine.fit.unknowns.Slot;
import org.copula4j.engine.model.Likelihood;
import org.copula4j.engine.model.LikelihoodDerivatives;
import org.copula4j.engine.model.Model;
import org.copula4j.engine.model.measure.Measures;
import org.copula4j.engine.numerics.formula.WatchedCoefficient;
import org.copula4j.engine.numerics.linear.Matrices;
import org.copula4j.engine.numerics.optimise.Axis;
import org.copula4j.engine.numerics.optimise.Differentiable;
import org.copula4j.engine.numerics.optimise.Expansion;
import org.copula4j.engine.numerics.optimise.Objective;
import org.copula4j.engine.numerics.tasks.Tasks;
import org.copula4j.spi.Argument;

/**
 * The log-likelihood of plain points over a problem's axes, with exact derivatives where it has
 * them.
 */
public final class PointObjective implements Differentiable {
  /** With more axes than this, a Hessian in every row costs more than differences do. */
  private static final int MOST_AXES = 6;

  /** The step of the differences that carry derivatives from the values over to the axes. */
  private static final double STEP = 1e-5;

  private static final int ROWS_FOR_A_GUESS = 16_384;

  private final Problem problem;
  private final Supplier<Sample> points;
  private final Execution execution;
  private final Objective values;

  /** Takes points that are fetched when they are first needed. */
  public PointObjective(Problem problem, Supplier<Sample> points, Execution execution) {
    this.problem = problem;
    this.points = Suppliers.memoize(points::get);
    this.execution = execution;
    this.values =
        problem.objective(
            execution,
            Measures::hasDensity,
            model -> Likelihood.forSearch(model).sum(this.points.get(), execution));
  }

  @Override
  public double at(double[] z) {
    return values.at(z);
  }

  @Override
  public Objective relaxed() {
    return values.relaxed();
  }

  @Override
  public boolean admits(double[] z) {
    try {
      return problem.plausible(z).filter(Measures::hasDensity).isPresent();
    } catch (CopulaException e) {
      return false;
    }
  }

  /** Tau comes from Spearman's rho as for a Gaussian copula, which takes no sorting. */
  @Override
  public Optional<double[]> guess() {
    Sample sample = points.get();
    int stride = 1 + sample.size() / ROWS_FOR_A_GUESS;
    int last = sample.dimension() - 1;
    double products = 0;
    double squares = 0;
    for (int row = 0; row < sample.size(); row += stride) {
      double u = sample.get(row, 0) - 0.5;
      double v = sample.get(row, last) - 0.5;
      products += 2 * u * v;
      squares += u * u + v * v;
    }
    double correlation = 2 * StrictMath.sin(Math.PI / 6 * products / squares);
    return squares > 0
        ? problem.startAt(2 / Math.PI * StrictMath.asin(Math.max(-1, Math.min(1, correlation))))
        : Optional.empty();
  }

  /**
   * On a bound or at a whole number a formula is of another kind, so it is expanded just beside.
   */
  @Override
  public Optional<Expansion> expansion(double[] z) {
    Tasks.checkCancelled(execution);
    if (z.length > MOST_AXES || !problem.slots(Slot.Matrix.class).isEmpty()) {
      return Optional.empty();
    }
    double[] beside = inside(z, 0);
    List<Argument.Scalar> numbers = problem.unknowns.numbers(beside);
    if (!numbers.stream().allMatch(WatchedCoefficient::mayStayOpen)) {
      beside = inside(z, 2 * STEP);
      numbers = problem.unknowns.numbers(beside);
    }
    Optional<Expansion> found = byValues(numbers);
    return found.isEmpty() ? found : movedTo(z, beside, byAxes(found.get(), beside));
  }

  private double[] inside(double[] z, double shift) {
    double[] moved = new double[z.length];
    for (int i = 0; i < z.length; i++) {
      Axis axis = problem.axes.get(i);
      moved[i] = Math.max(axis.lower + 2 * STEP, Math.min(axis.upper - 2 * STEP, z[i] + shift));
    }
    return moved;
  }

  private Optional<Expansion> byValues(List<Argument.Scalar> numbers) {
    try {
      Model model = problem.assembler.assemble(problem.unknowns.term(numbers), problem.dimension);
      return LikelihoodDerivatives.of(model, numbers)
          .flatMap(likelihood -> likelihood.sum(points.get(), execution));
    } catch (CopulaException e) {
      // If no position works, the problem's refusal meets the same error and reports it.
      return Optional.empty();
    }
  }

  /** The chain rule. The values are plain functions of the axes, so differences are good enough. */
  private Expansion byAxes(Expansion byValues, double[] z) {
    int k = z.length;
    double[] centre = problem.unknowns.values(z);
    double[][] above = new double[k][];
    double[][] jacobian = new double[k][centre.length];
    double[] gradient = new double[k];
    double[][] hessian = new double[k][k];
    for (int i = 0; i < k; i++) {
      double[] ahead = Objective.with(z, i, z[i] + STEP);
      double[] below = problem.unknowns.values(Objective.with(z, i, z[i] - STEP));
      above[i] = problem.unknowns.values(ahead);
      for (int v = 0; v < centre.length; v++) {
        jacobian[i][v] = (above[i][v] - below[v]) / (2 * STEP);
      }
      gradient[i] = Matrices.dot(jacobian[i], byValues.gradient);
      for (int j = 0; j <= i; j++) {
        double[] corner =
            j == i ? centre : problem.unknowns.values(Objective.with(ahead, j, z[j] + STEP));
        for (int v = 0; v < centre.length; v++) {
          double second =
              j == i
                  ? (above[i][v] - centre[v]) + (below[v] - centre[v])
                  : (corner[v] - above[i][v]) - (above[j][v] - centre[v]);
          hessian[i][j] +=
              byValues.gradient[v] * second / (STEP * STEP)
                  + jacobian[i][v] * Matrices.dot(byValues.hessian[v], jacobian[j]);
        }
        hessian[j][i] = hessian[i][j];
      }
    }
    return new Expansion(byValues.value, gradient, hessian, byValues.isSmooth);
  }

  private Optional<Expansion> movedTo(double[] z, double[] beside, Expansion there) {
    if (Arrays.equals(z, beside)) {
      return Optional.of(there);
    }
    double[] gradient = there.gradient.clone();
    for (int i = 0; i < z.length; i++) {
      Matrices.addTo(gradient, z[i] - beside[i], there.hessian[i]);
    }
    double value = relaxed().at(z);
    return value == EXCLUDED
        ? Optional.empty()
        : Optional.of(new Expansion(value, gradient, there.hessian, there.isSmooth));
  }
}

package org.copula4j.engine.fit.criteria;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.copula4j.api.Execution;
import org.copula4j.engine.data.PseudoObservations;
import org.copula4j.engine.fit.unknowns.Pair;
import org.copula4j.engine.fit.unknowns.Problem;
import org.copula4j.engine.fit.unknowns.Slot;
import org.copula4j.engine.model.Model;
import org.copula4j.engine.model.Variables;
import org.copula4j.engine.numerics.linear.Matrices;
import org.copula4j.engine.numerics.optimise.GaussNewton;
import org.copula4j.engine.numerics.tasks.Tasks;

/** How far a model's tau or rho is from the data's mean, for each class of like pairs. */
public final class Residuals {
  private final Problem problem;

  private final Execution execution;
  private final List<List<Pair>> classes;
  private final Targets targets;

  public Residuals(Problem problem, Targets targets, Execution execution) {
    this.problem = problem;
    this.execution = execution;
    this.classes = problem.pairClasses();
    this.targets = targets;
  }

  /** Returns the residuals, weighted so that their squares sum to a mean over the pairs. */
  Optional<double[]> at(double[] z) {
    Tasks.checkCancelled(execution);
    return problem.plausible(z).flatMap(this::of);
  }

  private Optional<double[]> of(Model model) {

    double[] residuals = new double[classes.size()];
    for (int c = 0; c < residuals.length; c++) {
      OptionalDouble value = targets.miss(model, classes.get(c));
      if (value.isEmpty()) {
        return Optional.empty();
      }
      residuals[c] = weight(c) * value.getAsDouble();
    }
    return Optional.of(residuals);
  }

  /** Returns the derivatives of the residuals, as [axis][class]. */
  public double[][] slopes(double[] z, int[] axes) {
    GaussNewton solver = new GaussNewton(this::at, problem.axes);
    double[] misses = at(z).orElseThrow(problem::refusal);
    return Arrays.stream(axes)
        .mapToObj(i -> solver.derivative(z, misses, i))
        .toArray(double[][]::new);
  }

  /** Picks, from the left but with weights last, axes that move the measures independently. */
  public int[] matchedAxes(double[] z, int[] axes) {
    if (axes.length == 1) {
      return axes;
    }
    double[][] slopes = slopes(z, axes);
    List<Integer> order = new ArrayList<>(Variables.first(axes.length));
    order.sort(Comparator.comparing(a -> isWeight(axes[a])));
    Map<Integer, double[]> basis = new TreeMap<>();
    for (int a : order) {
      double[] slope = slopes[a];
      double before = Matrices.dot(slope, slope);
      for (double[] earlier : basis.values()) {
        Matrices.addTo(
            slope, -Matrices.dot(slope, earlier) / Matrices.dot(earlier, earlier), earlier);
      }
      if (Matrices.dot(slope, slope) > 1e-4 * before + 1e-12) {
        basis.put(axes[a], slope);
      }
    }
    return basis.keySet().stream().mapToInt(Integer::intValue).toArray();
  }

  private boolean isWeight(int axis) {
    return problem.slots(Slot.Weights.class).stream()
        .anyMatch(weights -> axis >= weights.axis() && axis < weights.axis() + weights.count() - 1);
  }

  /** Returns each row's influence on the weighted targets, as [class][row]. */
  public double[][] influence(double[] z, PseudoObservations data) {
    Model model = problem.model(z);
    return IntStream.range(0, classes.size())
        .mapToObj(c -> MathArrays.scale(weight(c), targets.influence(model, classes.get(c), data)))
        .toArray(double[][]::new);
  }

  private double weight(int c) {
    return Math.sqrt(2.0 * classes.get(c).size() / (problem.dimension * (problem.dimension - 1)));
  }
}

package org.copula4j.engine.estimation;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.copula4j.api.Execution;
import org.copula4j.api.Measure;
import org.copula4j.engine.measure.Measures;
import org.copula4j.engine.model.Model;
import org.copula4j.engine.model.PluginCalls;
import org.copula4j.engine.model.Variables;
import org.copula4j.engine.work.Tasks;
import org.copula4j.spi.CopulaFormula;

/** How far a model's tau or rho is from the data's mean, for each class of like pairs. */
final class Residuals {
  private final Problem problem;
  private final Measure measure;
  private final Execution execution;
  private final List<List<Pair>> classes;
  private final double[] targets;

  Residuals(Problem problem, Measure measure, double[][] sample, Execution execution) {
    this.problem = problem;
    this.measure = measure;
    this.execution = execution;
    this.classes = problem.pairClasses();
    this.targets =
        classes.stream()
            .mapToDouble(
                pairs ->
                    pairs.stream().mapToDouble(p -> sample[p.first()][p.second()]).sum()
                        / pairs.size())
            .toArray();
  }

  /** Returns the residuals, weighted so that their squares sum to a mean over the pairs. */
  Optional<double[]> at(double[] z) {
    Tasks.checkCancelled(execution);
    return problem.plausible(z).flatMap(this::of);
  }

  private Optional<double[]> of(Model model) {
    double all = problem.dimension * (problem.dimension - 1) / 2.0;
    double[] residuals = new double[targets.length];
    for (int c = 0; c < targets.length; c++) {
      Pair pair = classes.get(c).get(0);
      CopulaFormula margin =
          Variables.margin(model.formula(), List.of(pair.first(), pair.second()));
      OptionalDouble value = PluginCalls.guard(model.term(), () -> Measures.find(margin, measure));
      if (value.isEmpty()) {
        return Optional.empty();
      }
      residuals[c] = Math.sqrt(classes.get(c).size() / all) * (value.getAsDouble() - targets[c]);
    }
    return Optional.of(residuals);
  }
}

package org.copula4j.engine.fit.criteria;

import java.util.List;
import java.util.OptionalDouble;
import org.copula4j.api.Execution;
import org.copula4j.api.Measure;
import org.copula4j.engine.data.PseudoObservations;
import org.copula4j.engine.data.ranks.WeightedPairs;
import org.copula4j.engine.fit.unknowns.Pair;
import org.copula4j.engine.model.Model;
import org.copula4j.engine.model.PluginCalls;
import org.copula4j.engine.model.Variables;
import org.copula4j.engine.model.measure.Measures;
import org.copula4j.engine.numerics.linear.Matrices;
import org.copula4j.engine.numerics.tasks.Tasks;
import org.copula4j.spi.CopulaFormula;

/** The sample's tau-b or rho, held against the copula's own. */
public final class SampleTargets implements Targets {
  private final Measure measure;
  private final double[][] sample;
  private final Execution execution;

  SampleTargets(Measure measure, double[][] sample, Execution execution) {
    this.measure = measure;
    this.sample = sample;
    this.execution = execution;
  }

  @Override
  public OptionalDouble miss(Model model, List<Pair> alike) {
    CopulaFormula margin =
        Variables.margin(model.formula(), List.of(alike.get(0).first(), alike.get(0).second()));
    double target =
        alike.stream().mapToDouble(p -> sample[p.first()][p.second()]).sum() / alike.size();
    OptionalDouble value = PluginCalls.guard(model.term(), () -> Measures.find(margin, measure));
    return value.isEmpty() ? value : OptionalDouble.of(value.getAsDouble() - target);
  }

  @Override
  public double[] influence(Model model, List<Pair> alike, PseudoObservations data) {
    double[] sum = new double[data.size()];
    for (Pair pair : alike) {
      Tasks.checkCancelled(execution);
      Matrices.addTo(sum, 1.0 / alike.size(), influence(measure, data, pair));
    }
    return sum;
  }

  /** Returns each row's influence on a pair's measure. */
  public static double[] influence(Measure measure, PseudoObservations data, Pair pair) {
    WeightedPairs pairs =
        new WeightedPairs(data.ranks(pair.first()), data.ranks(pair.second()), data::weight);
    return measure == Measure.KENDALL_TAU ? pairs.influenceOnTau() : pairs.influenceOnRho();
  }
}

package org.copula4j.engine.gof.bootstrap;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.copula4j.api.Copula;
import org.copula4j.api.Simulation;
import org.copula4j.engine.data.PseudoObservations;
import org.copula4j.engine.fit.criteria.Scoring;
import org.copula4j.engine.fit.estimator.Refit;
import org.copula4j.engine.gof.Experiment;
import org.copula4j.engine.gof.Replicate;
import org.copula4j.engine.gof.TestResult;
import org.copula4j.engine.gof.statistics.Draws;
import org.copula4j.engine.model.Model;

/**
 * The law of a statistic under the fitted model: draw, observe as the data was, fit again, measure.
 */
final class ParametricBootstrap implements Experiment<TestResult> {
  /** Statistics that are equal but for the order of a sum count as equal. */
  private static final double ROUNDING = 1e-12;

  private final ObservedStatistic observed;
  private final Optional<Refit> refit;

  private final Observer observer;

  /** Ties bias average ranks, so this is the model that would lead to the estimate with them. */
  private final Copula source;

  ParametricBootstrap(ObservedStatistic observed) {
    this.observed = observed;
    this.refit =
        observed.fit.map(fit -> new Refit(fit, Replicates.inner(observed.test.execution())));
    PseudoObservations data = observed.data;
    this.observer = Observer.like(data);
    boolean biased =
        data.isRanked()
            && !ObservedStatistic.tiedColumns(data).isEmpty()
            && observed
                .fit
                .filter(fit -> Scoring.of(fit.estimator().method(), data) == Scoring.POINTS)
                .isPresent();
    this.source =
        biased
            ? refit
                .flatMap(r -> r.beforeDistortion(this::plain, this::tied))
                .orElse(observed.copula)
            : observed.copula;
  }

  /** Returns a trial sample, whose seed no replicate has. */
  private Simulation trial(Copula copula, int trial) {
    return copula.simulation(Draws.seed(observed.seed, -2L - trial));
  }

  private PseudoObservations plain(Copula copula, int trial) {
    return Draws.of(trial(copula, trial), observed.data.size(), /* ranked= */ true);
  }

  private PseudoObservations tied(Copula copula, int trial) {
    return observer.observe(trial(copula, trial), trial);
  }

  @Override
  public List<Replicate> replicates(int from, int to) {
    return Replicates.run(observed.seed, from, to, observed.test.execution(), this::replicate);
  }

  private Replicate replicate(int index) {
    long seed = Draws.seed(observed.seed, index);
    Simulation simulation = source.simulation(Draws.seed(seed, 0));
    PseudoObservations data = observer.observe(simulation, Draws.seed(seed, 2));
    BiFunction<Model, double[], Replicate> measure =
        (model, estimates) -> {
          double statistic = observed.distance.of(data, model, Draws.seed(seed, 1));
          return new ReplicateResult(
              observed.seed, index, statistic, Double.NaN, estimates, new double[0]);
        };
    return refit.isPresent()
        ? refit.get().apply(data, measure)
        : measure.apply(observed.copula.model(), new double[0]);
  }

  @Override
  public TestResult result(Collection<? extends Replicate> replicates) {
    List<Replicate> all = Replicates.merge(observed.seed, replicates);
    double bar = observed.statistic * (1 - ROUNDING);
    long reached =
        all.stream().filter(r -> r.statistic().orElse(Double.POSITIVE_INFINITY) >= bar).count();
    return new ModelTestResult(observed, (1.0 + reached) / (1.0 + all.size()), all);
  }
}

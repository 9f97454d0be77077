package org.copula4j.engine.gof.bootstrap;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.copula4j.api.Copula;
import org.copula4j.api.CopulaException;
import org.copula4j.api.Execution;
import org.copula4j.engine.data.PseudoObservations;
import org.copula4j.engine.fit.Fit;
import org.copula4j.engine.gof.Coarsening;
import org.copula4j.engine.gof.Replicate;
import org.copula4j.engine.gof.Study;
import org.copula4j.engine.gof.StudyResult;
import org.copula4j.engine.gof.TestResult;
import org.copula4j.engine.gof.statistics.Draws;
import org.copula4j.engine.model.assembly.BuiltCopula;

/**
 * The engine's {@link Study}.
 *
 * @param fixed the copula of a hypothesis without unknowns, built once for all replicates
 */
record SimulationStudy(
    ModelTest test,
    Optional<BuiltCopula> fixed,
    Copula truth,
    int rows,
    boolean isRanked,
    Coarsening coarsening,
    long seed)
    implements Study {
  @Override
  public Study withKnownMargins() {
    return new SimulationStudy(test, fixed, truth, rows, /* isRanked= */ false, coarsening, seed);
  }

  @Override
  public Study coarsened(Coarsening chosen) {
    return new SimulationStudy(test, fixed, truth, rows, isRanked, chosen, seed);
  }

  /** Returns the truth's values of the unknowns; none unless the hypothesis holds the truth. */
  double[] trueParameters() {
    return TrueValues.of(
        test.hypothesis().term(), BuiltCopula.of(truth).model().term(), truth.dimension());
  }

  @Override
  public List<Replicate> replicates(int from, int to) {
    boolean knowsTruth = trueParameters().length > 0;
    return Replicates.run(
        seed,
        from,
        to,
        test.execution(),
        index -> {
          TestResult result = testOf(index);
          double[] estimates = result.fit().map(Fit::estimates).orElse(new double[0]);
          double[] errors =
              result.fit().filter(fit -> knowsTruth).stream()
                  .flatMap(fit -> fit.parameters().stream())
                  .mapToDouble(p -> p.standardError().orElse(0))
                  .toArray();
          return new ReplicateResult(
              seed, index, result.statistic(), result.pValue(), estimates, errors);
        });
  }

  private TestResult testOf(int index) {
    long own = Draws.seed(seed, index);
    PseudoObservations data =
        coarsening.observe(
            truth.simulation(Draws.seed(own, 0)).take(rows, Execution.sequential()),
            isRanked,
            Draws.seed(own, 2));
    ModelTest inner = test.on(Replicates.inner(test.execution()));
    return inner.conclude(new ObservedStatistic(inner, fixed, data, Draws.seed(own, 1)));
  }

  @Override
  public StudyResult result(Collection<? extends Replicate> replicates) {
    List<Replicate> all = Replicates.merge(seed, replicates);
    List<Replicate> good = all.stream().filter(r -> r.failure().isEmpty()).toList();
    if (good.size() < 2) {
      throw new CopulaException("a study needs at least 2 replicates that succeed, for a variance");
    }
    return new StudySummary(this, all, good, testOf(good.get(0).index()));
  }
}

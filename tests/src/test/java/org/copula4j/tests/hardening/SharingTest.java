package org.copula4j.tests.hardening;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.copula4j.api.Copula;
import org.copula4j.api.Execution;
import org.copula4j.api.Measure;
import org.copula4j.api.Sample;
import org.copula4j.api.Simulation;
import org.copula4j.engine.Copulas;
import org.copula4j.engine.data.PseudoObservations;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Threads that share a model, and race to compile its formulas, get the bits of a lone thread. */
class SharingTest {
  private static final int THREADS = 8;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "t(0.5, 3.5)",
        "archimedean(\"(1/u - 1)^a\", a=2)",
        "mix([0.4, 0.6], survival(joe(2)), frank(tau=0.3))",
        "nested(clayton(1), 1, nested(clayton(3), 2, 3))"
      })
  void threadsGetTheSameBitsAsOneAlone(String text) throws Exception {
    Copulas own = Copulas.load();
    Copula unshared = own.parse(text);
    List<Object> alone = results(own, unshared, unshared.simulation(7));

    Copulas copulas = Copulas.load();
    Copula shared = copulas.parse(text);
    Simulation simulation = shared.simulation(7);
    CyclicBarrier start = new CyclicBarrier(THREADS);
    Callable<List<Object>> task =
        () -> {
          start.await();
          return results(copulas, shared, simulation);
        };
    ExecutorService pool = Executors.newFixedThreadPool(THREADS);
    try {
      for (Future<List<Object>> result : pool.invokeAll(Collections.nCopies(THREADS, task))) {
        assertThat(result.get()).isEqualTo(alone);
      }
    } finally {
      pool.shutdownNow();
    }
  }

  private static List<Object> results(Copulas copulas, Copula copula, Simulation simulation) {
    Sample sample = simulation.take(300, Execution.sequential());
    return List.of(
        sample,
        copula.cdf(sample.row(0)),
        copula.survival(sample.row(1)),
        copula.logDensity(sample.row(2)),
        copula.logLikelihood(sample),
        copula.rosenblatt(sample, Execution.sequential()),
        Arrays.toString(copula.inverseRosenblatt(sample.row(3))),
        copula.measure(Measure.UPPER_TAIL, 0, 1),
        copulas.fit("clayton(?)", PseudoObservations.of(sample)).copula());
  }
}

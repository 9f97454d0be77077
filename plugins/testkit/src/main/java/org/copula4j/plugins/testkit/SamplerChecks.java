package org.copula4j.plugins.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.copula4j.api.CopulaException;
import org.copula4j.api.Execution;
import org.copula4j.api.Sample;
import org.copula4j.api.Simulation;

/** Each sampler that rests on the plugin's own formulas, against the cdf. */
final class SamplerChecks {
  private static final int ROWS = 30_000;
  private static final int CONDITIONAL_ROWS = 3_000;
  private static final double STANDARD_ERRORS = 4.8;

  private SamplerChecks() {}

  static void samplersFollowTheCdf(Member member) {
    Simulation simulation = member.copula().simulation(7);
    Map<List<Double>, Double> expected = new LinkedHashMap<>();
    for (double[] u : probes(member)) {
      expected.put(Arrays.stream(u).boxed().toList(), member.copula().cdf(u));
    }
    compare(simulation, ROWS, expected);
    compare(simulation.using("conditional"), CONDITIONAL_ROWS, expected);
    if (!simulation.method().equals("frailty")) {
      frailtyOf(simulation).ifPresent(frailty -> compare(frailty, ROWS, expected));
    }
  }

  private static Optional<Simulation> frailtyOf(Simulation simulation) {
    try {
      return Optional.of(simulation.using("frailty"));
    } catch (CopulaException notStated) {
      return Optional.empty();
    }
  }

  private static List<double[]> probes(Member member) {
    List<double[]> probes = new ArrayList<>(member.points());
    int dimension = member.copula().dimension();
    for (double level : new double[] {0.01, 0.1, 0.5, 0.9, 0.99}) {
      probes.add(DoubleStream.generate(() -> level).limit(dimension).toArray());
      for (int variable : new int[] {0, dimension - 1}) {
        probes.add(
            IntStream.range(0, dimension).mapToDouble(j -> j == variable ? level : 1).toArray());
      }
    }
    return probes;
  }

  private static void compare(Simulation simulation, int rows, Map<List<Double>, Double> expected) {
    Sample sample = simulation.take(rows, Execution.sequential());
    expected.forEach(
        (u, p) -> {
          double noise = STANDARD_ERRORS * Math.sqrt(Math.max(p * (1 - p), 1.0 / rows) / rows);
          assertEquals(
              p,
              shareBelow(sample, u),
              noise,
              "the share of the " + simulation.method() + " sampler's rows below " + u);
        });
  }

  private static double shareBelow(Sample sample, List<Double> u) {
    int below = 0;
    for (int i = 0; i < sample.size(); i++) {
      int j = 0;
      while (j < u.size() && sample.get(i, j) <= u.get(j)) {
        j++;
      }
      below += j == u.size() ? 1 : 0;
    }
    return below / (double) sample.size();
  }
}

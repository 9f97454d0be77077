package org.copula4j.tests.sampling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import org.copula4j.api.Copula;
import org.copula4j.api.Execution;
import org.copula4j.api.Sample;
import org.copula4j.api.Simulation;
import org.copula4j.engine.Copulas;
import org.copula4j.spi.Arguments;
import org.copula4j.spi.CopulaFamily;
import org.copula4j.spi.Dependence;
import org.copula4j.spi.Generator;
import org.copula4j.spi.Interval;
import org.copula4j.spi.Parameter;
import org.copula4j.tests.support.Shares;
import org.copula4j.tests.support.Vouched;

/** Models for the sampling tests, and the comparison of rows with a cdf. */
final class Draws {
  static final Copulas COPULAS =
      Copulas.loader()
          .add(new Bare("bare_clayton", theta -> u -> u.pow(-theta).minus(1).over(theta)))
          .add(new Bare("bare_gumbel", theta -> u -> u.log().negate().pow(theta)))
          .add(
              new Bare(
                  "bare_amh", theta -> u -> u.complement().times(-theta).plus(1).over(u).log()))
          .add(new Bare("bare_nelsen2", theta -> u -> u.complement().pow(theta)))
          .add(new Bare("bare_kinked", s -> u -> u.complement().max(u.times(-s).plus(0.5 + s / 2))))
          .load();

  private static final double[] LEVELS = {0.002, 0.05, 0.3, 0.6, 0.9, 0.998};

  private Draws() {}

  private record Bare(String name, DoubleFunction<Generator> member) implements CopulaFamily {
    @Override
    public String description() {
      return "Phi alone";
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(Parameter.number("theta", Interval.all()));
    }

    @Override
    public Dependence create(Arguments arguments) {
      return new Vouched(member.apply(arguments.number("theta")));
    }
  }

  static Sample take(Simulation simulation, int rows) {
    return simulation.take(rows, Execution.sequential());
  }

  /** Compares the last margin, and the cdf at points on and off the diagonal. */
  static void assertFollows(Sample rows, Copula copula) {
    int d = copula.dimension();
    for (double level : LEVELS) {
      double[] corner = new double[d];
      Arrays.fill(corner, 1);
      corner[d - 1] = level;
      assertShare(rows, corner, level);
      Arrays.fill(corner, level);
      assertShare(rows, corner, copula.cdf(corner));
      corner[0] = 1 - level;
      assertShare(rows, corner, copula.cdf(corner));
    }
  }

  static void assertShare(Sample rows, double[] corner, double expected) {
    double n = rows.size();
    assertThat(Shares.below(rows, corner))
        .as(
            "the share below %s",
            Arrays.toString(Arrays.copyOf(corner, Math.min(5, corner.length))))
        .isCloseTo(
            expected, within(4.5 * Math.sqrt(Math.max(expected * (1 - expected), 1 / n) / n)));
  }
}

package org.copula4j.tests.nesting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.copula4j.api.Execution;
import org.copula4j.api.Sample;
import org.copula4j.engine.Copulas;
import org.copula4j.engine.model.assembly.BuiltCopula;
import org.copula4j.spi.Generator;
import org.copula4j.spi.Noise;
import org.copula4j.spi.Real;
import org.copula4j.spi.Sampler;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A child's frailty W, given V, must have E e^(-t W) = exp(-V phi_parent(psi_child(t))). */
class InnerFrailtyTest {
  private static final Copulas COPULAS = Copulas.load();
  private static final int ROWS = 40_000;

  /** The values of V phi_parent(psi_child(t)) at which the transform is tried. */
  private static final double[] EXPONENTS = {0.05, 0.4, 1.5, 3};

  /** Draws (1 + e^(-t W)) / 4, which stays inside the cube, for each t. */
  private record Probe(Generator parent, double frailty) implements Sampler {
    @Override
    public String name() {
      return "probe";
    }

    @Override
    public String description() {
      return "The Laplace transform of an inner frailty";
    }

    @Override
    public List<Real> draw(Target target, Noise noise) {
      Generator child = (Generator) target.dependence();
      Real v = noise.constant(frailty);
      Real w = child.frailtyUnder(parent, v, noise).orElseThrow();
      return Arrays.stream(EXPONENTS)
          .mapToObj(x -> child.phi(parent.psi(noise.constant(x).over(v))))
          .map(t -> t.times(w).min(noise.constant(50)).negate().exp().plus(1).over(4))
          .toList();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          gumbel(1.5)    | gumbel(4)      | 0.3
          clayton(1)     | clayton(2)     | 0.05
          clayton(1)     | clayton(2)     | 0.99
          clayton(1)     | clayton(2)     | 1
          clayton(1)     | clayton(4)     | 3
          clayton(1)     | clayton(1.01)  | 2
          clayton(1)     | clayton(3)     | 50
          clayton(2)     | clayton(3)     | 1e12
          clayton(0.01)  | clayton(5)     | 1
          clayton(1e-17) | clayton(2)     | 1
          clayton(0)     | clayton(2)     | 1
          joe(2)         | joe(3)         | 1
          joe(2)         | joe(10)        | 40
          joe(2)         | joe(400)       | 7
          joe(10)        | joe(20)        | 4097
          joe(10)        | joe(10.1)      | 5000
          joe(10)        | joe(20)        | 1e40
          frank(2)       | frank(6)       | 1
          frank(0.01)    | frank(20)      | 1
          frank(0.9)     | frank(1000)    | 2
          frank(3)       | frank(1000)    | 2
          frank(8)       | frank(12)      | 50
          frank(8)       | frank(12)      | 4097
          frank(40)      | frank(60)      | 1e9
          frank(40)      | frank(60)      | 1e18
          amh(0.2)       | amh(0.8)       | 1
          amh(0.2)       | amh(0.99)      | 3
          amh(0.5)       | amh(0.9)       | 1e9
          amh(0.5)       | amh(1)         | 2
          amh(0.5)       | clayton(3)     | 4
          clayton(1)     | bb1(2, 1.5)    | 2
          bb6(2, 1.5)    | bb6(2, 4)      | 2.5
          frank(2)       | outer(frank(5), power(2)) | 3
          """)
  void hasItsLaplaceTransform(String parent, String child, double frailty) {
    Generator outer = (Generator) BuiltCopula.of(COPULAS.parse(parent)).model().dependence();
    Copulas probing = Copulas.loader().add(new Probe(outer, frailty)).load();
    Sample sample =
        probing
            .build(COPULAS.term(child), EXPONENTS.length)
            .simulation(9)
            .using("probe")
            .take(ROWS, Execution.sequential());
    for (int j = 0; j < EXPONENTS.length; j++) {
      double[] values = Arrays.stream(sample.column(j)).map(x -> 4 * x - 1).toArray();
      double mean = Arrays.stream(values).sum() / ROWS;
      double error =
          Math.sqrt(Arrays.stream(values).map(x -> (x - mean) * (x - mean)).sum()) / ROWS;
      assertThat(mean).isCloseTo(StrictMath.exp(-EXPONENTS[j]), within(4.5 * error + 1e-12));
    }
  }
}

package org.copula4j.engine.sampling;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.copula4j.api.CopulaException;
import org.copula4j.spi.Dependence;
import org.copula4j.spi.Generator;
import org.copula4j.spi.Noise;
import org.copula4j.spi.Real;
import org.copula4j.spi.Sampler;

/** Marshall and Olkin: U_i = psi(E_i / V), for exponentials E_i and the frailty V. */
public final class FrailtySampler implements Sampler {
  @Override
  public String name() {
    return "frailty";
  }

  @Override
  public String description() {
    return "Marshall and Olkin, for a generator that states its frailty";
  }

  @Override
  public double cost(Dependence model, int dimension) {
    return 10;
  }

  @Override
  public List<Real> draw(Target target, Noise noise) {
    if (target.dependence() instanceof FrailtyTree tree) {
      return tree.drawFromFrailties(noise);
    }
    Generator generator = generatorOf(target);
    Real frailty =
        generator
            .frailty(noise)
            .orElseThrow(() -> new CopulaException("the generator states no frailty"));
    return row(generator, frailty, target.copula().dimension(), noise);
  }

  static Generator generatorOf(Target target) {
    if (!(target.dependence() instanceof Generator generator)) {
      throw new CopulaException("the model is not Archimedean");
    }
    return generator;
  }

  static List<Real> row(Generator generator, Real frailty, int dimension, Noise noise) {
    UnaryOperator<Real> psi = QuickPsi.of(generator);
    return Stream.generate(() -> psi.apply(noise.exponential().over(frailty)))
        .limit(dimension)
        .toList();
  }
}

package org.copula4j.tests.measures;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.copula4j.api.Measure;
import org.copula4j.api.Validity;
import org.copula4j.engine.Copulas;
import org.copula4j.engine.describe.Description;
import org.copula4j.spi.Arguments;
import org.copula4j.spi.CopulaFamily;
import org.copula4j.spi.CopulaFormula;
import org.copula4j.spi.Dependence;
import org.copula4j.spi.Generator;
import org.copula4j.spi.Parameter;
import org.copula4j.spi.Real;
import org.copula4j.spi.Transformation;
import org.copula4j.tests.support.Vouched;

/** The installed plugins, and versions of them that state nothing but their formula. */
final class Fixtures {
  static final Copulas COPULAS =
      Copulas.loader()
          .add(new Bare())
          .add(new Family("kinked", new Vouched(Fixtures::kinked)))
          .add(new Family("lopsided", new Cdf(2, Fixtures::lopsided)))
          .add(new Family("wobbly", new Cdf(2, Fixtures::wobbly)))
          .load();

  private Fixtures() {}

  static double measure(String model, Measure measure) {
    return COPULAS.parse(model).measure(measure, 0, 1);
  }

  static Description describe(String model) {
    return Description.of(COPULAS.parse(model));
  }

  private record Cdf(int dimension, Function<List<Real>, Real> formula) implements CopulaFormula {
    @Override
    public Real cdf(List<Real> u) {
      return formula.apply(u);
    }

    @Override
    public Optional<Validity> validity(int d) {
      return Optional.of(Validity.proved("a fixture"));
    }
  }

  private record Family(String name, Dependence member) implements CopulaFamily {
    @Override
    public String description() {
      return "A single copula";
    }

    @Override
    public List<Parameter> parameters() {
      return List.of();
    }

    @Override
    public Dependence create(Arguments arguments) {
      return member;
    }
  }

  private static final class Bare implements Transformation {
    @Override
    public String name() {
      return "bare";
    }

    @Override
    public String description() {
      return "Phi alone of a generator, else the cdf alone";
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(Parameter.of("copula", Parameter.Kind.COPULA));
    }

    @Override
    public Dependence apply(Arguments arguments) {
      return arguments.dependence("copula") instanceof Generator generator
          ? new Vouched(generator)
          : new Cdf(arguments.dimension(), arguments.copula("copula")::cdf);
    }
  }

  /** The generator with slopes -3 and -1 that meet at u = 1/4. */
  private static Real kinked(Real u) {
    return u.complement().max(u.times(-3).plus(1.5));
  }

  /** Marshall and Olkin's copula with alpha = 0.3 and beta = 0.8, singular off the diagonal. */
  private static Real lopsided(List<Real> u) {
    return u.get(0).pow(0.7).times(u.get(1)).min(u.get(0).times(u.get(1).pow(0.2)));
  }

  /** Stands for a copula near the origin, where its C(u, u) / u swings for ever. */
  private static Real wobbly(List<Real> u) {
    Real least = u.get(0).min(u.get(1));
    Real swinging = least.times(least.log().sin().times(0.1).plus(0.5));
    return u.get(0).max(u.get(1)).ifBelow(least.constant(0.2), swinging, least);
  }
}

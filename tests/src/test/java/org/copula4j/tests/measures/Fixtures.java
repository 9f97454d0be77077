package org.copula4j.tests.measures;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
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

/** The installed plugins, and versions of them that state nothing but their formula. */
final class Fixtures {
  static final Copulas COPULAS =
      Copulas.loader()
          .add(new Bare())
          .add(new Kinked())
          .add(new Lopsided())
          .add(new Wobbly())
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

  private record Phi(UnaryOperator<Real> formula) implements Generator {
    @Override
    public Real phi(Real u) {
      return formula.apply(u);
    }

    @Override
    public Optional<Validity> validity(int d) {
      return Optional.of(Validity.proved("a fixture"));
    }
  }

  private abstract static class Named {
    public String name() {
      return getClass().getSimpleName().toLowerCase(Locale.ROOT);
    }

    public String description() {
      return "A fixture";
    }

    public List<Parameter> parameters() {
      return List.of();
    }
  }

  /** {@code bare(C)}: phi alone of a generator, else the cdf alone. */
  private static final class Bare extends Named implements Transformation {
    @Override
    public List<Parameter> parameters() {
      return List.of(Parameter.of("copula", Parameter.Kind.COPULA));
    }

    @Override
    public Dependence apply(Arguments arguments) {
      return arguments.dependence("copula") instanceof Generator generator
          ? new Phi(generator::phi)
          : new Cdf(arguments.dimension(), arguments.copula("copula")::cdf);
    }
  }

  /** The generator with slopes -3 and -1 that meet at u = 1/4. */
  private static final class Kinked extends Named implements CopulaFamily {
    @Override
    public Dependence create(Arguments arguments) {
      return new Phi(u -> u.complement().max(u.times(-3).plus(1.5)));
    }
  }

  /** Marshall and Olkin's copula with alpha = 0.3 and beta = 0.8, singular off the diagonal. */
  private static final class Lopsided extends Named implements CopulaFamily {
    @Override
    public Dependence create(Arguments arguments) {
      return new Cdf(
          2, u -> u.get(0).pow(0.7).times(u.get(1)).min(u.get(0).times(u.get(1).pow(0.2))));
    }
  }

  /** Stands for a copula near the origin, where its C(u, u) / u swings for ever. */
  private static final class Wobbly extends Named implements CopulaFamily {
    @Override
    public Dependence create(Arguments arguments) {
      return new Cdf(
          2,
          u -> {
            Real least = u.get(0).min(u.get(1));
            return least.times(least.log().sin().times(0.1).plus(0.5));
          });
    }
  }
}

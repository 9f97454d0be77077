package org.copula4j.tests.hardening;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.copula4j.api.Measure;
import org.copula4j.api.Validity;
import org.copula4j.spi.Arguments;
import org.copula4j.spi.CopulaFamily;
import org.copula4j.spi.Dependence;
import org.copula4j.spi.Generator;
import org.copula4j.spi.Interval;
import org.copula4j.spi.MapFamily;
import org.copula4j.spi.MonotoneMap;
import org.copula4j.spi.Noise;
import org.copula4j.spi.Parameter;
import org.copula4j.spi.Real;
import org.copula4j.spi.Sampler;
import org.copula4j.spi.Term;

/** Plugins that are sound but for one method, which throws or answers NaN. */
record Faulty(String method, boolean throwing) {
  private double spoil(String called, double value) {
    if (!called.equals(method)) {
      return value;
    } else if (throwing) {
      throw new UnsupportedOperationException("not written yet");
    }
    return Double.NaN;
  }

  private Real spoil(String called, Real value) {
    return value.times(spoil(called, 1));
  }

  /** A value that cannot be NaN is spoilt by null. */
  private <T> T spoilObject(String called, T value) {
    return Double.isNaN(spoil(called, 1)) ? null : value;
  }

  CopulaFamily family() {
    return new CopulaFamily() {
      @Override
      public String name() {
        return "faulty";
      }

      @Override
      public String description() {
        return "Clayton's family, with a fault";
      }

      @Override
      public List<Parameter> parameters() {
        return spoilObject("parameters", List.of(Parameter.number("theta", Interval.above(0))));
      }

      @Override
      public List<String> candidates(int dimension) {
        return spoilObject("candidates", List.of("faulty(?)"));
      }

      @Override
      public Interval searchRange(Parameter parameter, int dimension) {
        return spoilObject("searchRange", parameter.range());
      }

      @Override
      public OptionalInt dimension(Term<?> call) {
        return spoilObject("dimension", OptionalInt.empty());
      }

      @Override
      public Dependence create(Arguments arguments) {
        return spoilObject("create", generator(arguments.number("theta")));
      }
    };
  }

  private Generator generator(double theta) {
    return new Generator() {
      @Override
      public Real phi(Real u) {
        Real x = method.equals("procedure") ? u.call(a -> spoil("procedure", a[0]), List.of()) : u;
        return spoil("phi", x.log().times(-theta).expm1());
      }

      @Override
      public Real psi(Real t) {
        return spoil("psi", t.log1p().over(-theta).exp());
      }

      @Override
      public OptionalDouble singularMass(int dimension) {
        return OptionalDouble.of(spoil("singularMass", 0));
      }

      @Override
      public boolean isCompletelyMonotone() {
        return !method.equals("singularMass");
      }

      @Override
      public Optional<Real> frailty(Noise noise) {
        return Optional.of(spoil("frailty", noise.gamma(1 / theta)));
      }

      @Override
      public OptionalDouble closedForm(Measure measure) {
        return measure == Measure.KENDALL_TAU
            ? OptionalDouble.of(spoil("closedForm", theta / (theta + 2)))
            : OptionalDouble.empty();
      }

      @Override
      public Optional<Validity> validity(int dimension) {
        return spoilObject("validity", Generator.super.validity(dimension));
      }
    };
  }

  Sampler sampler() {
    return new Sampler() {
      @Override
      public String name() {
        return "faulty";
      }

      @Override
      public String description() {
        return "Draws a comonotone pair, with a fault";
      }

      @Override
      public double cost(Dependence model, int dimension) {
        return spoil("cost", 0);
      }

      @Override
      public List<Real> draw(Target target, Noise noise) {
        return Collections.nCopies(2, spoil("draw", noise.uniform()));
      }
    };
  }

  MapFamily map() {
    return new MapFamily() {
      @Override
      public String name() {
        return "faulty";
      }

      @Override
      public String description() {
        return "The square root, with a fault";
      }

      @Override
      public List<Parameter> parameters() {
        return List.of();
      }

      @Override
      public MonotoneMap create(Arguments arguments) {
        return spoilObject("create", x -> spoil("apply", x.sqrt()));
      }
    };
  }
}

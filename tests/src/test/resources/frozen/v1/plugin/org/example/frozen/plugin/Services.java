package org.example.frozen.plugin;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.copula4j.api.Measure;
import org.copula4j.spi.Arguments;
import org.copula4j.spi.CopulaFamily;
import org.copula4j.spi.CopulaFormula;
import org.copula4j.spi.Dependence;
import org.copula4j.spi.Generator;
import org.copula4j.spi.Interval;
import org.copula4j.spi.MapFamily;
import org.copula4j.spi.MonotoneMap;
import org.copula4j.spi.Noise;
import org.copula4j.spi.Parameter;
import org.copula4j.spi.Procedure;
import org.copula4j.spi.Real;
import org.copula4j.spi.Sampler;
import org.copula4j.spi.Shape;
import org.copula4j.spi.ShapeFamily;
import org.copula4j.spi.Transformation;

/** One provider of each service. */
public final class Services {
  private Services() {}

  /** Clayton's family for a positive theta. */
  public static final class Reciprocal implements CopulaFamily {
    @Override
    public String name() {
      return "frozen_family";
    }

    @Override
    public String description() {
      return "phi(u) = u^-theta - 1";
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(Parameter.number("theta", Interval.above(0)).startingAt(1));
    }

    @Override
    public Dependence create(Arguments arguments) {
      return new Member(arguments.number("theta"));
    }
  }

  private record Member(double theta) implements Generator {
    @Override
    public Real phi(Real u) {
      return u.log().times(-theta).expm1();
    }

    @Override
    public Real psi(Real t) {
      return t.log1p().over(-theta).exp();
    }

    @Override
    public boolean isCompletelyMonotone() {
      return true;
    }

    @Override
    public Optional<Real> frailty(Noise noise) {
      return Optional.of(noise.gamma(1 / theta));
    }

    @Override
    public OptionalDouble closedForm(Measure measure) {
      return measure == Measure.KENDALL_TAU
          ? OptionalDouble.of(theta / (theta + 2))
          : OptionalDouble.empty();
    }
  }

  /** The even mixture of a pair with independence. */
  public static final class Diluted implements Transformation {
    @Override
    public String name() {
      return "frozen_transformation";
    }

    @Override
    public String description() {
      return "(C(u, v) + uv) / 2";
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(Parameter.of("copula", Parameter.Kind.COPULA));
    }

    @Override
    public Dependence apply(Arguments arguments) {
      CopulaFormula base = arguments.copula("copula", 2);
      return new CopulaFormula() {
        @Override
        public int dimension() {
          return 2;
        }

        @Override
        public Real cdf(List<Real> u) {
          return base.cdf(u).plus(u.get(0).times(u.get(1))).over(2);
        }
      };
    }
  }

  /** The third power. */
  public static final class Cube implements MapFamily {
    @Override
    public String name() {
      return "frozen_map";
    }

    @Override
    public String description() {
      return "x^3";
    }

    @Override
    public List<Parameter> parameters() {
      return List.of();
    }

    @Override
    public MonotoneMap create(Arguments arguments) {
      return x -> x.pow(3);
    }
  }

  /** The shape of Farlie, Gumbel and Morgenstern's family. */
  public static final class Ramp implements ShapeFamily {
    @Override
    public String name() {
      return "frozen_shape";
    }

    @Override
    public String description() {
      return "1 - u";
    }

    @Override
    public List<Parameter> parameters() {
      return List.of();
    }

    @Override
    public Shape create(Arguments arguments) {
      return Real::complement;
    }
  }

  /** Conditional sampling, whose uniforms pass through ordinary code. */
  public static final class Stepwise implements Sampler {
    @Override
    public String name() {
      return "frozen_sampler";
    }

    @Override
    public String description() {
      return "One variable after the other";
    }

    @Override
    public List<Real> draw(Target target, Noise noise) {
      Procedure mirror = arguments -> 1 - arguments[0];
      List<Real> uniforms =
          Stream.generate(() -> noise.uniform().call(mirror, List.of()))
              .limit(target.copula().dimension())
              .toList();
      return target.copula().conditionalQuantiles(List.of(), uniforms);
    }
  }
}

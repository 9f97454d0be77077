package org.copula4j.tests.support;

import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.copula4j.engine.Copulas;
import org.copula4j.spi.Arguments;
import org.copula4j.spi.CopulaFamily;
import org.copula4j.spi.CopulaFormula;
import org.copula4j.spi.Dependence;
import org.copula4j.spi.Interval;
import org.copula4j.spi.Parameter;
import org.copula4j.spi.Real;

/** Families as a user would copy them from a book: the cdf alone, with constants that round. */
public final class TextbookPlugins {
  public static final Copulas COPULAS = load();

  private TextbookPlugins() {}

  /** A family of the given numbers. */
  public record Family(
      String name, List<Parameter> parameters, Function<Arguments, Dependence> member)
      implements CopulaFamily {
    @Override
    public String description() {
      return "A family from a book";
    }

    @Override
    public Dependence create(Arguments arguments) {
      return member.apply(arguments);
    }
  }

  /** A pair that states nothing but its cdf. */
  public record Cdf(BinaryOperator<Real> formula) implements CopulaFormula {
    @Override
    public int dimension() {
      return 2;
    }

    @Override
    public Real cdf(List<Real> u) {
      return formula.apply(u.get(0), u.get(1));
    }
  }

  private static Copulas load() {
    Interval unit = Interval.closed(0, 1);
    return Copulas.loader()
        .add(ofTheta("x_galambos", Interval.above(0), TextbookPlugins::galambos))
        .add(ofTheta("x_gumbel", Interval.atLeast(1), TextbookPlugins::gumbel))
        .add(ofTheta("x_clayton", Interval.above(0), TextbookPlugins::clayton))
        .add(ofTheta("x_plackett", Interval.above(0), TextbookPlugins::plackett))
        .add(ofTheta("x_cuadras_auge", unit, theta -> marshallOlkin(theta, theta)))
        .add(
            ofTheta(
                "x_frechet",
                unit,
                theta -> (u, v) -> u.min(v).times(theta).plus(u.times(v).times(1 - theta))))
        .add(ofTheta("x_ordinal_sum", Interval.open(0, 1), TextbookPlugins::ordinalSum))
        .add(
            new Family(
                "x_marshall_olkin",
                List.of(Parameter.number("alpha", unit), Parameter.number("beta", unit)),
                given -> new Cdf(marshallOlkin(given.number("alpha"), given.number("beta")))))
        .add(new Family("x_halves", List.of(), given -> new Cdf(TextbookPlugins::halves)))
        .load();
  }

  private static Family ofTheta(
      String name, Interval range, DoubleFunction<BinaryOperator<Real>> cdf) {
    return new Family(
        name,
        List.of(Parameter.number("theta", range)),
        given -> new Cdf(cdf.apply(given.number("theta"))));
  }

  private static BinaryOperator<Real> galambos(double theta) {
    return (u, v) ->
        u.times(v)
            .times(
                u.log()
                    .negate()
                    .pow(-theta)
                    .plus(v.log().negate().pow(-theta))
                    .pow(-1 / theta)
                    .exp());
  }

  private static BinaryOperator<Real> gumbel(double theta) {
    return (u, v) ->
        u.log().negate().pow(theta).plus(v.log().negate().pow(theta)).pow(1 / theta).negate().exp();
  }

  private static BinaryOperator<Real> clayton(double theta) {
    return (u, v) -> u.pow(-theta).plus(v.pow(-theta)).minus(1).pow(-1 / theta);
  }

  private static BinaryOperator<Real> plackett(double theta) {
    return (u, v) -> {
      Real s = u.plus(v).times(theta - 1).plus(1);
      return s.minus(s.pow(2).minus(u.times(v).times(4 * theta * (theta - 1))).sqrt())
          .over(2 * (theta - 1));
    };
  }

  private static BinaryOperator<Real> marshallOlkin(double alpha, double beta) {
    return (u, v) -> u.pow(1 - alpha).times(v).min(u.times(v.pow(1 - beta)));
  }

  /** Independence in the squares below and above a cut of the diagonal. */
  private static BinaryOperator<Real> ordinalSum(double cut) {
    return (u, v) -> {
      Real at = u.constant(cut);
      Real upper = u.minus(cut).times(v.minus(cut)).over(1 - cut).plus(cut);
      return u.max(v).ifBelow(at, u.times(v).over(cut), at.ifBelow(u.min(v), upper, u.min(v)));
    };
  }

  /** The ordinal sum of two halves of independence, each taken through its generator. */
  private static Real halves(Real u, Real v) {
    Real sum = u.constant(0);
    for (int half = 0; half < 2; half++) {
      Real x = u.times(2).minus(half).max(u.constant(0)).min(u.constant(1));
      Real y = v.times(2).minus(half).max(u.constant(0)).min(u.constant(1));
      sum = sum.plus(x.log().plus(y.log()).exp().over(2));
    }
    return sum;
  }
}

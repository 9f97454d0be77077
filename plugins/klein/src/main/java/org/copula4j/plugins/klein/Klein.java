package org.copula4j.plugins.klein;

import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import org.copula4j.spi.Arguments;
import org.copula4j.spi.CopulaFamily;
import org.copula4j.spi.CopulaFormula;
import org.copula4j.spi.Dependence;
import org.copula4j.spi.Interval;
import org.copula4j.spi.Parameter;
import org.copula4j.spi.Shape;
import org.copula4j.spi.Term;

/**
 * Klein's families of pairs: C(u, v) = uv (1 + theta s(u) s(v))<sup>1/gamma</sup>, and uv exp(theta
 * s(u) s(v)) at gamma = 0, for a shape s with s(1) = 0 and theta in [-1, 1]. The power mean of
 * order gamma of two members with one shape is a member. Not every choice is a copula.
 */
public final class Klein implements CopulaFamily {
  /** Returns the member with a shape, such as one of {@link Shapes}. */
  public static Term<CopulaFormula> of(Term<Shape> shape, double gamma, double theta) {
    return Term.of(new Klein(), shape, gamma, theta);
  }

  @Override
  public String name() {
    return "klein";
  }

  @Override
  public String description() {
    return "Klein: uv (1 + theta s(u) s(v))^(1/gamma) for a pair; closed under power means";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(
        Parameter.of("shape", Parameter.Kind.SHAPE),
        Parameter.number("gamma", Interval.all()).startingAt(1, -1, -2.5),
        Parameter.number("theta", Interval.closed(-1, 1))
            .startingAt(0.4, -0.4, 0)
            .reportingValidRange());
  }

  @Override
  public OptionalInt dimension(Term<?> call) {
    return OptionalInt.of(2);
  }

  @Override
  public boolean bindsLate() {
    return true;
  }

  @Override
  public Dependence create(Arguments arguments) {
    return new KleinFormula(
        arguments.shape("shape"),
        arguments.coefficient("gamma"),
        arguments.coefficient("theta"),
        Objects.requireNonNull(arguments.term().arguments().get("shape")));
  }
}

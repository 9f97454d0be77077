package org.copula4j.engine.model.transform.copula;

import java.util.List;
import java.util.OptionalInt;
import org.copula4j.api.CopulaException;
import org.copula4j.spi.Argument;
import org.copula4j.spi.Arguments;
import org.copula4j.spi.Dependence;
import org.copula4j.spi.Interval;
import org.copula4j.spi.Parameter;
import org.copula4j.spi.Term;
import org.copula4j.spi.Transformation;

/** {@code khoudraji(C1, C2, [a1, a2, ...])}: the copula C1(u^(1 - a)) C2(u^a). */
public final class KhoudrajiTransformation implements Transformation {
  @Override
  public String name() {
    return "khoudraji";
  }

  @Override
  public String description() {
    return "Khoudraji's device for asymmetry: C1(u^(1 - a)) C2(u^a), with an a for each variable";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(
        Parameter.of("first", Parameter.Kind.COPULA),
        Parameter.of("second", Parameter.Kind.COPULA),
        Parameter.numbers("a", Interval.closed(0, 1)).startingAt(0.85, 0.45, 0.15));
  }

  @Override
  public OptionalInt dimension(Term<?> call) {
    if (!(call.arguments().get("a") instanceof Argument.Sequence shares)
        || shares.items().size() < 2) {
      throw new CopulaException(
          "khoudraji needs an a for each of two or more variables, as in [0.4, 0.9]");
    }
    return OptionalInt.of(shares.items().size());
  }

  @Override
  public boolean bindsLate() {
    return true;
  }

  @Override
  public boolean yieldsName() {
    return true;
  }

  @Override
  public Dependence apply(Arguments arguments) {
    return new Khoudraji(
        arguments.copula("first"), arguments.copula("second"), arguments.coefficients("a"));
  }
}

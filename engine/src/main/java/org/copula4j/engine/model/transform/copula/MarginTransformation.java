package org.copula4j.engine.model.transform.copula;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.copula4j.api.Validity;
import org.copula4j.engine.model.ForwardingFormula;
import org.copula4j.engine.model.Variables;
import org.copula4j.spi.Argument;
import org.copula4j.spi.Arguments;
import org.copula4j.spi.CopulaFormula;
import org.copula4j.spi.Dependence;
import org.copula4j.spi.Noise;
import org.copula4j.spi.Parameter;
import org.copula4j.spi.Real;
import org.copula4j.spi.Term;
import org.copula4j.spi.Transformation;

/** {@code margin(C, [i, j, ...])}: the copula of some of the variables, in that order. */
public final class MarginTransformation implements Transformation {
  @Override
  public String name() {
    return "margin";
  }

  @Override
  public String description() {
    return "The copula of the listed variables";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(
        Parameter.of("copula", Parameter.Kind.COPULA),
        Parameter.of("variables", Parameter.Kind.VARIABLES));
  }

  @Override
  public OptionalInt dimension(Term<?> call) {
    return call.arguments().get("variables") instanceof Argument.Sequence variables
        ? OptionalInt.of(variables.items().size())
        : OptionalInt.empty();
  }

  @Override
  public boolean bindsLate() {
    return true;
  }

  @Override
  public Dependence apply(Arguments arguments) {
    List<Integer> variables = arguments.variables("variables");
    CopulaFormula whole = arguments.copula("copula", Collections.max(variables) + 1);
    variables.forEach(variable -> Variables.require(variable, whole.dimension()));
    CopulaFormula margin = Variables.margin(whole, variables);
    return new ForwardingFormula(margin) {
      @Override
      public Optional<Validity> validity(int dimension) {
        return Optional.of(Validity.proved("every margin of a copula is a copula"));
      }

      @Override
      public Optional<List<Real>> draw(Noise noise, int dimension) {
        return margin
            .draw(noise, dimension)
            .or(() -> whole.draw(noise, whole.dimension()).map(u -> Variables.pick(u, variables)));
      }
    };
  }
}

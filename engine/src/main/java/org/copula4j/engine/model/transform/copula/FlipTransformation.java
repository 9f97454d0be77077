package org.copula4j.engine.model.transform.copula;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.copula4j.engine.model.Reflected;
import org.copula4j.engine.model.Variables;
import org.copula4j.spi.Arguments;
import org.copula4j.spi.Dependence;
import org.copula4j.spi.Parameter;
import org.copula4j.spi.Transformation;

/** {@code flip(C, [i, ...])}: the law of U with 1 - U in place of the listed variables. */
public final class FlipTransformation implements Transformation {
  @Override
  public String name() {
    return "flip";
  }

  @Override
  public String description() {
    return "Replaces each listed variable U by 1 - U";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(
        Parameter.of("copula", Parameter.Kind.COPULA),
        Parameter.of("variables", Parameter.Kind.VARIABLES));
  }

  @Override
  public boolean bindsLate() {
    return true;
  }

  @Override
  public Dependence apply(Arguments arguments) {
    List<Integer> variables = arguments.variables("variables");
    variables.forEach(variable -> Variables.require(variable, arguments.dimension()));
    return Reflected.of(arguments.copula("copula"), Set.copyOf(variables));
  }

  /** The quarter turns of a pair; the half turn is the survival form. */
  @Override
  public List<String> candidates(List<String> families, int dimension) {
    return dimension > 2
        ? List.of()
        : families.stream()
            .flatMap(family -> Stream.of(1, 2).map(j -> name() + "(" + family + ", [" + j + "])"))
            .toList();
  }
}

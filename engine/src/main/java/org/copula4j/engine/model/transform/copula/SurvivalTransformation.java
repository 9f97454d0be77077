package org.copula4j.engine.model.transform.copula;

import java.util.List;
import org.copula4j.engine.model.Reflected;
import org.copula4j.spi.Arguments;
import org.copula4j.spi.Dependence;
import org.copula4j.spi.Parameter;
import org.copula4j.spi.Transformation;

/** {@code survival(C)}: the law of 1 - U. */
public final class SurvivalTransformation implements Transformation {
  @Override
  public String name() {
    return "survival";
  }

  @Override
  public String description() {
    return "The law of 1 - U, which swaps the tails";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(Parameter.of("copula", Parameter.Kind.COPULA));
  }

  @Override
  public boolean bindsLate() {
    return true;
  }

  @Override
  public Dependence apply(Arguments arguments) {
    return Reflected.survival(arguments.copula("copula"));
  }

  @Override
  public List<String> candidates(List<String> families, int dimension) {
    return families.stream().map(family -> name() + "(" + family + ")").toList();
  }
}

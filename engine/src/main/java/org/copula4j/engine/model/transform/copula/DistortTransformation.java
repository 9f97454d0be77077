package org.copula4j.engine.model.transform.copula;

import java.util.List;
import java.util.Map;
import org.copula4j.engine.model.transform.generator.Inner;
import org.copula4j.engine.model.transform.map.CheckedMaps;
import org.copula4j.spi.Arguments;
import org.copula4j.spi.Dependence;
import org.copula4j.spi.Generator;
import org.copula4j.spi.Interval;
import org.copula4j.spi.MonotoneMap;
import org.copula4j.spi.Parameter;
import org.copula4j.spi.Term;
import org.copula4j.spi.Transformation;

/** {@code distort(C, g)}: the copula g<sup>-1</sup>(C(g(u), g(v))). */
public final class DistortTransformation implements Transformation {
  @Override
  public String name() {
    return "distort";
  }

  @Override
  public String description() {
    return "The inverse of g at C(g(u), g(v)), for a bijection g of [0, 1]";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(
        Parameter.of("copula", Parameter.Kind.COPULA), Parameter.of("map", Parameter.Kind.MAP));
  }

  @Override
  public boolean bindsLate() {
    return true;
  }

  @Override
  public Dependence apply(Arguments arguments) {
    MonotoneMap map = CheckedMaps.ontoUnitInterval(arguments);
    return arguments.dependence("copula") instanceof Generator generator
        ? new Inner(generator, map)
        : new Distorted(arguments.copula("copula"), map, layers(arguments.term()));
  }

  @Override
  public Map<String, Interval> ranges(Arguments arguments) {
    return arguments.dimension() == 2
        ? DistortionBounds.of(
            arguments.copula("copula"), arguments.map("map"), arguments.evaluator())
        : Map.of();
  }

  private static int layers(Term<?> term) {
    int within = term.operands().stream().mapToInt(DistortTransformation::layers).max().orElse(0);
    return term.definition() instanceof DistortTransformation ? within + 1 : within;
  }
}

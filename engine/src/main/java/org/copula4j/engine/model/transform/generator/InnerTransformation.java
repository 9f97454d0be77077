package org.copula4j.engine.model.transform.generator;

import java.util.List;
import org.copula4j.engine.model.transform.map.CheckedMaps;
import org.copula4j.spi.Arguments;
import org.copula4j.spi.Dependence;
import org.copula4j.spi.Parameter;
import org.copula4j.spi.Transformation;

/** {@code inner(A, g)}: the generator phi(g(u)). */
public final class InnerTransformation implements Transformation {
  @Override
  public String name() {
    return "inner";
  }

  @Override
  public String description() {
    return "The generator phi(g(u)), for a map g";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(
        Parameter.of("copula", Parameter.Kind.GENERATOR), Parameter.of("map", Parameter.Kind.MAP));
  }

  @Override
  public boolean bindsLate() {
    return true;
  }

  @Override
  public Dependence apply(Arguments arguments) {
    return new Inner(arguments.generator("copula"), CheckedMaps.intoUnitInterval(arguments));
  }
}

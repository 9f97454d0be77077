package org.copula4j.engine.model.transform.generator;

import java.util.List;
import org.copula4j.engine.model.InverseGenerator;
import org.copula4j.engine.model.transform.map.CheckedMaps;
import org.copula4j.engine.model.transform.map.Power;
import org.copula4j.spi.Arguments;
import org.copula4j.spi.Coefficient;
import org.copula4j.spi.Dependence;
import org.copula4j.spi.Generator;
import org.copula4j.spi.MonotoneMap;
import org.copula4j.spi.Parameter;
import org.copula4j.spi.Transformation;

/** {@code outer(A, f)}: the generator f(phi(u)). */
public final class OuterTransformation implements Transformation {
  @Override
  public String name() {
    return "outer";
  }

  @Override
  public String description() {
    return "The generator f(phi(u)), for a map f";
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
    Generator base = arguments.generator("copula");
    MonotoneMap map = arguments.map("map");
    if (map instanceof Power power) {
      return new OuterPower(base, power.a());
    }
    if (map.exponent().isPresent()) {
      return new OuterPower(base, Coefficient.of(map.exponent().getAsDouble()));
    }
    double end = new InverseGenerator(base).end();
    return new Outer(base, CheckedMaps.increasingUpTo(end, arguments), end);
  }
}

package org.copula4j.engine.model.transform.typed;

import org.copula4j.engine.model.language.FormulaText;
import org.copula4j.engine.model.transform.map.StatedInverse;
import org.copula4j.spi.Arguments;
import org.copula4j.spi.MapFamily;
import org.copula4j.spi.MonotoneMap;

/** {@code map("...")}: a typed map. The transformation that takes it checks its form. */
public final class TypedMap extends TypedDefinition implements MapFamily {

  @Override
  public String name() {
    return "map";
  }

  @Override
  public String description() {
    return "A typed map, as in map(\"sqrt(x)\")";
  }

  @Override
  public MonotoneMap create(Arguments arguments) {
    FormulaText.Bound formula = reader.read(arguments);
    return formula.inverse().isPresent()
        ? new StatedInverse(formula.function(), formula.inverse().get())
        : formula.function()::apply;
  }
}

package org.copula4j.engine.model.transform.typed;

import java.util.List;
import org.copula4j.spi.Parameter;

/** What the definitions share whose arguments are a typed formula and its named constants. */
abstract class TypedDefinition {
  final FormulaReader reader = new FormulaReader();

  public final List<Parameter> parameters() {
    return List.of(
        Parameter.of("formula", Parameter.Kind.FORMULA),
        Parameter.of("constants", Parameter.Kind.CONSTANTS));
  }

  public final boolean bindsLate() {
    return true;
  }
}

package org.copula4j.engine.model.transform.typed;

import java.util.OptionalInt;
import org.copula4j.api.CopulaException;
import org.copula4j.engine.model.language.FormulaText;
import org.copula4j.spi.Arguments;
import org.copula4j.spi.CopulaFamily;
import org.copula4j.spi.Pickands;
import org.copula4j.spi.Term;

/** {@code pickands("...")}: the extreme-value pair whose Pickands function is typed. */
public final class TypedPickands extends TypedDefinition implements CopulaFamily {

  @Override
  public String name() {
    return "pickands";
  }

  @Override
  public String description() {
    return "A typed Pickands function A(t), as in pickands(\"1 - a*t*(1 - t)\", a=0.8)";
  }

  @Override
  public OptionalInt dimension(Term<?> call) {
    return OptionalInt.of(2);
  }

  @Override
  public boolean yieldsName() {
    return true;
  }

  @Override
  public Pickands create(Arguments arguments) {
    FormulaText.Bound formula = reader.read(arguments);
    if (formula.inverse().isPresent()) {
      throw new CopulaException(
          "a Pickands function has no inverse; leave out the part after the semicolon");
    }
    return formula.function()::apply;
  }
}

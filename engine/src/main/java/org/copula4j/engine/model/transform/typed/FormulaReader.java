package org.copula4j.engine.model.transform.typed;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.copula4j.api.CopulaException;
import org.copula4j.engine.model.language.FormulaText;
import org.copula4j.engine.numerics.formula.FormulaCompiler;
import org.copula4j.engine.numerics.formula.Regime;
import org.copula4j.engine.numerics.formula.Templates;
import org.copula4j.engine.numerics.formula.WatchedCoefficient;
import org.copula4j.spi.Argument;
import org.copula4j.spi.Arguments;
import org.copula4j.spi.Coefficient;

/**
 * Reads the arguments of a typed formula. It remembers recent texts, which a fit asks for often.
 */
final class FormulaReader {

  private static final int REMEMBERED = 32;

  private final Cache<String, FormulaText> parsed =
      CacheBuilder.newBuilder().maximumSize(REMEMBERED).build();

  private final Templates templates = new Templates();

  /** Returns the formula, continued to the ends of [0, 1]; one that jumps is refused. */
  FormulaText.Bound read(Arguments arguments) {
    try {
      FormulaText.Bound bound =
          parsed
              .asMap()
              .computeIfAbsent(arguments.text("formula"), FormulaText::parse)
              .bind(constants(arguments));
      Continuity continuity = new Continuity(bound.function(), compiler(arguments));
      continuity.require();
      return new FormulaText.Bound(continuity.extended(), bound.inverse());
    } catch (CopulaException e) {
      throw new CopulaException(
          "in the formula of " + arguments.term().definition().name() + ", " + e.getMessage(), e);
    }
  }

  /** Returns a compiler for checks of the formula, which serves all values of its constants. */
  FormulaCompiler compiler(Arguments arguments) {
    List<Object> outline = new ArrayList<>();
    List<Argument.Scalar> open = new ArrayList<>();
    arguments
        .term()
        .arguments()
        .forEach(
            (name, value) -> {
              outline.add(name);
              if (value instanceof Argument.Scalar number
                  && WatchedCoefficient.mayStayOpen(number)) {
                outline.add(WatchedCoefficient.place(number, open));
              } else {
                outline.add(value);
              }
            });
    return (key, arity, formula) ->
        Regime.unwatched(
            () -> templates.bind(List.of(outline, key), open, new Regime(), arity, formula));
  }

  private static Map<String, Coefficient> constants(Arguments arguments) {
    Map<String, Coefficient> constants = new LinkedHashMap<>();
    for (String name : arguments.term().arguments().keySet()) {
      if (!name.equals("formula")) {
        constants.put(name, arguments.coefficient(name));
      }
    }
    return constants;
  }
}

package org.copula4j.engine.model.transform.typed;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import com.google.common.collect.ImmutableList;
import java.util.Map;
import org.copula4j.api.CopulaException;
import org.copula4j.engine.model.language.FormulaText;
import org.copula4j.spi.Arguments;
import org.copula4j.spi.Parameter;

/**
 * Reads the arguments of a typed formula. It remembers recent texts, which a fit asks for often.
 */
final class FormulaReader {
  static final ImmutableList<Parameter> PARAMETERS =
      ImmutableList.of(
          Parameter.of("formula", Parameter.Kind.FORMULA),
          Parameter.of("constants", Parameter.Kind.CONSTANTS));

  private static final int REMEMBERED = 32;

  private final Cache<String, FormulaText> parsed =
      CacheBuilder.newBuilder().maximumSize(REMEMBERED).build();

  /** Returns the formula, continued to the ends of [0, 1]; one that jumps is refused. */
  FormulaText.Bound read(Arguments arguments) {
    String text = arguments.text("formula");
    Map<String, Double> constants = arguments.constants();
    try {
      FormulaText.Bound bound =
          parsed.asMap().computeIfAbsent(text, FormulaText::parse).bind(constants);
      Continuity.require(bound.function(), arguments.evaluator());
      return new FormulaText.Bound(
          Continuity.extend(bound.function(), arguments.evaluator()), bound.inverse());
    } catch (CopulaException e) {
      throw new CopulaException(
          "in the formula of " + arguments.term().definition().name() + ", " + e.getMessage(), e);
    }
  }
}

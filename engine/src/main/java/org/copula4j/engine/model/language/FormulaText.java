package org.copula4j.engine.model.language;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.copula4j.api.CopulaException;
import org.copula4j.spi.Coefficient;
import org.copula4j.spi.Real;

/**
 * A parsed formula of one variable, perhaps with its inverse: {@code sum [ ";" "inverse" "=" sum
 * ]}.
 */
public final class FormulaText {
  public static final int MAX_LENGTH = 10_000;

  /** Each of the two expressions calls its variable by one of these names. */
  private static final List<String> VARIABLES = List.of("u", "x", "t", "y");

  private final String text;
  private final Expression function;
  private final Optional<Expression> inverse;

  /**
   * A formula whose constants have their values.
   *
   * @param function the formula
   * @param inverse what the text claims to be its inverse
   */
  public record Bound(UnaryOperator<Real> function, Optional<UnaryOperator<Real>> inverse) {}

  private FormulaText(String text, Expression function, Optional<Expression> inverse) {
    this.text = text;
    this.function = function;
    this.inverse = inverse;
  }

  public static FormulaText parse(String text) {
    if (text.length() > MAX_LENGTH) {
      throw new CopulaException(
          "a formula can have at most 10,000 characters, but this one has " + text.length());
    }
    Cursor cursor = new Cursor(text);
    Expression function = ExpressionParser.parse(cursor);
    Optional<Expression> inverse = Optional.empty();
    if (cursor.accept(';')) {
      int start = cursor.position();
      if (!cursor.name().equals("inverse") || !cursor.accept('=')) {
        throw cursor.error(start, "expected 'inverse =' after the semicolon");
      }
      inverse = Optional.of(ExpressionParser.parse(cursor));
    }
    if (!cursor.atEnd()) {
      throw cursor.expected("an operator or the end of the formula");
    }
    return new FormulaText(text, function, inverse);
  }

  /** Gives the constants their values; each name must have one, and each value a use. */
  public Bound bind(Map<String, Coefficient> constants) {
    Bound bound =
        new Bound(bind(function, constants), inverse.map(given -> bind(given, constants)));
    Set<String> used =
        function.names().stream().map(Expression.Name::name).collect(Collectors.toSet());
    for (String name : constants.keySet()) {
      if (!used.contains(name)) {
        throw new CopulaException(
            "the constant "
                + ExpressionParser.quote(name)
                + " has a value but no use; leave it out"
                + (name.equals(name.toLowerCase(Locale.ROOT)) ? "" : ", or name it in lower case"));
      }
    }
    return bound;
  }

  private UnaryOperator<Real> bind(Expression expression, Map<String, Coefficient> constants) {
    String variable = "";
    for (Expression.Name use : expression.names()) {
      String name = use.name();
      if (constants.containsKey(name)
          || Functions.CONSTANTS.containsKey(name)
          || name.equals(variable)) {
        continue;
      } else if (!variable.isEmpty() || !VARIABLES.contains(name)) {
        throw new Cursor(text).error(use.position(), unknown(name, variable, constants.keySet()));
      }
      variable = name;
    }
    if (variable.isEmpty()) {
      throw new CopulaException("it has no variable; write it in terms of u, x, t or y");
    }
    return x -> expression.evaluate(x, constants);
  }

  private static String unknown(String name, String variable, Set<String> constants) {
    Set<String> known = new LinkedHashSet<>(constants);
    known.addAll(variable.isEmpty() ? VARIABLES : List.of(variable));
    known.addAll(Functions.CONSTANTS.keySet());
    String quoted = ExpressionParser.quote(name);
    // Any single letter is one change away from any other, so a guess would mislead.
    String hint =
        name.length() == 1
            ? "; the known ones are " + String.join(", ", known)
            : Suggestions.hint(name, known);
    return "unknown name "
        + quoted
        + hint
        + " (a constant gets its value after the formula, as in "
        + quoted.replace("'", "")
        + "=2)";
  }
}

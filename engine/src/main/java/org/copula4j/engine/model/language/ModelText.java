package org.copula4j.engine.model.language;

import java.util.OptionalInt;
import org.copula4j.api.CopulaException;
import org.copula4j.engine.model.PluginCalls;
import org.copula4j.spi.Argument.Sequence;
import org.copula4j.spi.Parameter;
import org.copula4j.spi.Term;

/**
 * A term, with the dimension that its text states as {@code dim=}.
 *
 * @param term the outermost call
 * @param stated the stated dimension, if any
 */
public record ModelText(Term<?> term, OptionalInt stated) {
  public static final int DEFAULT_DIMENSION = 2;
  public static final int MAX_DIMENSION = 1000;

  /** Returns text that parses back to the term in the dimension. */
  public static String print(Term<?> term, int dimension) {
    String text = term.toString();
    if (fixedDimension(term).orElse(DEFAULT_DIMENSION) == dimension) {
      return text;
    }
    String opening = text.endsWith(")") ? text.substring(0, text.length() - 1) + ", " : text + "(";
    return opening + "dim=" + dimension + ")";
  }

  /** Returns the dimension that a term fixes by a matrix, a tree or the like. */
  public static OptionalInt fixedDimension(Term<?> term) {
    OptionalInt own = PluginCalls.guard(term, () -> term.definition().dimension(term));
    if (own.isPresent()) {
      return own;
    }
    for (Parameter parameter : term.definition().parameters()) {
      if (parameter.kind() == Parameter.Kind.CORRELATION
          && term.arguments().get(parameter.name()) instanceof Sequence matrix) {
        return OptionalInt.of(matrix.items().size());
      }
    }
    return term.operands().stream()
        .flatMapToInt(operand -> fixedDimension(operand).stream())
        .findFirst();
  }

  /** Returns the dimension that the text states or fixes. */
  public OptionalInt dimension() {
    return stated.isPresent() ? stated : fixedDimension(term);
  }

  /** Returns the term, unless the text states another dimension. */
  public Term<?> termIn(int dimension) {
    if (stated.orElse(dimension) != dimension) {
      throw new CopulaException(
          "the model says dim="
              + stated.getAsInt()
              + ", but dimension "
              + dimension
              + " is needed");
    }
    return term.definition() instanceof Enclosing outer ? outer.inDimension(term, dimension) : term;
  }
}

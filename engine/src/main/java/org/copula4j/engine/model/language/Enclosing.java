package org.copula4j.engine.model.language;

import java.util.List;
import org.copula4j.spi.Definition;
import org.copula4j.spi.Term;

/**
 * A definition whose arguments are calls that mean something inside it alone, so take no name from
 * users.
 */
public interface Enclosing {
  /** Returns the definition of the calls that stand directly inside this one. */
  Definition inner();

  /** Returns a call in a dimension that it need not fix by itself, or refuses it. */
  default Term<?> inDimension(Term<?> call, int dimension) {
    return call;
  }

  /** Returns the calls inside a term that are of installed definitions. */
  static List<Term<?>> installedOperands(Term<?> term) {
    return term.definition() instanceof Enclosing
        ? term.operands().stream().flatMap(part -> installedOperands(part).stream()).toList()
        : term.operands();
  }
}

package org.copula4j.engine.model.transform.typed;

import org.copula4j.engine.model.language.FormulaText;
import org.copula4j.engine.model.transform.map.StatedInverse;
import org.copula4j.engine.numerics.formula.FormulaEvaluator;
import org.copula4j.spi.Arguments;
import org.copula4j.spi.CopulaFamily;
import org.copula4j.spi.Dependence;
import org.copula4j.spi.Generator;
import org.copula4j.spi.Real;
import org.copula4j.spi.Term;
import org.jspecify.annotations.Nullable;

/** {@code archimedean("...")}: the Archimedean model whose generator phi is typed. */
public final class TypedGenerator extends TypedDefinition implements CopulaFamily {

  @Override
  public String name() {
    return "archimedean";
  }

  @Override
  public String description() {
    return "A typed generator phi(u), as in archimedean(\"(1/u - 1)^a\", a=2)";
  }

  @Override
  public Dependence create(Arguments arguments) {
    FormulaText.Bound formula = reader.read(arguments);
    formula
        .inverse()
        .ifPresent(
            psi ->
                StatedInverse.verify(
                    formula.function(),
                    psi,
                    1,
                    arguments,
                    new FormulaEvaluator(reader.compiler(arguments), "round trip")));
    return new Typed(arguments.term(), formula);
  }

  /** Equal texts with equal constants are one generator, which nesting relies on. */
  private record Typed(Term<?> term, FormulaText.Bound formula) implements Generator {
    @Override
    public Real phi(Real u) {
      return formula.function().apply(u);
    }

    @Override
    public Real psi(Real t) {
      return formula.inverse().map(psi -> psi.apply(t)).orElseGet(() -> Generator.super.psi(t));
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Typed typed && term.equals(typed.term);
    }

    @Override
    public int hashCode() {
      return term.hashCode();
    }
  }
}

package org.copula4j.engine.margin.fit;

import java.util.Optional;
import java.util.stream.IntStream;
import org.copula4j.api.CopulaException;
import org.copula4j.engine.margin.law.ZeroInflatedMargin;
import org.copula4j.spi.MarginLaw;

/**
 * Fits zeros on top of another recipe.
 *
 * @param probability NaN if it is to be fitted
 */
record ZeroInflation(MarginRecipe base, double probability) implements MarginRecipe {
  @Override
  public Optional<MarginLaw> known() {
    return base.known()
        .filter(margin -> !Double.isNaN(probability))
        .map(margin -> new ZeroInflatedMargin(margin, probability));
  }

  @Override
  public Fitted fit(ObservedColumn column) {
    double zeros = column.exactAt(0);
    if (zeros == column.total) {
      throw new CopulaException("all values are 0");
    }
    ObservedColumn others = column.withoutExactZeros();
    boolean hidden =
        IntStream.range(0, column.values.length)
            .anyMatch(
                k ->
                    column.values[k] > 0
                        ? column.left[k] > 0
                        : column.values[k] < 0 && column.right[k] > 0);
    // Unless the base has zeros of its own or a censored value may be one, the likelihood splits in
    // two.
    if (base instanceof Parametric family
        && (hidden || family.isDiscrete(others.values.length > 1 ? others : column))) {
      return family.zeroInflated(probability).fit(column);
    }
    Fitted rest = base.fit(others);
    boolean free = Double.isNaN(probability);
    // A base that was chosen from the other values may have zeros too, and then needs fewer added.
    double own = rest.margin().mass(0);
    double added = Math.max(0, (zeros / column.total - own) / (1 - own));
    return rest.within(
        new ZeroInflatedMargin(rest.margin(), free ? added : probability), free ? 1 : 0, column);
  }
}

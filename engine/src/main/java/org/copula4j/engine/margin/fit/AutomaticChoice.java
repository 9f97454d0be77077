package org.copula4j.engine.margin.fit;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.copula4j.api.CopulaException;
import org.copula4j.engine.margin.law.Lattice;
import org.copula4j.engine.margin.law.MarginSlot;
import org.copula4j.engine.margin.law.NamedMargin;
import org.copula4j.spi.MarginFamily;
import org.copula4j.spi.MarginLaw;

/**
 * The margin {@code auto}: of the families that suit the column's kind and keep within its bounds,
 * the one with the lowest AIC, if it passes its test; otherwise the data's own law with Pareto
 * tails.
 */
record AutomaticChoice(List<MarginFamily> families, boolean byLMoments) implements MarginRecipe {
  private static final double TEST_LEVEL = 0.01;

  /** The families compete on about so many levels, and only the winner is fitted to all. */
  private static final int COMPARED_LEVELS = 250;

  private record Entry(MarginRecipe recipe, Fitted fitted, double score) {}

  @Override
  public Fitted fit(ObservedColumn column) {
    if (column.values.length == 1) {
      throw new CopulaException("all values are equal");
    }
    Traits traits = new Traits(column);
    ObservedColumn compared = column.thinned(COMPARED_LEVELS);
    Optional<Fitted> best =
        families.stream()
            .flatMap(family -> entries(family, traits, compared))
            .sorted(Comparator.comparingDouble(Entry::score))
            .flatMap(
                entry ->
                    compared.equals(column)
                        ? Stream.of(entry.fitted)
                        : attempt(entry.recipe, traits, column).stream())
            .findFirst();
    Optional<MarginTest> test =
        best.map(fitted -> MarginTest.of(fitted, column, traits.lattice, traits.atoms));
    if (test.filter(result -> result.pValue() >= TEST_LEVEL).isPresent()) {
      return best.orElseThrow();
    } else if (traits.isTable()) {
      return Frequencies.discrete(column);
    }
    MarginRecipe own = values -> Smoothing.withTails(values, Double.NaN);
    Fitted fallback =
        (traits.discrete ? new Rounding(own, traits.lattice.orElseThrow().step()) : own)
            .fit(column);
    OptionalInt heap =
        traits.atoms.stream()
            .filter(level -> !traits.discrete && column.values[level] != 0)
            .findFirst();
    String why =
        heap.isPresent()
            ? "the value "
                + Figures.brief(column.values[heap.getAsInt()])
                + " holds "
                + Figures.percent(column.exact[heap.getAsInt()] / column.total)
                + " of the data, which no family allows"
            : best.map(
                    fitted ->
                        "the best family, "
                            + outline(fitted.margin())
                            + ", fails its test, as "
                            + test.orElseThrow().finding())
                .orElse("no family suits these values");
    return fallback.warning(
        why
            + "; the margin follows the data instead, as "
            + outline(fallback.margin())
            + ", and is less sure beyond their range");
  }

  /** Returns the names in a margin's text, such as {@code rounded(gamma)}. */
  static String outline(MarginLaw margin) {
    List<String> names = NamedMargin.layers(margin).stream().map(NamedMargin::nameOf).toList();
    return String.join("(", names) + ")".repeat(names.size() - 1);
  }

  private Stream<Entry> entries(MarginFamily family, Traits traits, ObservedColumn column) {
    Parametric plain = Parametric.unknown(family);
    boolean counts = isDiscrete(plain, column);
    if (counts && !traits.discrete) {
      return Stream.empty();
    }
    MarginRecipe own = byLMoments && !counts ? new LMoments(plain) : plain;
    boolean rounds = traits.discrete && !counts;
    double step = traits.lattice.map(Lattice::step).orElse(1.0);
    MarginRecipe base =
        !rounds ? own : traits.fine ? new Rounding(own, step) : Rounding.of(own, step);
    MarginRecipe inflated = new ZeroInflation(base, Double.NaN);
    List<MarginRecipe> recipes =
        traits.discrete && column.exactAt(0) > 0
            ? List.of(base, inflated)
            : traits.hasAtomAt(0) ? List.of(inflated) : List.of(base);
    // An edge at the outermost value gains likelihood that new data would not bear out. And one of
    // the many rounded families would often beat the right family of counts by chance.
    long edges = plain.slots.stream().filter(slot -> slot.role() == MarginSlot.Role.EDGE).count();
    double penalty = (edges + (rounds ? 1 : 0)) * StrictMath.log(column.total);
    return recipes.stream()
        .flatMap(
            recipe ->
                attempt(recipe, traits, column).stream()
                    .map(
                        fitted ->
                            new Entry(
                                recipe,
                                fitted,
                                2 * (fitted.freeParameters() - fitted.logLikelihood().orElseThrow())
                                    + penalty)));
  }

  private static boolean isDiscrete(Parametric family, ObservedColumn column) {
    try {
      return family.isDiscrete(column);
    } catch (CopulaException unsuited) {
      return false;
    }
  }

  private static Optional<Fitted> attempt(
      MarginRecipe recipe, Traits traits, ObservedColumn column) {
    try {
      return Optional.of(recipe.fit(column))
          .filter(
              fitted ->
                  fitted.warnings().isEmpty()
                      && fitted.logLikelihood().isPresent()
                      && fitted.freeParameters() < column.values.length
                      && traits.admits(fitted.margin()));
    } catch (CopulaException unsuited) {
      return Optional.empty();
    }
  }
}

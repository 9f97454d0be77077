package org.copula4j.engine.margin;

import java.util.List;
import org.copula4j.api.CopulaException;
import org.copula4j.engine.data.PseudoObservations;
import org.copula4j.engine.margin.fit.CategoryScores;
import org.copula4j.engine.margin.fit.Fitted;
import org.copula4j.engine.margin.fit.MarginRecipe;
import org.copula4j.engine.margin.fit.ObservedColumn;
import org.copula4j.engine.margin.fit.RecipeReader;
import org.copula4j.engine.margin.law.Families;
import org.copula4j.engine.margin.law.FiniteMargin;
import org.copula4j.engine.model.language.MarginText;
import org.copula4j.spi.MarginFamily;

/** Makes a margin from a column of data. Immutable and thread-safe. */
public final class MarginEstimator {
  private static final RecipeReader BUILT_IN = new RecipeReader(Families.builtIn());

  private final String text;
  private final MarginText call;
  private final MarginRecipe recipe;

  private MarginEstimator(String text, RecipeReader reader) {
    this.text = text.strip();
    this.call = reader.parse(text);
    this.recipe = reader.recipe(call);
  }

  /**
   * Reads a margin with unknowns, which are fitted by maximum likelihood. This knows the built-in
   * names; {@link org.copula4j.engine.Copulas#marginEstimator} knows those of plugins too.
   *
   * @param text a call such as {@code student(4, ?, ?)}; a family's bare name, for all its
   *     parameters; either within {@code lmoments}, {@code zero_inflated} or {@code rounded};
   *     {@code auto}, for a tested choice; or a margin that follows the data: {@code empirical},
   *     {@code discrete}, {@code smoothed} or {@code gpd_tails}
   * @throws CopulaException pointing at the column of a mistake
   */
  public static MarginEstimator parse(String text) {
    return new MarginEstimator(text, BUILT_IN);
  }

  /**
   * Reads such text with these families in place of the built-in ones, also as the candidates of
   * {@code auto}.
   */
  public static MarginEstimator parse(String text, List<? extends MarginFamily> families) {
    return new MarginEstimator(text, new RecipeReader(families));
  }

  /**
   * Returns the estimator for a column whose values 0, 1, ... stand for these labels.
   *
   * @param labels in the order that {@link Categories#order} finds
   */
  public static MarginEstimator categorical(List<String> labels) {
    return parse(FiniteMargin.CATEGORICAL + "(" + FiniteMargin.quoted(labels) + ", ?)");
  }

  /**
   * Fits the margin.
   *
   * @throws CopulaException if a value is not finite or lies outside the support, or the likelihood
   *     has no maximum
   */
  public MarginFit fit(double... values) {
    ObservedColumn column = ObservedColumn.of(values);
    return new MarginFit(fitted(column), column, List::of);
  }

  /**
   * Fits the margin to one of the columns that pseudo-observations were made of, on the rows that
   * they kept and with their weights, censoring and gaps. An empirical margin is then Kaplan and
   * Meier's estimate.
   *
   * @param values the whole column, as it was given
   * @param column its number in the data, from 0
   * @throws CopulaException if a value lies outside the support, or the likelihood has no maximum
   */
  public MarginFit fit(double[] values, PseudoObservations data, int column) {
    ObservedColumn observed = ObservedColumn.of(values, data, column);
    Fitted fitted = fitted(observed);
    int categories = new LawMargin(fitted.margin()).labels().size();
    if (categories < 3) {
      return new MarginFit(fitted, observed, List::of);
    }
    double[] codes = ObservedColumn.kept(values, data, column);
    return new MarginFit(
        fitted, observed, () -> CategoryScores.warnings(codes, categories, data, column));
  }

  private Fitted fitted(ObservedColumn column) {
    try {
      return recipe.fit(column);
    } catch (CopulaException e) {
      String name = text.length() <= 40 ? text : call.name();
      throw new CopulaException(
          name + " does not fit: " + e.getMessage() + "; " + column.remedy(name), e);
    }
  }

  /**
   * Returns the margin of a text without unknowns.
   *
   * @throws CopulaException if something is left to fit
   */
  public Margin margin() {
    return recipe
        .known()
        .map(LawMargin::new)
        .orElseThrow(
            () ->
                call.error(
                    "this margin has to be fitted, but there is no data here; fit it first, or give its numbers, as in "
                        + switch (call.name()) {
                          case "auto", "lmoments" -> "normal(0, 1)";
                          case "empirical" -> "empirical([1, 2, 5])";
                          default -> call.usage();
                        }));
  }

  /** Returns the text that this was read from. */
  @Override
  public String toString() {
    return text;
  }
}

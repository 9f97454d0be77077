package org.copula4j.engine.saved;

import java.util.List;
import java.util.Optional;
import org.copula4j.engine.margin.Margin;
import org.copula4j.engine.volatility.NextDayMargin;
import org.copula4j.engine.volatility.Volatility;

/** The fields of a model file. A list is empty if the file lacks it. */
record ModelDocument(
    String copula,
    int dimension,
    CalledNames plugins,
    List<String> columns,
    List<Margin> margins,
    Optional<SavedFit> fit,
    Optional<Recipe> recipe) {
  static final String FORMAT = "copula4j-model";

  /** The newest version of the format that this release reads. */
  static final int VERSION = 2;

  /**
   * Returns the oldest version that no release misreads: 1 would take a built-in for a plugin,
   * residuals for returns, and a newer margin for damage.
   */
  int version() {
    return plugins.builtIn().isEmpty()
            && filters().isEmpty()
            && MarginNames.areOfFirstRelease(margins)
        ? 1
        : 2;
  }

  /** Returns one filter for each margin, or none. */
  List<Volatility> filters() {
    return margins.stream()
        .filter(NextDayMargin.class::isInstance)
        .map(margin -> ((NextDayMargin) margin).volatility())
        .toList();
  }

  /** Returns the margin that a file states: of a filtered one, that of its residuals. */
  static Margin stated(Margin margin) {
    return margin instanceof NextDayMargin filtered ? filtered.residual() : margin;
  }

  ModelDocument withColumns(List<String> names) {
    return new ModelDocument(copula, dimension, plugins, names, margins, fit, recipe);
  }

  ModelDocument withMargins(List<Margin> laws) {
    return new ModelDocument(copula, dimension, plugins, columns, laws, fit, Optional.empty());
  }

  ModelDocument withFit(SavedFit summary) {
    return new ModelDocument(
        copula, dimension, plugins, columns, margins, Optional.of(summary), recipe);
  }

  ModelDocument withRecipe(Recipe made) {
    return new ModelDocument(copula, dimension, plugins, columns, margins, fit, Optional.of(made));
  }
}

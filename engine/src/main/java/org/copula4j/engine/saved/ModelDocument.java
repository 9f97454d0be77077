package org.copula4j.engine.saved;

import java.util.List;
import java.util.Optional;
import org.copula4j.engine.margin.Margin;

/** The fields of a model file. A list is empty if the file lacks it. */
record ModelDocument(
    String copula,
    int dimension,
    CalledNames plugins,
    List<String> columns,
    List<Margin> margins,
    Optional<SavedFit> fit) {
  static final String FORMAT = "copula4j-model";

  /** The newest version of the format that this release reads. */
  static final int VERSION = 2;

  /** Returns the oldest version that no release misreads: 1 would take a built-in for a plugin. */
  int version() {
    return plugins.builtIn().isEmpty() ? 1 : 2;
  }

  ModelDocument withColumns(List<String> names) {
    return new ModelDocument(copula, dimension, plugins, names, margins, fit);
  }

  ModelDocument withMargins(List<Margin> laws) {
    return new ModelDocument(copula, dimension, plugins, columns, laws, fit);
  }

  ModelDocument withFit(SavedFit summary) {
    return new ModelDocument(copula, dimension, plugins, columns, margins, Optional.of(summary));
  }
}

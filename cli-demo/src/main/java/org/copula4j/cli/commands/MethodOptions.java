package org.copula4j.cli.commands;

import org.copula4j.engine.fit.Estimator;
import org.copula4j.engine.fit.Method;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that choose an estimator. */
public final class MethodOptions {
  @Option(
      names = "--method",
      paramLabel = "mpl|itau|irho|chi2",
      description =
          "Maximum pseudo-likelihood (the default), inversion of Kendall's tau or of Spearman's"
              + " rho, or minimum chi-square.")
  private String method = "mpl";

  @Option(
      names = "--grid",
      paramLabel = "RxS",
      description = "The cells for chi-square. Default: 10x10.")
  private @Nullable String grid;

  public Method method() {
    return OptionValues.choice("--method", method, Method.values());
  }

  public boolean hasGrid() {
    return grid != null;
  }

  /** Returns the estimator with the chosen method and grid. */
  public Estimator applyTo(Estimator estimator) {
    Estimator chosen = estimator.using(method());
    return grid == null ? chosen : OptionValues.onGrid(grid, chosen::onGrid);
  }
}

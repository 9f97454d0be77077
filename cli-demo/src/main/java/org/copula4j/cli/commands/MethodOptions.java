package org.copula4j.cli.commands;

import org.copula4j.engine.data.PseudoObservations;
import org.copula4j.engine.fit.Estimator;
import org.copula4j.engine.fit.Method;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that choose an estimator. */
public final class MethodOptions {
  @Option(
      names = "--method",
      paramLabel = "mpl|interval|itau|irho|chi2",
      description =
          "Maximum pseudo-likelihood of average ranks or of intervals, inversion of Kendall's tau or"
              + " of Spearman's rho, or minimum chi-square. Default: interval for censored or heavily tied"
              + " data, else mpl.")
  private @Nullable String method;

  @Option(
      names = "--grid",
      paramLabel = "RxS",
      description = "The cells for chi-square. Default: 10x10.")
  private @Nullable String grid;

  public Method method() {
    return method == null ? Method.MPL : OptionValues.choice("--method", method, Method.values());
  }

  /** Says why the likelihood of intervals is used, if it is and nobody asked for it. */
  void noteDefault(Subcommand command, PseudoObservations data) {
    if (method == null) {
      noteIntervals(command, data);
    }
  }

  static void noteIntervals(Subcommand command, PseudoObservations data) {
    data.whyIntervals().ifPresent(why -> command.remark(why + ", so the method is interval"));
  }

  public boolean hasGrid() {
    return grid != null;
  }

  /** Returns the estimator with the chosen method and grid. */
  public Estimator applyTo(Estimator estimator) {
    Estimator chosen = method == null ? estimator : estimator.using(method());
    return grid == null ? chosen : OptionValues.onGrid(grid, chosen::onGrid);
  }
}

package org.copula4j.cli.commands;

import org.copula4j.api.CopulaException;
import org.copula4j.engine.Copulas;
import org.copula4j.engine.fit.Method;
import org.copula4j.engine.gof.GoodnessOfFit;
import org.copula4j.engine.gof.TestKind;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that choose a test of goodness of fit. */
public final class TestOptions {
  @Option(
      names = "--test",
      paramLabel = "cvm|chi2|rosenblatt",
      description =
          "Cramer-von Mises (the default), Dobric and Schmid's chi-square test, or the Rosenblatt"
              + " test.")
  private String kind = "cvm";

  @Option(
      names = "--method",
      paramLabel = "mpl|interval|itau|irho|chi2",
      description = "How unknowns are fitted. Default: chi2 for that test, else as for fit.")
  private @Nullable String method;

  @Option(
      names = "--grid",
      paramLabel = "RxS",
      description = "The cells of the chi2 and rosenblatt tests. Default: 10x10.")
  private @Nullable String grid;

  /** Returns the chosen test of a MODEL; a bootstrap of a given size is taken in any case. */
  public GoodnessOfFit of(Copulas copulas, ModelArgument model, @Nullable Integer bootstrap) {
    GoodnessOfFit test =
        copulas.goodnessOfFit(
            OptionValues.choice("--test", kind, TestKind.values()), model.text(copulas));
    if (method != null) {
      test = test.using(OptionValues.choice("--method", method, Method.values()));
    }
    if (grid != null) {
      if (test.kind() == TestKind.CVM && test.estimator().method() != Method.CHI2) {
        throw new CopulaException(
            "the cvm test has no grid; leave out --grid, or give --test chi2 or rosenblatt");
      }
      test = OptionValues.onGrid(grid, test::onGrid);
    }
    return bootstrap == null ? test : test.withReplicates(bootstrap);
  }
}

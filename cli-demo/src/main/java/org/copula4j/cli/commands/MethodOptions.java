package org.copula4j.cli.commands;

import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.copula4j.api.CopulaException;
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
    for (Method known : Method.values()) {
      if (known.name().equalsIgnoreCase(method)) {
        return known;
      }
    }
    throw new CopulaException(
        "--method " + method + " is unknown; choose from " + Arrays.toString(Method.values()));
  }

  public boolean hasGrid() {
    return grid != null;
  }

  /** Returns the estimator with the chosen method and grid. */
  public Estimator applyTo(Estimator estimator) {
    if (grid == null) {
      return estimator.using(method());
    }
    Matcher cells = Pattern.compile("(\\d{1,9})(?:[xX](\\d{1,9}))?").matcher(grid.strip());
    if (!cells.matches()) {
      throw new CopulaException("--grid " + grid + " is no grid; write it like 10x10");
    }
    return estimator
        .using(method())
        .onGrid(
            Integer.parseInt(cells.group(1)),
            Integer.parseInt(cells.group(cells.group(2) == null ? 1 : 2)));
  }
}

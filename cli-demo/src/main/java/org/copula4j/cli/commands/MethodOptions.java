package org.copula4j.cli.commands;

import java.util.Arrays;
import java.util.function.BiFunction;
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
    return choice("--method", method, Method.values());
  }

  static <T extends Enum<T>> T choice(String option, String name, T[] choices) {
    for (T known : choices) {
      if (known.name().equalsIgnoreCase(name)) {
        return known;
      }
    }
    throw new CopulaException(
        option + " " + name + " is unknown; choose from " + Arrays.toString(choices));
  }

  public boolean hasGrid() {
    return grid != null;
  }

  /** Returns the estimator with the chosen method and grid. */
  public Estimator applyTo(Estimator estimator) {
    Estimator chosen = estimator.using(method());
    return grid == null ? chosen : onGrid(grid, chosen::onGrid);
  }

  /** Hands the two numbers of a grid to a function. */
  static <T> T onGrid(String grid, BiFunction<Integer, Integer, T> function) {
    Matcher cells = Pattern.compile("(\\d{1,9})(?:[xX](\\d{1,9}))?").matcher(grid.strip());
    if (!cells.matches()) {
      throw new CopulaException("--grid " + grid + " is no grid; write it like 10x10");
    }
    return function.apply(
        Integer.parseInt(cells.group(1)),
        Integer.parseInt(cells.group(cells.group(2) == null ? 1 : 2)));
  }
}

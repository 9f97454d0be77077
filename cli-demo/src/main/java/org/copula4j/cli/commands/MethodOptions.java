package org.copula4j.cli.commands;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.copula4j.api.CopulaException;
import org.copula4j.engine.data.PseudoObservations;
import org.copula4j.engine.fit.Estimator;
import org.copula4j.engine.fit.Method;
import org.copula4j.engine.gof.GoodnessOfFit;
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

  /** Refuses a bad method, and a grid that it would ignore. */
  void check() {
    if (method() != Method.CHI2 && grid != null) {
      throw new CopulaException("--grid is for --method chi2; give that too, or leave it out");
    }
  }

  /** Returns the options that were given, as arguments that would repeat them. */
  List<String> arguments() {
    List<String> arguments = new ArrayList<>();
    Stream.ofNullable(method).forEach(name -> arguments.addAll(List.of("--method", name)));
    Stream.ofNullable(grid).forEach(cells -> arguments.addAll(List.of("--grid", cells)));
    return arguments;
  }

  /** Returns the test, fitting by the chosen method and grid. */
  GoodnessOfFit applyTo(GoodnessOfFit test) {
    GoodnessOfFit chosen = method == null ? test : test.using(method());
    return grid == null ? chosen : OptionValues.onGrid(grid, chosen::onGrid);
  }

  /** Returns the estimator with the chosen method and grid. */
  public Estimator applyTo(Estimator estimator) {
    Estimator chosen = method == null ? estimator : estimator.using(method());
    return grid == null ? chosen : OptionValues.onGrid(grid, chosen::onGrid);
  }
}

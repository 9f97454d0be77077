package org.copula4j.benchmarks.groups;

import java.util.List;
import org.copula4j.benchmarks.protocol.Timing;
import org.copula4j.benchmarks.protocol.Timing.Status;
import org.copula4j.benchmarks.report.Figure;
import org.copula4j.benchmarks.report.Target;

/** The backtest of the example's prices and the bounds on VaR, beside the same steps in R. */
final class Portfolios {
  private static final int DAYS = 859;

  /** Few, as R takes seconds for each. */
  private static final int DAYS_IN_R = 10;

  private static final String LOSSES = "100";

  /** The rows that copula4j's matrices reach for that many losses. */
  private static final String CELLS = "32768";

  private Portfolios() {}

  static void bounds(Bench bench) {
    Processes processes = new Processes(bench);
    Processes.runOnce(processes.copula("--version"));
    String script = bench.root.resolve("benchmarks/peers/var_bounds.R").toString();
    Pairs pairs = new Pairs(bench, "R", "copula4j");
    Figure lead =
        pairs.add(
            LOSSES + " Lomax losses",
            bench.isPresent("R")
                ? processes.best(List.of("Rscript", script, LOSSES, CELLS))
                : Timing.none(Status.ABSENT, "R is absent"),
            processes.best(
                processes.copula(
                    "risk",
                    "independence",
                    "--dim",
                    LOSSES,
                    "--margin",
                    "lomax(2, 1)",
                    "--bounds",
                    "-n",
                    "1000",
                    "--seed",
                    "1",
                    "--threads",
                    "1")),
            1);
    pairs.print("Bounds on VaR", "Seconds for the best and the worst 99% VaR, whole processes.");
    bench.report.add(Target.atLeast("Bounds on VaR: lead over R", 10, lead));
  }

  static void backtest(Bench bench) {
    Processes processes = new Processes(bench);
    String prices = bench.root.resolve("examples/eustocks.csv").toString();
    Processes.runOnce(processes.copula("--version"));
    Timing whole =
        processes.best(
            processes.copula(
                "backtest",
                prices,
                "--returns",
                "log",
                "--model",
                "t(?matrix, ?)",
                "--filter",
                "garch",
                "--window",
                "1000",
                "--weights=-0.25",
                "--seed",
                "1",
                "--threads",
                "1"));
    Pairs pairs = new Pairs(bench, "R", "copula4j");
    Figure lead =
        pairs.add(
            "t(?matrix, ?) after GARCH",
            bench.isPresent("R")
                ? dayInR(bench, processes, prices)
                : Timing.none(Status.ABSENT, "R is absent"),
            perDay(whole, 0, DAYS),
            Bench.MILLISECOND);
    pairs.print(
        "Backtest",
        "Milliseconds per day, with start-up for copula4j and without for R, which needs fGarch.");
    bench.report.add(Target.atLeast("Daily refitted backtest: lead over R", 10, lead));
  }

  private static Timing dayInR(Bench bench, Processes processes, String prices) {
    String script = bench.root.resolve("benchmarks/peers/backtest.R").toString();
    Timing startUp = processes.best(List.of("Rscript", script, prices, "0"));
    return startUp.status() != Status.MEASURED
        ? startUp
        : perDay(
            processes.best(List.of("Rscript", script, prices, Integer.toString(DAYS_IN_R))),
            startUp.seconds(),
            DAYS_IN_R);
  }

  private static Timing perDay(Timing whole, double startUp, int days) {
    return new Timing(
        whole.status(), (whole.seconds() - startUp) / days, whole.value(), whole.note());
  }
}

package org.copula4j.benchmarks;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.copula4j.api.Copula;
import org.copula4j.api.Execution;
import org.copula4j.api.Sample;
import org.copula4j.engine.Copulas;
import org.copula4j.engine.data.PseudoObservations;
import org.copula4j.engine.fit.Estimator;
import org.copula4j.engine.fit.Fit;

/**
 * Measures {@code kernel(?)} on one thread, in CPU time: its score on fresh rows, and its speed.
 * Given a directory, it writes its rows there, so that another library can be run on the same.
 */
public final class KernelPairs {
  private static final List<String> TRUTHS =
      List.of(
          "independence",
          "gaussian(0.5)",
          "clayton(2)",
          "t(0.3, 3)",
          "gumbel(4)",
          "mix([0.5, 0.5], clayton(4), flip(gumbel(2), [1]))");
  private static final List<Integer> SIZES = List.of(100, 500, 3000);
  private static final int FRESH_ROWS = 20_000;
  private static final int WARM_UP_FITS = 300;
  private static final int REPEATS = 15;

  private KernelPairs() {}

  /** Takes the directory, or nothing. */
  public static void main(String[] arguments) throws IOException {
    Copulas copulas = Copulas.load();
    Execution one = Execution.sequential();
    Estimator kernel = copulas.estimator("kernel(?)").on(one);
    PseudoObservations warmUp = PseudoObservations.of(copulas.parse("frank(3)").sample(200, 0));
    for (int k = 0; k < WARM_UP_FITS; k++) {
      kernel.fit(warmUp).aic();
    }
    System.out.println("| Truth | Rows | Score | k | Fit, ms | Likelihood, ns | Draw, ns |");
    for (String text : TRUTHS) {
      Copula truth = copulas.parse(text);
      Sample fresh = truth.sample(FRESH_ROWS, 0);
      for (int size : SIZES) {
        Sample rows = truth.sample(size, size);
        Fit fit = kernel.fit(PseudoObservations.of(rows));
        Copula model = fit.copula();
        System.out.printf(
            Locale.ROOT,
            "| `%s` | %d | %.4f | %.1f | %.2f | %.0f | %.0f |%n",
            text,
            size,
            model.logLikelihood(fresh, one) / FRESH_ROWS,
            fit.effectiveParameters(),
            nanoseconds(() -> kernel.fit(PseudoObservations.of(rows)).aic()) / 1e6,
            nanoseconds(() -> model.logLikelihood(fresh, one)) / FRESH_ROWS,
            nanoseconds(() -> model.simulation(1).take(FRESH_ROWS, one)) / FRESH_ROWS);
        if (arguments.length > 0) {
          String name = TRUTHS.indexOf(text) + "_" + size;
          write(fit.data().points(), Path.of(arguments[0], name + ".train"));
          write(fresh, Path.of(arguments[0], name + ".test"));
        }
      }
    }
  }

  private static double nanoseconds(Runnable work) {
    long least = Long.MAX_VALUE;
    for (int k = 0; k < REPEATS; k++) {
      long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
      work.run();
      least =
          Math.min(least, ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start);
    }
    return (double) least;
  }

  private static void write(Sample rows, Path file) throws IOException {
    Files.write(
        file,
        IntStream.range(0, rows.size())
            .mapToObj(i -> rows.get(i, 0) + " " + rows.get(i, 1))
            .toList());
  }
}

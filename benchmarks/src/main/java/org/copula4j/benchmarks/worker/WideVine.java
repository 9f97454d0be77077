package org.copula4j.benchmarks.worker;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.copula4j.api.Copula;
import org.copula4j.api.Execution;
import org.copula4j.engine.Copulas;
import org.copula4j.engine.data.PseudoObservations;
import org.copula4j.engine.fit.Fit;
import org.copula4j.engine.saved.SavedModel;

/** Selects, saves, loads and samples one wide vine, in a JVM with a heap of 1 GB. */
public final class WideVine {
  public static final int STEPS = 4;
  private static final int ROWS = 1000;

  private WideVine() {}

  /** Returns the command, which prints the seconds of the four steps , one a line. */
  public static List<String> command(String model, int dimension, Path file) {
    return List.of(
        Worker.java(),
        "--add-modules=jdk.incubator.vector",
        "-XX:CompileCommand=quiet",
        "-XX:+UseSerialGC",
        "-Xmx1g",
        "-cp",
        System.getProperty("java.class.path"),
        WideVine.class.getName(),
        model,
        Integer.toString(dimension),
        file.toString());
  }

  public static void main(String[] args) {
    Copulas copulas = Copulas.load();
    Path file = Path.of(args[2]);
    Execution alone = Execution.sequential();
    PseudoObservations data =
        PseudoObservations.ofUniform(SimulatedVine.ranks(copulas, Integer.parseInt(args[1]), ROWS));
    Fit fit = timed(() -> copulas.estimator(args[0]).on(alone).fit(data));
    timed(
        () -> {
          SavedModel.of(fit).write(file);
          return file;
        });
    Copula loaded = timed(() -> SavedModel.read(file).copula(copulas));
    timed(() -> loaded.simulation(1).take(ROWS, alone));
  }

  private static <T> T timed(Supplier<T> step) {
    long start = System.nanoTime();
    T result = step.get();
    System.out.println((System.nanoTime() - start) / 1e9);
    return result;
  }
}

package org.copula4j.tests.hardening;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.copula4j.api.Sample;
import org.copula4j.engine.Copulas;
import org.copula4j.engine.data.PseudoObservations;
import org.copula4j.engine.margin.Margins;
import org.copula4j.engine.saved.SavedModel;
import org.copula4j.tests.support.Shell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A quick seeded run of each fuzzer; {@code -Dfuzz.seed} and {@code -Dfuzz.times} widen it. */
class FuzzTest {
  private static final Copulas COPULAS = Copulas.load();
  private static final int TIMES = Integer.getInteger("fuzz.times", 1);

  /** These take seconds each, in many bits or in a search for a counterexample. */
  private static final Pattern COSTLY =
      Pattern.compile("1e17|e30|distort|power_mean|nested|inner|outer|compare");

  private final Trials trials = new Trials(COPULAS, Long.getLong("fuzz.seed", 2));

  private static void run(int count, Supplier<Trials.Trial> source) {
    for (int left = count * TIMES; left > 0; left--) {
      Trials.Trial trial = source.get();
      try {
        trial.use().run();
      } catch (RuntimeException | AssertionError | StackOverflowError e) {
        throw new AssertionError(trial.input() + ": " + e.getMessage(), e);
      }
    }
  }

  /** Leaves the costly trials to the wider runs. */
  private static Supplier<Trials.Trial> cheap(Supplier<Trials.Trial> source) {
    return () ->
        Stream.generate(source)
            .filter(trial -> TIMES > 1 || !COSTLY.matcher(trial.input()).find())
            .findFirst()
            .orElseThrow();
  }

  @Test
  void modelText() {
    run(2000, trials::syntax);
  }

  @Test
  void models() {
    run(12, cheap(trials::model));
  }

  @Test
  void typedFormulas() {
    run(25, cheap(trials::formula));
  }

  @Test
  void fits() {
    run(8, cheap(trials::fit));
  }

  @Test
  void margins() {
    run(3000, trials::margin);
  }

  @Test
  void modelFiles() {
    Sample sample = COPULAS.parse("frank(3)").sample(50, 1);
    String json =
        SavedModel.of(COPULAS.fit("frank(?)", PseudoObservations.of(sample)))
            .withNames(List.of("a", "b"))
            .withMargins(List.of(Margins.normal(0, 1), Margins.poisson(2)))
            .toJson();
    run(1000, () -> trials.modelFile(json));
  }

  @Test
  void commandLines(@TempDir Path work) throws IOException {
    Path table = work.resolve("table.csv");
    Files.writeString(table, Shell.of("sample", "frank(4)", "-n", "40", "--seed", "1").out());
    run(30, cheap(() -> trials.commandLine(table)));
  }
}

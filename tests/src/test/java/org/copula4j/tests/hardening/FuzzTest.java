package org.copula4j.tests.hardening;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.copula4j.api.CopulaException;
import org.copula4j.api.Sample;
import org.copula4j.engine.Copulas;
import org.copula4j.engine.calibration.JointEstimator;
import org.copula4j.engine.data.PseudoObservations;
import org.copula4j.engine.joint.JointDistribution;
import org.copula4j.engine.margin.Margins;
import org.copula4j.engine.numerics.formula.Budget;
import org.copula4j.engine.saved.SavedModel;
import org.copula4j.engine.volatility.Filter;
import org.copula4j.interchange.PortableModel;
import org.copula4j.tests.support.Shell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * A quick seeded run of each fuzzer; {@code -Dfuzz.seed}, {@code -Dfuzz.times} and {@code
 * -Dfuzz.work} widen it.
 */
class FuzzTest {
  private static final Copulas COPULAS = Copulas.load();
  private static final int TIMES = Integer.getInteger("fuzz.times", 1);

  /** The work in higher precision after which a trial is cut short, which counts as a refusal. */
  private static final double WORK = Double.parseDouble(System.getProperty("fuzz.work", "1e5"));

  private static final String SPENT = "the work for one trial is spent";

  private final Trials trials = new Trials(COPULAS, Long.getLong("fuzz.seed", 2));

  private final InputTrials inputs = new InputTrials(COPULAS, Long.getLong("fuzz.seed", 2));

  private static void run(int count, Supplier<Trials.Trial> source) {
    for (int left = count * TIMES; left > 0; left--) {
      Trials.Trial trial = source.get();
      try {
        withinBudget(trial);
      } catch (RuntimeException | AssertionError | StackOverflowError e) {
        throw new AssertionError(trial.input() + ": " + e.getMessage(), e);
      }
    }
  }

  private static void withinBudget(Trials.Trial trial) {
    try {
      new Budget(WORK, () -> SPENT)
          .over(
              () -> {
                trial.use().run();
                return trial;
              });
    } catch (CopulaException refusal) {
      assertThat(refusal).hasMessage(SPENT);
    }
  }

  @Test
  void modelText() {
    run(2000, trials::syntax);
  }

  @Test
  void models() {
    run(12, trials::model);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "distort(L, M)",
        "inner(B, M)",
        "outer(B, M)",
        "power_mean(L, L, W, N)",
        "nested(B, 1, nested(B, 2, 3))",
        "nested(gumbel(G), 1, nested(gumbel(G), 2, 3))"
      })
  void compositions(String pattern) {
    run(2, () -> trials.model(pattern));
  }

  @Test
  void comparisons() {
    run(4, trials::comparison);
  }

  @Test
  void typedFormulas() {
    run(25, trials::formula);
  }

  @Test
  void fits() {
    run(8, trials::fit);
  }

  @Test
  void margins() {
    run(3000, trials::margin);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "negative_binomial(2, 0.8) | 1.7e308 | 0.5",
        "binomial(1.7e308, 1e-300) | 1e17 | 0.5",
        "beta(4.9e-324, 4.9e-324) | 0.5 | 0.5",
        "gpd(0.5, 0.1, 4.9e-324) | 1.7e308 | 0.5",
        "smoothed([-1.7e308, 1e-17, 1], [0, 0.5, 1]) | 0 | 0.5"
      })
  void marginsThatALongerRunFound(String margin, double x, double p) {
    run(1, () -> Trials.margin(margin, x, p));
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
  void vines() {
    run(150, inputs::vineStructure);
    run(1, () -> trials.model("vine(tree(pair(1, 2, L), pair(2, 3, L)), tree(pair(1, 3, L)))"));
  }

  @Test
  void vineSelections() {
    run(20, inputs::vineSelection);
  }

  @Test
  void vinecopulibFiles() {
    String json =
        PortableModel.of(
                COPULAS.parse(
                    "vine(tree(pair(1, 2, survival(bb1(0.5, 2))), pair(2, 3, t(0.5, 4))), tree(pair(1, 3, frank(2))))"))
            .toVinecopulib(COPULAS);
    run(100, () -> inputs.vinecopulibFile(json));
  }

  @Test
  void jointModelFiles() {
    Sample returns =
        JointDistribution.of(COPULAS.parse("frank(3)"), Margins.normal(0, 0.01)).sample(50, 1);
    JointEstimator estimator =
        JointEstimator.of(
                COPULAS.estimator("vine(tree(pair(1, 2, frank(?))))"),
                COPULAS.marginEstimator("gev"))
            .filteredBy(Filter.ewma(0.9));
    String json = SavedModel.of(estimator.fit(returns, List.of("a", "b"))).toJson();
    run(200, () -> inputs.jointModelFile(json));
  }

  @Test
  void marginFits() {
    run(40, inputs::marginFit);
    run(1, () -> inputs.marginFit("lmoments(normal(-1e300, ?))", 3, 5, 1, 3, 6, 7, 5, 4));
  }

  @Test
  void conditions() {
    run(25, inputs::conditions);
  }

  @Test
  void weights() {
    run(15, inputs::weights);
  }

  @Test
  void matrixFiles(@TempDir Path work) {
    run(25, () -> inputs.matrixFile(work.resolve("matrix.csv")));
  }

  @Test
  void commandLines(@TempDir Path work) throws IOException {
    Path table = work.resolve("table.csv");
    Files.writeString(table, Shell.of("sample", "frank(4)", "-n", "40", "--seed", "1").out());
    run(30, () -> trials.commandLine(table));
  }
}

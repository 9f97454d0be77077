package org.copula4j.tests.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.copula4j.api.Copula;
import org.copula4j.api.Execution;
import org.copula4j.api.Sample;
import org.copula4j.engine.Copulas;
import org.copula4j.engine.data.PseudoObservations;
import org.copula4j.engine.fit.Estimator;
import org.copula4j.engine.fit.Fit;
import org.copula4j.engine.fit.Ranking;
import org.copula4j.engine.fit.criteria.Criterion;
import org.copula4j.engine.fit.criteria.MatrixRefits;
import org.copula4j.engine.fit.criteria.PseudoLikelihood;
import org.copula4j.engine.fit.criteria.Scoring;
import org.copula4j.engine.fit.unknowns.Problem;
import org.copula4j.engine.model.assembly.Assembler;
import org.copula4j.engine.model.assembly.BuiltCopula;
import org.copula4j.engine.numerics.optimise.Optimum;
import org.copula4j.plugins.gaussian.Gaussian;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Fits of many columns, against closed forms and the long way round. */
class WideTablesTest {
  private static final Copulas COPULAS = Copulas.load();

  /** The matrix of a Markov chain, whose Gaussian density is the product of its links'. */
  private static double[][] chain(int d, double rho) {
    double[][] matrix = new double[d][d];
    for (int i = 0; i < d; i++) {
      for (int j = 0; j < d; j++) {
        matrix[i][j] = Math.pow(rho, Math.abs(i - j));
      }
    }
    return matrix;
  }

  @Test
  void aDenseMatrixHasTheDensityAndConditionalsOfItsChain() {
    int d = 70;
    Copula whole = COPULAS.build(Gaussian.of(chain(d, 0.7)));
    Copula link = COPULAS.parse("gaussian(0.7)");
    Sample rows = whole.sample(300, 1);
    double[] logs = whole.logDensities(rows, Execution.sequential());
    Sample levels = whole.rosenblatt(rows, Execution.sequential());
    for (int row = 0; row < rows.size(); row += 60) {
      double sum = 0;
      for (int j = 1; j < d; j++) {
        sum += link.logDensity(rows.get(row, j - 1), rows.get(row, j));
      }
      assertThat(logs[row]).isCloseTo(sum, within(1e-9));
      assertThat(whole.logDensity(rows.row(row))).isCloseTo(sum, within(1e-10));
      Sample last = Sample.ofRows(new double[] {rows.get(row, d - 2), rows.get(row, d - 1)});
      assertThat(levels.get(row, d - 1))
          .isCloseTo(link.rosenblatt(last, Execution.sequential()).get(0, 1), within(1e-10));
    }
    assertThat(PseudoObservations.of(rows).tau(d - 2, d - 1))
        .isCloseTo(2 / Math.PI * Math.asin(0.7), within(0.08));
  }

  /**
   * The k-th derivative of Frank's psi is the sum of n^(k - 1) z^n / theta, with z = (1 - e^-theta)
   * e^-t.
   */
  @ParameterizedTest
  @ValueSource(doubles = {0.02, 0.5, 0.97})
  void franksDensityInManyDimensionsIsItsSeries(double u) {
    int d = 400;
    double theta = 1.5;
    double logZ =
        Math.log(-Math.expm1(-theta)) + d * Math.log(Math.expm1(-theta * u) / Math.expm1(-theta));
    double[] terms =
        IntStream.range(1, 2000).mapToDouble(n -> (d - 1) * Math.log(n) + n * logZ).toArray();
    double top = Arrays.stream(terms).max().orElseThrow();
    double expected =
        top
            + Math.log(Arrays.stream(terms).map(term -> Math.exp(term - top)).sum() / theta)
            + d * Math.log(theta / Math.expm1(theta * u));
    double[] row = new double[d];
    Arrays.fill(row, u);
    assertThat(
            COPULAS
                .parse("frank(1.5)", d)
                .logLikelihood(Sample.ofRows(row), Execution.sequential()))
        .isCloseTo(expected, within(1e-8));
  }

  @Test
  void theDefaultRankingScreensItsCandidatesAndSaysSo() {
    int d = 52;
    PseudoObservations data = PseudoObservations.of(COPULAS.parse("gumbel(1.6)", d).sample(150, 2));
    List<Estimator> models = new ArrayList<>(COPULAS.candidates(d));
    models.removeIf(
        model ->
            !model
                .toString()
                .matches("(gumbel|joe|clayton|frank|amh|bb1|gaussian|independence)(\\(.*)?"));
    models.add(COPULAS.estimator("survival(joe(?))"));
    Ranking ranking = COPULAS.rank(data, models, Execution.sequential());
    assertThat(ranking.fits().stream().map(fit -> fit.estimator().toString()))
        .startsWith("gumbel(?)")
        .contains("gaussian(?matrix)", "independence", "survival(joe(?))");
    assertThat(ranking.skipped())
        .isNotEmpty()
        .allMatch(
            model ->
                model.reason().startsWith("left out: on 20 of the columns it trails gumbel(?)"));
    assertThat(ranking.fits().size() + ranking.skipped().size()).isEqualTo(models.size());
  }

  /**
   * Klaassen and Wellner: the correlation of normal scores has the standard error (1 - rho^2) /
   * sqrt(n).
   */
  @Test
  void theErrorsOfALargeGaussianMatrixAreThoseOfTheory() {
    int n = 900;
    Fit fit =
        COPULAS.fit(
            "gaussian(?matrix)",
            PseudoObservations.of(COPULAS.parse("gaussian(0.5)", 32).sample(n, 3)));
    double mean =
        fit.parameters().stream()
            .mapToDouble(p -> p.standardError().orElseThrow())
            .average()
            .orElseThrow();
    assertThat(mean).isCloseTo(0.75 / Math.sqrt(n), withinPercentage(12));
  }

  @Test
  void aQuickRefitOfALargeMatrixMovesAsAFullOneDoes() {
    Sample rows = COPULAS.parse("t(0.4, 5)", 30).sample(300, 4);
    PseudoObservations data = PseudoObservations.of(rows);

    Assembler assembler = BuiltCopula.of(COPULAS.parse("independence")).assembler();
    Problem problem = new Problem(assembler, COPULAS.term("t(?matrix, ?)"), 30);
    Criterion criterion = new PseudoLikelihood(Scoring.POINTS);
    Criterion.Effort effort = new Criterion.Effort(Optional.empty(), 1e-6, Execution.sequential());
    Optimum whole = criterion.estimate(problem, data, effort);
    double[] before = problem.unknowns.values(whole.z);
    MatrixRefits refits =
        MatrixRefits.of(problem, data, whole, criterion, Execution.sequential()).orElseThrow();
    double[] moves = new double[before.length];
    double[] misses = new double[before.length];
    for (int group : new int[] {0, 1, 2, 3}) {
      PseudoObservations rest =
          data.withWeights(
              IntStream.range(0, 300).mapToDouble(row -> row % 20 == group ? 0 : 1).toArray());
      double[] full = problem.unknowns.values(criterion.estimate(problem, rest, effort).z);
      double[] quick = problem.unknowns.values(refits.refit(rest, 20, Execution.sequential()));
      Arrays.setAll(moves, v -> Math.hypot(moves[v], full[v] - before[v]));
      Arrays.setAll(misses, v -> Math.hypot(misses[v], full[v] - quick[v]));
    }
    int df = before.length - 1;
    assertThat(misses[df]).isLessThan(0.1 * moves[df]);
    assertThat(Arrays.stream(misses, 0, df).sum())
        .isLessThan(0.06 * Arrays.stream(moves, 0, df).sum());
  }
}

package org.copula4j.tests.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.copula4j.tests.fit.FitData.COPULAS;
import static org.copula4j.tests.fit.FitData.draw;

import java.util.SplittableRandom;
import org.copula4j.engine.data.PseudoObservations;
import org.copula4j.engine.fit.Fit;
import org.copula4j.engine.fit.FittedParameter;
import org.copula4j.engine.fit.Method;
import org.copula4j.spi.Dependence;
import org.copula4j.spi.Term;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MatrixFitTest {
  @Test
  void noSingleChangeImprovesALargeMatrix() {
    int d = 30;
    PseudoObservations data = draw("t(0.7, 4, dim=" + d + ")", 400, 1);
    Fit fit = COPULAS.fit("t(?matrix, ?)", data);
    double[] estimates = fit.estimates();
    assertThat(fit.converged()).isTrue();
    assertThat(estimates).hasSize(d * (d - 1) / 2 + 1);
    for (int index : new int[] {0, 57, 301, estimates.length - 1}) {
      for (double sign : new double[] {-1, 1}) {
        double[] moved = estimates.clone();
        moved[index] *= 1 + sign * 5e-4;
        Term<Dependence> term =
            COPULAS
                .term("t(0, 1)")
                .with("rho", matrix(moved, d))
                .with("df", moved[moved.length - 1]);
        assertThat(COPULAS.build(term).logLikelihood(data.points()))
            .isLessThan(fit.logLikelihood());
      }
    }
  }

  @Test
  void theGeneralSearchFindsTheSameMatrix() {
    PseudoObservations data = FitData.stocks("DAX,SMI,CAC");
    assertThat(COPULAS.fit("survival(gaussian(?matrix))", data).estimates())
        .containsExactly(COPULAS.fit("gaussian(?matrix)", data).estimates(), within(1e-5));
  }

  @Test
  void singleEntriesAreFittedAsSymmetricPairs() {
    PseudoObservations data =
        draw("gaussian([[1, 0.6, 0], [0.6, 1, -0.5], [0, -0.5, 1]])", 2000, 2);
    Fit fit = COPULAS.fit("gaussian([[1, ?, 0], [?, 1, ?], [0, ?, 1]])", data);
    assertThat(fit.parameters().stream().map(FittedParameter::name))
        .containsExactly("rho[1,2]", "rho[2,3]");
    assertThat(fit.estimates()).containsExactly(new double[] {0.6, -0.5}, within(0.05));
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 8})
  void eachPairIsInvertedByItsClosedForm(int d) {
    PseudoObservations data = draw("clayton(1, dim=" + d + ")", 200, 3);
    double[][] byTau = matrix(fit("t(?matrix, ?)", Method.ITAU, data).estimates(), d);
    double[][] byRho = matrix(fit("gaussian(?matrix)", Method.IRHO, data).estimates(), d);
    for (int j = 1; j < d; j++) {
      assertThat(byTau[j - 1][j])
          .isCloseTo(Math.sin(Math.PI / 2 * data.tau(j - 1, j)), within(1e-9));
      assertThat(byRho[0][j]).isCloseTo(2 * Math.sin(Math.PI / 6 * data.rho(0, j)), within(1e-9));
    }
  }

  @Test
  void anIndefiniteMatrixIsRepairedToTheNearest() {
    // With fewer rows than columns, the sines of the taus form no correlation matrix.
    PseudoObservations data = draw("gaussian(0.3, dim=12)", 10, 4);
    Fit fit = fit("gaussian(?matrix)", Method.ITAU, data);
    assertThat(fit.notes()).anyMatch(note -> note.contains("not positive definite"));
    double[][] nearest = matrix(fit.estimates(), 12);
    // The nearest point P of a convex set to A has (A - P) . (X - P) <= 0 for each member X.
    SplittableRandom random = new SplittableRandom(5);
    for (int trial = 0; trial < 500; trial++) {
      double[] signs = random.ints(12, 0, 2).mapToDouble(bit -> 2 * bit - 1).toArray();
      double product = 0;
      for (int i = 0; i < 12; i++) {
        for (int j = 0; j < i; j++) {
          double raw = Math.sin(Math.PI / 2 * data.tau(i, j));
          product += (raw - nearest[i][j]) * (signs[i] * signs[j] - nearest[i][j]);
        }
      }
      assertThat(product).isLessThan(1e-5);
    }
    assertThatThrownBy(() -> COPULAS.fit("gaussian(?matrix)", data))
        .hasMessageContainingAll("too few rows", "itau");
  }

  private static Fit fit(String model, Method method, PseudoObservations data) {
    return COPULAS.estimator(model).using(method).fit(data);
  }

  private static double[][] matrix(double[] upperTriangle, int d) {
    double[][] matrix = new double[d][d];
    for (int i = 0, next = 0; i < d; i++) {
      matrix[i][i] = 1;
      for (int j = i + 1; j < d; j++) {
        matrix[i][j] = upperTriangle[next++];
        matrix[j][i] = matrix[i][j];
      }
    }
    return matrix;
  }
}

package org.copula4j.kernels;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Results that a double cannot hold are NaN; exact ones are exact. */
class RangeTest {
  private static final String TWINS = "org.copula4j.kernels.Columns#twins";

  @ParameterizedTest
  @CsvSource({
    "exp,0,1",
    "exp,-Infinity,0",
    "exp,694,NaN",
    "exp,-694,NaN",
    "exp,Infinity,NaN",
    "expm1,0,0",
    "expm1,-1e9,-1",
    "expm1,-Infinity,-1",
    "expm1,694,NaN",
    "expm1,1e-200,1e-200",
    "log,1,0",
    "log,0,NaN",
    "log,-1,NaN",
    "log,1e-310,NaN",
    "log,Infinity,NaN",
    "log1p,0,0",
    "log1p,-1,NaN",
    "log1p,-3,NaN",
    "log1p,Infinity,NaN",
    "log1p,1e-200,1e-200",
    "log1mexp,0,NaN",
    "log1mexp,-1,NaN",
    "log1mexp,694,NaN",
    "sqrt,9,3",
    "sqrt,0,0",
    "sqrt,-1,NaN",
    "sqrt,Infinity,NaN",
    "sin,0,0",
    "sin,2e6,NaN",
    "cos,0,1",
    "cos,-2e6,NaN",
    "asin,1,1.5707963267948966",
    "asin,1.1,NaN",
    "floor,-1.5,-2",
    "floor,1e300,1e300",
    "floor,Infinity,NaN",
    "normalCdf,0,0.5",
    "normalCdf,-37.15,NaN",
    "normalCdf,-99,NaN",
    "normalCdf,1e200,1",
    "normalQuantile,0.5,0",
    "normalQuantile,0,NaN",
    "normalQuantile,1,NaN",
    "normalQuantile,2,NaN"
  })
  void specialValues(String name, double x, double expected) {
    for (Kernels kernels : Columns.twins()) {
      assertEquals(expected, Columns.FUNCTIONS.get(name).at(kernels, x));
    }
  }

  @ParameterizedTest
  @MethodSource(TWINS)
  void nanPassesThrough(Kernels kernels) {
    Columns.FUNCTIONS.forEach((name, f) -> assertThat(f.at(kernels, Double.NaN)).as(name).isNaN());
  }

  @ParameterizedTest
  @CsvSource({
    "1e200,1e200,NaN", "1e-200,1e-200,NaN", "0x1p-500,0x1p-501,NaN", "0x1p500,0x1p501,NaN",
    "0x1p-500,0x1p-500,0x1p-1000", "0x1p500,-0x1p500,-0x1p1000", "0,1e-200,0", "3,4,12"
  })
  void productsAndQuotientsAreGuardedInEveryRow(double x, double y, double product) {
    double[] b = new double[16];
    Arrays.fill(b, y);
    double[] inverses = Arrays.stream(b).map(v -> 1 / v).toArray();
    double[] zeros = new double[16];
    Columns.Function[] forms = {
      (k, a, out, n) -> k.multiply(a, b, out, n),
      (k, a, out, n) -> k.divide(a, inverses, out, n),
      (k, a, out, n) -> k.affine(a, y, 0, out, n),
      (k, a, out, n) -> k.scaleAdd(a, y, zeros, out, n),
      (k, a, out, n) -> k.multiplyAdd(a, b, zeros, out, n),
      (k, a, out, n) -> k.multiplyAdd(a, b, 0, out, n)
    };
    for (Kernels kernels : Columns.twins()) {
      double[] out = new double[16];
      for (int row = 0; row < 11; row++) {
        double[] a = inverses.clone();
        a[row] = x;
        for (Columns.Function form : forms) {
          form.apply(kernels, a, out, 11);
          assertEquals(product, out[row]);
          assertEquals(1, out[(row + 1) % 11], 1e-15);
        }
      }
      kernels.divide(x, inverses, out, 11);
      assertEquals(product, out[0]);
    }
  }

  @ParameterizedTest
  @MethodSource(TWINS)
  void cancellationIsAnExactZeroButDivisionByZeroIsNot(Kernels kernels) {
    double[] out = new double[8];
    kernels.affine(Columns.filled(2), 3, -6, out, 8);
    assertThat(out).containsOnly(0);
    kernels.divide(1, Columns.filled(0), out, 8);
    assertThat(out[0]).isNaN();
  }

  @ParameterizedTest
  @MethodSource(TWINS)
  void selectIgnoresOnlyTheValueNotChosen(Kernels kernels) {
    double[] a = {0, 1, 2, Double.NaN, 0, 0, 0, 0};
    double[] out = new double[8];
    kernels.select(a, Columns.filled(1), Columns.filled(5), Columns.filled(6), out, 4);
    assertThat(out).startsWith(5, 6, 6);
    assertThat(out[3]).isNaN();
    kernels.select(a, Columns.filled(1), Columns.filled(5), Columns.filled(Double.NaN), out, 1);
    assertThat(out[0]).isEqualTo(5);
  }

  @ParameterizedTest
  @MethodSource(TWINS)
  void reductionsReadExactlyTheirRows(Kernels kernels) {
    double[] a = IntStream.rangeClosed(1, 24).asDoubleStream().toArray();
    for (int n = 1; n <= a.length; n++) {
      assertThat(kernels.sum(a, n)).isEqualTo(n * (n + 1) / 2.0);
      assertThat(kernels.allWithin(a, 1, n, n)).isTrue();
      assertThat(kernels.allWithin(a, 1, n - 0.5, n)).isFalse();
      assertThat(kernels.allWithin(a, 1.5, n, n)).isFalse();
    }
    a[3] = Double.NaN;
    assertThat(kernels.allWithin(a, 0, 99, 24)).isFalse();
  }

  @ParameterizedTest
  @MethodSource(TWINS)
  void studentEdges(Kernels kernels) {
    StudentLaw law = StudentLaw.of(4);
    assertThat(Columns.studentCdf(law).at(kernels, 0)).isEqualTo(0.5);
    assertThat(Columns.studentCdf(law).at(kernels, 1e200)).isEqualTo(1);
    assertThat(Columns.studentCdf(law).at(kernels, -1e100)).isNaN();
    assertThat(Columns.studentCdf(law).at(kernels, Double.NaN)).isNaN();
    assertThat(Columns.studentQuantile(law).at(kernels, 0.5)).isZero();
    for (double p : new double[] {-1, 0, 1, 2, Double.NaN}) {
      assertThat(Columns.studentQuantile(law).at(kernels, p)).isNaN();
    }
    assertThat(Columns.studentQuantile(StudentLaw.of(0.05)).at(kernels, 1e-30)).isNaN();
  }

  @Test
  void lawsReachTheirLimits() {
    double infinity = Double.POSITIVE_INFINITY;
    StudentLaw law = StudentLaw.of(4);
    assertThat(new double[] {law.cdf(-infinity), NormalLaw.cdf(-infinity)}).containsOnly(0);
    assertThat(new double[] {law.cdf(infinity), NormalLaw.cdf(infinity)}).containsOnly(1);
    assertThat(
            new double[] {
              law.quantile(1),
              law.logAbsQuantile(-infinity),
              NormalLaw.quantile(1),
              NormalLaw.quantileOfLog(0)
            })
        .containsOnly(infinity);
    assertThat(
            new double[] {
              law.quantile(0),
              law.logTail(infinity),
              law.logAbsQuantile(Math.log(0.5)),
              NormalLaw.quantile(0),
              NormalLaw.logCdf(-infinity),
              NormalLaw.quantileOfLog(-infinity)
            })
        .containsOnly(-infinity);
    assertThat(law.logTail(-infinity)).isEqualTo(Math.log(0.5));
    assertThat(NormalLaw.quantileOfLog(-Double.MAX_VALUE)).isFinite();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> StudentLaw.of(0))
        .withMessageContaining("df");
  }
}

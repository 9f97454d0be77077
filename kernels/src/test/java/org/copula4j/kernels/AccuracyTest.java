package org.copula4j.kernels;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Errors against the table that kernels/tools/reference_values.py computes with mpmath. */
class AccuracyTest {
  private static final Kernels KERNELS = ScalarKernels.INSTANCE;
  private static List<Row> table;

  private record Row(String function, double df, double argument, BigDecimal value) {
    double ulps(double actual) {
      return error(actual) / Math.ulp(value.doubleValue());
    }

    double relative(double actual) {
      return error(actual) / Math.abs(value.doubleValue());
    }

    double error(double actual) {
      return new BigDecimal(actual).subtract(value).abs().doubleValue();
    }

    StudentLaw law() {
      return StudentLaw.of(df);
    }
  }

  @BeforeAll
  static void readTable() throws IOException {
    try (InputStream in = AccuracyTest.class.getResourceAsStream("reference.csv")) {
      table =
          new String(in.readAllBytes(), StandardCharsets.UTF_8)
              .lines()
              .skip(1)
              .map(line -> line.split(",", -1))
              .map(
                  f ->
                      new Row(
                          f[0],
                          Double.parseDouble(f[1]),
                          Double.parseDouble(f[2]),
                          new BigDecimal(f[3])))
              .toList();
    }
  }

  private static List<Row> rows(String function) {
    List<Row> rows = table.stream().filter(row -> row.function().equals(function)).toList();
    assertThat(rows).isNotEmpty();
    return rows;
  }

  private static void assertUlps(String function, DoubleUnaryOperator actual, double bound) {
    for (Row row : rows(function)) {
      assertThat(row.ulps(actual.applyAsDouble(row.argument()))).as("%s", row).isLessThan(bound);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "exp,1.1",
    "expm1,2.1",
    "log,1.5",
    "log1p,2",
    "log1mexp,2.5",
    "sin,1.6",
    "cos,1.6",
    "asin,2",
    "normalCdf,8",
    "normalQuantile,6"
  })
  void blockKernels(String name, double bound) {
    assertUlps(name, x -> Columns.FUNCTIONS.get(name).at(KERNELS, x), bound);
  }

  @Test
  void normalLaw() {
    assertUlps("normalCdf", NormalLaw::cdf, 8);
    assertUlps("normalQuantile", NormalLaw::quantile, 6);
    assertUlps("logCdf", NormalLaw::logCdf, 8);
    assertUlps("quantileOfLog", NormalLaw::quantileOfLog, 6);
  }

  @Test
  void studentCdf() {
    for (Row row : rows("studentCdf")) {
      Columns.Function block = Columns.studentCdf(row.law());
      double tail = row.value().doubleValue();
      assertThat(row.relative(row.law().cdf(row.argument()))).as("%s", row).isLessThan(1e-14);
      assertThat(row.relative(block.at(KERNELS, row.argument())))
          .as("%s", row)
          .isLessThan(tail > 1e-20 ? 3e-14 : 3e-13);
      assertThat(block.at(KERNELS, -row.argument())).isCloseTo(1 - tail, within(2e-15));
    }
  }

  @Test
  void studentQuantile() {
    for (Row row : rows("studentQuantile")) {
      double block = Columns.studentQuantile(row.law()).at(KERNELS, row.argument());
      assertThat(row.relative(row.law().quantile(row.argument()))).as("%s", row).isLessThan(2e-14);
      assertThat(row.relative(block)).as("%s", row).isLessThan(2e-13);
    }
  }

  @Test
  void studentLogarithms() {
    for (Row row : rows("logDensityConstant")) {
      assertThat(row.relative(row.law().logDensityConstant())).as("%s", row).isLessThan(2e-15);
    }
    for (Row row : rows("logTail")) {
      assertThat(row.relative(row.law().logTail(row.argument()))).as("%s", row).isLessThan(2e-15);
      assertThat(row.law().logAbsQuantile(row.value().doubleValue()))
          .as("%s", row)
          .isCloseTo(row.argument(), within(2e-14 * Math.max(1, row.argument())));
    }
  }

  /** The fitted polynomials hold between the table's points, and at other degrees of freedom. */
  @ParameterizedTest
  @ValueSource(doubles = {0.05, 0.11, 0.7, 1.9, 3, 7.3, 25, 140, 3e4, 1e9, 1e15})
  void studentBlocksFollowTheLaw(double df) {
    StudentLaw law = StudentLaw.of(df);
    SplittableRandom random = new SplittableRandom(2);
    for (int i = 0; i < 300; i++) {
      double p = 0.5 * Math.exp(-Math.min(40, 100 * df) * Math.pow(random.nextDouble(), 4));
      double x = law.quantile(p);
      assertThat(Columns.studentQuantile(law).at(KERNELS, p)).isCloseTo(x, within(-2e-13 * x));
      assertThat(Columns.studentCdf(law).at(KERNELS, x)).isCloseTo(p, within(1e-13 * p));
    }
  }
}

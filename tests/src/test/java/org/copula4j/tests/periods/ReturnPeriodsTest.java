package org.copula4j.tests.periods;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.copula4j.api.Estimate;
import org.copula4j.api.Sample;
import org.copula4j.engine.Copulas;
import org.copula4j.engine.joint.JointDistribution;
import org.copula4j.engine.margin.Margin;
import org.copula4j.engine.periods.CurveFan;
import org.copula4j.engine.periods.DesignEvent;
import org.copula4j.engine.periods.PeriodKind;
import org.copula4j.engine.periods.ReturnPeriods;
import org.copula4j.tests.support.Shell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReturnPeriodsTest {
  private static final Copulas COPULAS = Copulas.load();

  /** The same law as clayton(2) in three dimensions. */
  private static final String CLAYTON_VINE =
      "vine(tree(pair(1, 2, clayton(2)), pair(1, 3, clayton(2))), tree(pair(2, 3, clayton(2/3))))";

  private static ReturnPeriods periods(String model, String... margins) {
    return ReturnPeriods.of(
        JointDistribution.of(
            COPULAS.parse(model), Arrays.stream(margins).map(COPULAS::margin).toList()));
  }

  private static double gumbelPeriod(PeriodKind kind, double u, double v) {
    double log = -Math.pow(Math.pow(-Math.log(u), 2.5) + Math.pow(-Math.log(v), 2.5), 0.4);
    double any = -Math.expm1(log);
    return 1
        / (kind == PeriodKind.OR
            ? any
            : kind == PeriodKind.AND ? (1 - u) + (1 - v) - any : any + Math.exp(log) * log / 2.5);
  }

  @ParameterizedTest
  @EnumSource(PeriodKind.class)
  void gumbelsPeriodsHaveClosedForms(PeriodKind kind) {
    for (String model : List.of("gumbel(2.5)", "vine(tree(pair(2, 1, gumbel(2.5))))")) {
      for (double[] u : new double[][] {{0.99, 0.9}, {0.2, 0.5}, {1 - 1e-7, 1 - 3e-7}}) {
        double years = 0.25 * gumbelPeriod(kind, u[0], u[1]);
        assertThat(periods(model, "uniform(0, 1)").withInterval(0.25).period(kind, u).value())
            .isCloseTo(years, within(1e-7 * years));
      }
    }
  }

  private static double clayton(double... u) {
    return 1 / Math.sqrt(Arrays.stream(u).map(x -> 1 / (x * x) - 1).sum() + 1);
  }

  @Test
  void aVineIsSimulatedWithinItsStatedError() {
    double u = 0.99;
    double v = 0.98;
    double w = 0.95;
    double c = clayton(u, v, w);
    double all = 1 - u - v - w + clayton(u, v) + clayton(u, w) + clayton(v, w) - c;
    double rest = 1 - c * c;
    Map<PeriodKind, Double> chances =
        Map.of(
            PeriodKind.OR,
            1 - c,
            PeriodKind.AND,
            all,
            PeriodKind.KENDALL,
            1 - c * (1 + rest / 2 + 3 * rest * rest / 8));
    chances.forEach(
        (kind, chance) -> {
          Estimate found = periods(CLAYTON_VINE, "uniform(0, 1)").period(kind, u, v, w);
          assertThat(found.value()).as(kind.name()).isCloseTo(1 / chance, within(found.error()));
          assertThat(found.error()).isLessThan((kind == PeriodKind.KENDALL ? 0.15 : 0.01) / chance);
          assertThat(periods("clayton(2, dim=3)", "uniform(0, 1)").period(kind, u, v, w).value())
              .isCloseTo(1 / chance, within(1e-8 / chance));
        });
  }

  /**
   * The AND curve is searched by brute force: for each first value, the second follows from the
   * closed form.
   */
  @Test
  void theDesignEventIsTheLikeliestOnItsCurve() {
    ReturnPeriods periods = periods("gumbel(2.5)", "gev(400, 120, 0.3)", "normal(30, 10)");
    JointDistribution joint = periods.distribution();
    List<Double> found = periods.designEvent(PeriodKind.AND, 100).values();
    double[] best =
        IntStream.range(1, 1000)
            .mapToObj(
                k -> {
                  double u = 0.95 + 0.04 * k / 1000;
                  double v =
                      new BrentSolver(1e-13)
                          .solve(200, y -> gumbelPeriod(PeriodKind.AND, u, y) - 100, 0.01, 0.99);
                  return new double[] {
                    joint.margins().get(0).quantile(u), joint.margins().get(1).quantile(v)
                  };
                })
            .max(Comparator.comparingDouble(joint::logDensity))
            .orElseThrow();
    assertThat(found.get(0)).isCloseTo(best[0], within(1.0));
    assertThat(found.get(1)).isCloseTo(best[1], within(0.02));
  }

  /** By symmetry the event lies on the diagonal, where 1 - C = 0.01 can be solved. */
  @ParameterizedTest
  @ValueSource(strings = {CLAYTON_VINE, "clayton(2, dim=3)"})
  void aDesignEventOfThreeVariables(String model) {
    double own = 1 / (1 - 1 / Math.sqrt((1 / (0.99 * 0.99) + 2) / 3));
    DesignEvent design = periods(model, "gev(0, 1, 0.1)").designEvent(PeriodKind.OR, 100);
    assertThat(design.ownPeriods())
        .hasSize(3)
        .allSatisfy(period -> assertThat(period).isCloseTo(own, within(0.02 * own)));
    assertThat(design.warnings()).isEmpty();
  }

  @ParameterizedTest
  @EnumSource(PeriodKind.class)
  void curvesKeepTheirPeriodInTheDatasUnits(PeriodKind kind) {
    ReturnPeriods periods = periods("gumbel(2.5)", "gev(400, 120, 0.1)", "lognormal(3, 0.4)");
    List<Margin> margins = periods.distribution().margins();
    CurveFan fan = CurveFan.around(periods, 50);
    double[] distances = fan.distances(periods, kind, 50);
    Sample points = fan.points(distances);
    int[] inside =
        IntStream.range(1, points.size() - 1).filter(ray -> distances[ray] < 2).toArray();
    assertThat(inside.length).isGreaterThan(points.size() / 2);
    for (int ray : inside) {
      assertThat(
              gumbelPeriod(
                  kind,
                  margins.get(0).cdf(points.get(ray, 0)),
                  margins.get(1).cdf(points.get(ray, 1))))
          .isCloseTo(50, within(1e-3));
    }
  }

  @Test
  void whatCannotBeTrustedIsSaid() {
    ReturnPeriods recorded = periods("gumbel(2)", "empirical([1, 2, 4, 8, 9])");
    assertThat(recorded.period(PeriodKind.AND, 9, 2).value()).isInfinite();
    assertThat(recorded.warnings(9, 2))
        .singleElement()
        .asString()
        .contains("'x1' ends at 9", "gev");
    assertThat(recorded.designEvent(PeriodKind.OR, 100).warnings()).hasSize(2);
    assertThat(
            periods("gaussian(-0.5)", "exponential(1)").designEvent(PeriodKind.AND, 100).warnings())
        .singleElement()
        .asString()
        .contains("rises towards one end");
    assertThatThrownBy(
            () ->
                periods("marshall_olkin(0.5, 0.7)", "normal(0, 1)").designEvent(PeriodKind.OR, 10))
        .hasMessageContaining("singular part");
    assertThatThrownBy(() -> recorded.withInterval(2).designEvent(PeriodKind.OR, 2))
        .hasMessageContaining("longer than the mean time");
    assertThatThrownBy(() -> recorded.period(PeriodKind.OR, 1, 2, 3))
        .hasMessageContaining("has 3 values");
  }

  @Test
  void theCommandDrawsBandsAndGivesIntervals(@TempDir Path folder) throws IOException {
    String rows =
        Shell.result("sample", "gumbel(2.5)", "--margin", "normal(50, 10)", "-n", 120, "--seed", 1);
    Path data =
        Files.writeString(folder.resolve("floods.csv"), rows.replace("x1,x2", "peak<&>,volume"));
    Path model = folder.resolve("model.json");
    Path plot = folder.resolve("plot.svg");
    Shell.result("fit", data, "--model", "gumbel(?)", "--margin", "normal", "-o", model);
    String json =
        Shell.result(
            "return-period",
            model,
            "--at",
            "65,65",
            "--kind",
            "and",
            "--data",
            data,
            "--bootstrap",
            40,
            "--seed",
            1,
            "--json",
            "-o",
            plot);
    Matcher ends = Pattern.compile("\"and_interval\": \\[ \\[ (\\S+), (\\S+) ").matcher(json);
    assertThat(ends.find()).as(json).isTrue();
    assertThat(gumbelPeriod(PeriodKind.AND, 0.9331928, 0.9331928))
        .isBetween(Double.parseDouble(ends.group(1)), Double.parseDouble(ends.group(2)));
    assertThat(json).contains("event_interval");
    assertThat(Files.readString(plot))
        .contains("peak&lt;&amp;&gt;", "95% intervals from 40 fits", "Data, 120 rows");
    assertThat(Shell.run("return-period", model, "--period", 121).err())
        .contains("longer than the record of 120 events");
    assertThat(Shell.run("return-period", model, "--period", 120).err()).isEmpty();
    assertThat(Shell.run("return-period", "gumbel(2)", "--data", data, "-o", plot).err())
        .contains("no margins");
    assertThat(Shell.run("return-period", "gumbel(2)", "--dim", 3, "-o", plot).err())
        .contains("--variables");
  }
}

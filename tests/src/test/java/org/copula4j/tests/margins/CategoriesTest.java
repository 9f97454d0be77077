package org.copula4j.tests.margins;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.copula4j.api.Sample;
import org.copula4j.engine.Copulas;
import org.copula4j.engine.data.PseudoObservations;
import org.copula4j.engine.joint.JointDistribution;
import org.copula4j.engine.margin.Categories;
import org.copula4j.engine.margin.MarginEstimator;
import org.copula4j.engine.margin.MarginFit;
import org.copula4j.engine.margin.Margins;
import org.copula4j.tests.support.Shell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CategoriesTest {
  private static final List<String> REGIONS = List.of("west", "east", "north, \"far\"", "=south");
  private static final Sample NORMALS =
      JointDistribution.of(Copulas.load().parse("gaussian(0.6)", 3), Margins.normal(0, 1))
          .sample(600, 1);

  @TempDir Path work;

  /** The regions lie in the order of their list along a hidden normal variable. */
  private static int region(double z) {
    return z < -0.7 ? 0 : z < 0 ? 1 : z < 0.7 ? 2 : 3;
  }

  private String table(String name, IntFunction<String> row) throws IOException {
    return Files.writeString(
            work.resolve(name),
            IntStream.range(0, NORMALS.size())
                .mapToObj(row)
                .collect(Collectors.joining("\n", "size,region,insured\n", "\n")))
        .toString();
  }

  private static String mixedRow(int i) {
    return Math.round(20 * Math.exp(NORMALS.get(i, 0)))
        + ",\""
        + REGIONS.get(region(NORMALS.get(i, 1))).replace("\"", "\"\"")
        + "\","
        + (NORMALS.get(i, 2) < 0 ? "True" : "False");
  }

  @Test
  void theOrderFollowsTheHiddenVariableHoweverTheCodesRun() {
    double[] codes = Arrays.stream(NORMALS.column(1)).map(z -> (region(z) + 2) % 4).toArray();
    double[] once = Arrays.stream(codes).map(code -> 1).toArray();
    List<String> rotated = List.of(REGIONS.get(2), REGIONS.get(3), REGIONS.get(0), REGIONS.get(1));
    assertThat(
            Categories.order(
                new double[][] {NORMALS.column(0), codes}, List.of(List.of(), rotated), once))
        .containsExactly(List.of(), REGIONS);
    double[] others = Arrays.stream(NORMALS.column(0)).map(CategoriesTest::region).toArray();
    assertThat(
            Categories.order(
                new double[][] {others, codes},
                List.of(List.of("a", "b", "c", "d"), rotated),
                once))
        .containsExactly(List.of("a", "b", "c", "d"), REGIONS);
  }

  @Test
  void aMixedTableComesBackWithItsLabelsWholeNumbersAndDependence() throws IOException {
    String data = table("mixed.csv", CategoriesTest::mixedRow);
    String model = work.resolve("model.json").toString();
    Shell fit =
        Shell.of(
            "fit",
            data,
            "--columns",
            "size,region,insured",
            "--model",
            "gaussian(?matrix)",
            "--margin",
            "auto",
            "--no-std-errors",
            "-o",
            model);
    assertThat(fit.err())
        .contains("west < east < north, \"far\" < =south", "False < True")
        .doesNotContain("Warning: in column");
    List<String> rows =
        Shell.of("sample", model, "-n", "20000", "--seed", "1").out().lines().skip(1).toList();
    assertThat(rows)
        .allMatch(
            Pattern.compile("\\d+,(west|east|\"north, \"\"far\"\"\"|\"'=south\"),(True|False)")
                .asMatchPredicate());
    List<String> real =
        IntStream.range(0, NORMALS.size()).mapToObj(CategoriesTest::mixedRow).toList();
    for (String event : List.of(".*west.*True", ".*south.*True", "\\d,.*west.*", "\\d,.*False")) {
      assertThat(share(rows, event)).as(event).isCloseTo(share(real, event), within(0.025));
    }
    String other = table("other.csv", i -> i == 7 ? "3,centre,True" : mixedRow(i));
    assertThat(Shell.of("fit", other, "--columns", "size,region,insured", "--model", model).err())
        .contains("line 9, column 'region': 'centre' is none of the categories");
    String mirrored = table("mirrored.csv", i -> "-" + mixedRow(i));
    assertThat(
            Shell.of("fit", mirrored, "--columns", "size,region,insured", "--model", model).err())
        .as("the saved order")
        .contains("west < east");
  }

  private static double share(List<String> rows, String event) {
    return (double) rows.stream().filter(Pattern.compile(event).asMatchPredicate()).count()
        / rows.size();
  }

  @Test
  void categoriesThatNoOrderSuitsDrawAWarning() {
    double[] x = Columns.drawn("normal(0, 1)", 500, 1);
    double[] y = Columns.drawn("normal(0, 1)", 500, 2);
    double[] quadrant =
        IntStream.range(0, 500).mapToDouble(i -> (x[i] > 0 ? 2 : 0) + (y[i] > 0 ? 1 : 0)).toArray();
    MarginFit fit =
        MarginEstimator.categorical(REGIONS)
            .fit(quadrant, PseudoObservations.of(Sample.ofColumns(x, y, quadrant)), 2);
    assertThat(fit.warnings()).singleElement().asString().contains("no single order");
  }

  @Test
  void theReportShowsEachMarginAndPlotsThoseOfNumbers() throws IOException {
    Shell report =
        Shell.of(
            "report",
            table("mixed.csv", CategoriesTest::mixedRow),
            "--columns",
            "size,region",
            "--model",
            "frank(?)",
            "--replicates",
            "0",
            "--margin",
            "normal",
            "--seed",
            "1");
    assertThat(report.out())
        .contains("alt=\"size. normal.\"", "categorical: west &#60; east", "--margin normal");
    assertThat(report.err()).contains("Warning: in column 'size', the margin does not fit");
  }
}

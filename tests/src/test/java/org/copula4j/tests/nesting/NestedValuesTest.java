package org.copula4j.tests.nesting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.collect.Lists;
import com.google.common.io.Resources;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.copula4j.api.Copula;
import org.copula4j.api.Execution;
import org.copula4j.api.Measure;
import org.copula4j.api.Sample;
import org.copula4j.engine.Copulas;
import org.copula4j.engine.Transformations;
import org.copula4j.engine.model.Likelihood;
import org.copula4j.engine.model.assembly.BuiltCopula;
import org.copula4j.plugins.gumbel.Gumbel;
import org.copula4j.spi.Dependence;
import org.copula4j.spi.Generator;
import org.copula4j.spi.Term;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The cdf, density, margins and conditionals of trees. The table of values has small trees too. */
class NestedValuesTest {
  private static final Copulas COPULAS = Copulas.load();
  private static final String TREE =
      "nested(clayton(1), 4, nested(clayton(2), 1, nested(clayton(6), 5, 2)),"
          + " nested(clayton(3), 3, 6))";

  /** The rows of each model in the table that tests/src/test/oracle/nested.py writes. */
  static Stream<Named<List<String[]>>> largeTrees() throws IOException {
    List<String[]> rows =
        Resources.readLines(Resources.getResource("reference/nested.tsv"), StandardCharsets.UTF_8)
            .stream()
            .skip(1)
            .map(line -> line.split("\t"))
            .toList();
    return Lists.partition(rows, 2).stream()
        .map(pair -> Named.of(pair.get(0)[0].substring(0, 70), pair));
  }

  @ParameterizedTest
  @MethodSource("largeTrees")
  void densityOfAHundredVariablesIsRightInPlainDoubles(List<String[]> rows) {
    Copula copula = COPULAS.parse(rows.get(0)[0]);
    // This route has no audit that could fall back on higher precision.
    Likelihood quick = Likelihood.forSearch(BuiltCopula.of(copula).model());
    for (String[] row : rows) {
      double lowest = Double.parseDouble(row[1]);
      double width = Double.parseDouble(row[2]);
      double[] u = new double[100];
      Arrays.setAll(u, i -> lowest + width * (37 * (i + 1) % 101) / 101);
      double expected = Double.parseDouble(row[3]);
      assertThat(quick.sum(Sample.ofRows(u), Execution.sequential()))
          .isCloseTo(expected, within(1e-9));
      if (lowest == 0) {
        assertThat(copula.logDensity(u)).isCloseTo(expected, within(1e-9));
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          nested(frank(1),nested(gumbel(3),1,4),nested(clayton(4),2,3)) | 0.22552713154421 | -0.83051678956588 | 0.78566614411775
          nested(clayton(-0.2),1,nested(clayton(2),2,4),3) | 0.12540088002438 | -0.43126833801497 | 0.85122044652805
          nested(clayton(-0.25),3,nested(clayton(-0.1),1,2,4)) | 0.08907507154877 | -0.40352224049141 | 0.78398374211323
          nested(independence,2,nested(joe(2),1,nested(bb6(3,1.5),3,4))) | 0.17830461066846 | 1.0093862106991 | 0.24419421260108
          nested(frank(2),4,nested(frank(5),2,nested(frank(9),1,3))) | 0.25728465609323 | -0.16169473360643 | 0.71550733180295
          """)
  void mixedTreesMatchTheOracle(String model, double cdf, double logDensity, double conditional) {
    Copula copula = COPULAS.parse(model);
    double[] u = {0.6, 0.35, 0.8, 0.7};
    assertThat(copula.cdf(u)).isCloseTo(cdf, within(1e-12));
    assertThat(copula.logDensity(u)).isCloseTo(logDensity, within(1e-10));
    double[] z = copula.rosenblatt(u);
    assertThat(z[3]).isCloseTo(conditional, within(1e-10));
    assertThat(copula.inverseRosenblatt(z)).containsExactly(u, within(1e-8));
  }

  @ParameterizedTest
  @CsvSource({"clayton, 2", "gumbel, 2", "joe, 2", "frank, 5", "amh, 0.5"})
  void aChildAsStrongAsItsParentIsNoLevel(String family, double theta) {
    double[] u = {0.2, 0.7, 0.4, 0.55};
    String parent = family + "(" + theta + ")";
    double flat = COPULAS.parse(parent, 4).logDensity(u);
    for (double child : new double[] {theta, Math.nextUp(theta)}) {
      Copula tree =
          COPULAS.parse(
              "nested(" + parent + ", 3, nested(" + family + "(" + child + "), 1, 2, 4))");
      assertThat(tree.logDensity(u)).isCloseTo(flat, within(1e-12));
    }
  }

  @ParameterizedTest
  @CsvSource({"1, 4, 6", "4, 0, 2", "2, 5, 3", "3, 1, 1", "5, 4, 1"})
  void aPairHasTheCopulaOfItsLowestCommonAncestor(int first, int second, double theta) {
    Copula tree = COPULAS.parse(TREE);
    double cdf =
        StrictMath.pow(StrictMath.pow(0.3, -theta) + StrictMath.pow(0.6, -theta) - 1, -1 / theta);
    assertThat(tree.margin(first, second).cdf(0.3, 0.6)).isCloseTo(cdf, within(1e-14));
    assertThat(tree.measure(Measure.KENDALL_TAU, first, second))
        .isCloseTo(theta / (theta + 2), within(1e-14));
  }

  @Test
  void aMarginIsThePrunedTreeInTheOrderAskedFor() {
    Copula margin = COPULAS.parse(TREE).margin(4, 2, 1, 3);
    Copula pruned = COPULAS.parse("nested(clayton(1), 2, 4, nested(clayton(6), 1, 3))");
    double[] u = {0.2, 0.7, 0.4, 0.55};
    assertThat(margin.logDensity(u)).isCloseTo(pruned.logDensity(u), within(1e-12));
    assertThat(margin.cdf(u))
        .isCloseTo(COPULAS.parse(TREE).cdf(1, 0.4, 0.7, 0.55, 0.2, 1), within(1e-14));
  }

  @Test
  void nothingLiesBeyondTheEndOfAGeneratorThatIsNotStrict() {
    Copula tree = COPULAS.parse("nested(clayton(-0.3), 1, nested(clayton(-0.1), 2, 3))");
    for (double[] u : new double[][] {{0.01, 0.1, 0.1}, {0.9, 1e-4, 1e-4}}) {
      assertThat(tree.cdf(u)).isZero();
      assertThat(tree.density(u)).isZero();
    }
  }

  @Test
  void theDeepestTreeHasTheCdfOfItsFormula() {
    int deepest = Term.maxDepth() - 1;
    Term<Dependence> tree = Transformations.nested(generator(deepest), deepest - 1, deepest);
    double norm = StrictMath.pow(2, 1 / theta(deepest));
    for (int level = deepest - 1; level >= 1; level--) {
      tree = Transformations.nested(generator(level), List.of(level - 1), List.of(tree));
      norm = StrictMath.pow(1 + StrictMath.pow(norm, theta(level)), 1 / theta(level));
    }
    Copula copula = COPULAS.build(tree);
    double[] u = new double[deepest + 1];
    Arrays.fill(u, 0.9);
    assertThat(copula.cdf(u)).isCloseTo(StrictMath.pow(0.9, norm), within(1e-12));
    assertThat(COPULAS.parse(copula.toString())).isEqualTo(copula);
  }

  private static double theta(int level) {
    return 1 + level / 16.0;
  }

  private static Term<Generator> generator(int level) {
    return Gumbel.of(theta(level));
  }
}

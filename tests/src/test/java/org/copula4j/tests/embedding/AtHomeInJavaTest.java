package org.copula4j.tests.embedding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.NotSerializableException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.CauchyDistribution;
import org.apache.commons.math3.distribution.EnumeratedRealDistribution;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.random.RandomVectorGenerator;
import org.copula4j.api.Copula;
import org.copula4j.api.Execution;
import org.copula4j.api.Sample;
import org.copula4j.engine.Copulas;
import org.copula4j.engine.commons.CommonsMath;
import org.copula4j.engine.joint.JointDistribution;
import org.copula4j.engine.margin.Margin;
import org.copula4j.engine.margin.Margins;
import org.copula4j.engine.risk.Portfolio;
import org.copula4j.engine.saved.SavedModel;
import org.copula4j.engine.volatility.Volatility;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AtHomeInJavaTest {
  private static final Copulas COPULAS = Copulas.load();
  private static final Copula CLAYTON = COPULAS.parse("clayton(2)");

  private static byte[] bytesOf(Object model) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(model);
    }
    return bytes.toByteArray();
  }

  private static Object copyOf(Object model) throws IOException, ClassNotFoundException {
    return read(bytesOf(model));
  }

  private static Object read(byte[] bytes) throws IOException, ClassNotFoundException {
    try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes))) {
      return in.readObject();
    }
  }

  @Test
  void aGeneratorGivesFreshRowsThatItsSeedRepeats() {
    RandomGenerator random = new SplittableRandom(1);
    Sample first = CLAYTON.sample(10, random);
    assertThat(CLAYTON.sample(10, random)).isNotEqualTo(first);
    assertThat(CLAYTON.simulation(new SplittableRandom(1)).take(10, Execution.sequential()))
        .isEqualTo(first);
    assertThat(
            JointDistribution.of(CLAYTON, Margins.uniform(0, 2))
                .sample(10, new SplittableRandom(1))
                .get(9, 1))
        .isCloseTo(2 * first.get(9, 1), within(1e-15));
  }

  @Test
  void arraysStreamsAndVectorsHoldTheSameRows() {
    Sample sample = CLAYTON.sample(700, 1);
    double[][] rows = sample.toRows();
    assertThat(rows[699][1]).isEqualTo(sample.get(699, 1));
    assertThat(Sample.ofColumns(sample.toColumns())).isEqualTo(sample);
    assertThat(CLAYTON.simulation(1).stream(700).parallel().toArray(double[][]::new))
        .isDeepEqualTo(rows);
    assertThat(CLAYTON.simulation(1).stream(Long.MAX_VALUE).limit(700).toArray(double[][]::new))
        .isDeepEqualTo(rows);
    assertThat(CLAYTON.simulation(1).stream(0)).isEmpty();
    RandomVectorGenerator vectors = CommonsMath.generator(CLAYTON.simulation(1));
    assertThat(Stream.generate(vectors::nextVector).limit(700).toArray(double[][]::new))
        .isDeepEqualTo(rows);
    sample.toColumns()[0][0] = 7;
    assertThat(sample.get(0, 0)).isEqualTo(rows[0][0]);
  }

  @Test
  void commonsDistributionsActAsTheBuiltInMargins() {
    JointDistribution theirs =
        JointDistribution.of(
            CLAYTON,
            CommonsMath.margin(new GammaDistribution(2, 3)),
            CommonsMath.margin(new PoissonDistribution(4)));
    JointDistribution ours = JointDistribution.of(CLAYTON, Margins.gamma(2, 3), Margins.poisson(4));
    assertThat(theirs.cdf(5, 3.5)).isCloseTo(ours.cdf(5, 3.5), within(1e-12));
    assertThat(theirs.density(5, 3)).isCloseTo(ours.density(5, 3), within(1e-12));
    assertThat(theirs.density(5, 3.5)).isZero();
    assertThat(theirs.density(-1, 3)).isZero();
    assertThat(theirs.cdf(Double.POSITIVE_INFINITY, 1e12)).isEqualTo(1);
    assertThat(theirs.sample(100, 1).column(0))
        .containsExactly(ours.sample(100, 1).column(0), within(1e-6));
    assertThat(theirs.sample(100, 1).column(1)).containsExactly(ours.sample(100, 1).column(1));
    assertThat(theirs.margins().get(1).quantile(1)).isInfinite();
    // Commons Math's own cdf is 1 here.
    assertThat(theirs.survival(300, -1)).isCloseTo(101 * Math.exp(-100), withinPercentage(1e-3));
  }

  @Test
  void atomsAndMissingMomentsAreNoticed() {
    Margin steps =
        CommonsMath.margin(
            new EnumeratedRealDistribution(new double[] {0.5, 2}, new double[] {0.25, 0.75}));
    assertThat(steps.isDiscrete()).isTrue();
    assertThat(steps.probabilityBelow(2)).isEqualTo(0.25);
    assertThat(
            Portfolio.of(
                    JointDistribution.of(CLAYTON, CommonsMath.margin(new CauchyDistribution())))
                .risk(1000, 1, 0.9)
                .expectedShortfall())
        .isInfinite();
    assertThat(CommonsMath.margin(new TDistribution(1.5)).lowerTailIndex()).isEqualTo(2);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "gumbel(1.5, dim=4)",
        "archimedean(\"(1/u - 1)^a\", a=2)",
        "vine(tree(pair(1, 2, frank(2)), pair(2, 3, galambos(1))))"
      })
  void aCopulaIsSerializedAsItsText(String text) throws IOException, ClassNotFoundException {
    Copula copula = COPULAS.parse(text);
    Copula copy = (Copula) copyOf(copula);
    assertThat(copy).isEqualTo(copula);
    assertThat(copy.sample(5, 1)).isEqualTo(copula.sample(5, 1));
    assertThat(copyOf(SavedModel.of(copula))).isEqualTo(SavedModel.of(copula));
    assertThat(bytesOf(copula)).hasSizeLessThan(600);
  }

  @Test
  void aJointDistributionKeepsNamesAndMarginsOfEveryKind()
      throws IOException, ClassNotFoundException {
    JointDistribution filtered =
        JointDistribution.of(
                CLAYTON,
                new Volatility(0.1, 0.2, 0.3, 0.4, 0.5).nextDay(Margins.empirical(1, 2, 5)))
            .withNames(List.of("a", "b"));
    assertThat(copyOf(filtered)).isEqualTo(filtered);
    JointDistribution mixed =
        JointDistribution.of(
            CLAYTON, Margins.poisson(3), CommonsMath.margin(new NormalDistribution(1, 2)));
    assertThat(((JointDistribution) copyOf(mixed)).sample(5, 1)).isEqualTo(mixed.sample(5, 1));
  }

  @Test
  void whatCannotBeReadBackSaysWhy() throws IOException {
    byte[] renamed =
        new String(bytesOf(CLAYTON), StandardCharsets.ISO_8859_1)
            .replace("clayton", "x_other")
            .getBytes(StandardCharsets.ISO_8859_1);
    assertThatThrownBy(() -> read(renamed))
        .isInstanceOf(InvalidObjectException.class)
        .hasMessageContaining("needs a plugin that is not installed: x_other");
    Margin own =
        new Margin() {
          @Override
          public double cdf(double x) {
            return Math.max(0, Math.min(1, x));
          }

          @Override
          public double quantile(double p) {
            return p;
          }

          @Override
          public double logDensity(double x) {
            return x >= 0 && x <= 1 ? 0 : Double.NEGATIVE_INFINITY;
          }

          @Override
          public double mean() {
            return 0.5;
          }

          @Override
          public double variance() {
            return 1 / 12.0;
          }
        };
    assertThatThrownBy(() -> bytesOf(JointDistribution.of(CLAYTON, own)))
        .isInstanceOf(NotSerializableException.class)
        .hasMessageContaining("cannot be saved");
  }
}

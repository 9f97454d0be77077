package org.copula4j.kernels;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.stat.inference.ChiSquareTest;
import org.apache.commons.rng.core.source64.XoShiRo256PlusPlus;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RandomDrawsTest {
  private static final Kernels KERNELS = ScalarKernels.INSTANCE;

  @Test
  void eachLaneIsXoshiro() {
    RandomStream stream = RandomStream.of(1, 2);
    XoShiRo256PlusPlus[] lanes = new XoShiRo256PlusPlus[Kernels.LANES];
    long[] s = stream.state;
    Arrays.setAll(lanes, l -> new XoShiRo256PlusPlus(s[l], s[8 + l], s[16 + l], s[24 + l]));
    for (int i = 0; i < 100; i++) {
      assertThat(stream.nextLong()).isEqualTo(lanes[i % Kernels.LANES].nextLong());
    }
  }

  @Test
  void blocksMatchSingleDrawsAndAdvanceByWholeGroups() {
    RandomStream single = RandomStream.of(3, 4);
    double[] expected = IntStream.range(0, 17).mapToDouble(i -> single.nextUniform()).toArray();
    RandomStream stream = RandomStream.of(3, 4);
    double[] block = new double[16];
    KERNELS.uniform(stream, block, 11);
    assertThat(block).startsWith(Arrays.copyOf(expected, 11));
    assertThat(stream.nextUniform()).isEqualTo(expected[16]);
    assertThat(Arrays.stream(expected).map(u -> u * 0x1p53 % 2).toArray()).containsOnly(1);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 8, 9})
  void pairsAreUniform(int lag) {
    double[] u = new double[200_000];
    KERNELS.uniform(RandomStream.of(0, 0), u, u.length);
    assertIndependentUniforms(u, lag);
  }

  @Test
  void neighbouringSeedsAndBlocksAreIndependent() {
    double[] first =
        IntStream.range(0, 40_000)
            .mapToDouble(i -> RandomStream.of(i / 200, i % 200).nextUniform())
            .toArray();
    assertThat(Arrays.stream(first).distinct().count()).isEqualTo(first.length);
    assertIndependentUniforms(first, 1);
    assertIndependentUniforms(first, 200);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 1.3, 2.5, 12, 400, 1e6})
  void gammaFollowsItsCdf(double shape) {
    GammaDistribution law = new GammaDistribution(shape, 1);
    double[] probabilities = {
      0, 1e-4, 0.001, 0.01, 0.03, 0.1, 0.3, 0.5, 0.7, 0.9, 0.97, 0.99, 0.999, 0.9999, 1
    };
    double[] cuts = Arrays.stream(probabilities).map(law::inverseCumulativeProbability).toArray();
    long[] counts = new long[cuts.length - 1];
    RandomStream stream = RandomStream.of(5, 0);
    double[] block = new double[256];
    for (int round = 0; round < 4000; round++) {
      KERNELS.gamma(stream, shape, block, block.length);
      for (double x : block) {
        counts[-Arrays.binarySearch(cuts, x) - 2]++;
      }
    }
    double[] expected = new double[counts.length];
    Arrays.setAll(expected, i -> probabilities[i + 1] - probabilities[i]);
    assertThat(new ChiSquareTest().chiSquareTest(expected, counts)).isGreaterThan(0.001);
  }

  @Test
  void gammaRefusesASmallShape() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> KERNELS.gamma(RandomStream.of(0, 0), 0.5, new double[8], 8))
        .withMessageContaining("at least 1");
  }

  private static void assertIndependentUniforms(double[] u, int lag) {
    long[] counts = new long[256];
    for (int i = 0; i + lag < u.length; i++) {
      if (i / lag % 2 == 0) {
        counts[16 * (int) (16 * u[i]) + (int) (16 * u[i + lag])]++;
      }
    }
    double[] expected = new double[counts.length];
    Arrays.fill(expected, 1);
    assertThat(new ChiSquareTest().chiSquareTest(expected, counts)).isBetween(0.001, 0.999);
  }
}

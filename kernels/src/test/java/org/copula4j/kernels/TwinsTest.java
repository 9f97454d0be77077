package org.copula4j.kernels;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Every implementation gives the same bits, whatever the length and the padding. */
class TwinsTest {
  private static final double[] EDGES =
      DoubleStream.of(
              0,
              Double.MIN_NORMAL,
              0x1p-1000,
              0x1p-511,
              0x1p-53,
              0.0005,
              0x1p-10,
              0.5,
              Math.sqrt(0.5),
              0.9995,
              1,
              Math.sqrt(2),
              Math.PI,
              37.2,
              Exponential.LIMIT,
              710,
              0x1p20,
              0x1p53,
              0x1p513,
              0x1p1000,
              0x1p1023,
              Double.MAX_VALUE,
              Double.NaN)
          .flatMap(x -> DoubleStream.of(Math.nextDown(x), x, Math.nextUp(x)))
          .flatMap(x -> DoubleStream.of(x, -x))
          .toArray();

  private final SplittableRandom random = new SplittableRandom(1);

  @Test
  void theVectorTwinIsUnderTest() {
    assertThat(VectorKernels.ifSupported()).isInstanceOf(VectorKernels.class);
  }

  @Test
  void agreeOnEdgeValues() {
    compare(EDGES, shuffledEdges(), shuffledEdges());
  }

  @Test
  void agreeOnRandomValues() {
    int n = 2000;
    compare(between(0, 1, n), between(0, 1, n), between(-1, 1, n));
    compare(between(-45, 45, n), between(-45, 45, n), between(-1, 1, n));
    compare(anyBits(n), anyBits(n), anyBits(n));
  }

  @Test
  void agreeOnEveryLength() {
    for (int n = 0; n <= 33; n++) {
      compare(between(0, 1, n), between(-2, 2, n), between(-2, 2, n));
    }
  }

  private double[] between(double low, double high, int n) {
    return random.doubles(n, low, high).toArray();
  }

  private double[] anyBits(int n) {
    return random.longs(n).mapToDouble(Double::longBitsToDouble).toArray();
  }

  private double[] shuffledEdges() {
    return random.ints(EDGES.length, 0, EDGES.length).mapToDouble(i -> EDGES[i]).toArray();
  }

  private static void compare(double[] a, double[] b, double[] c) {
    Map<String, double[]> expected = results(ScalarKernels.INSTANCE, a, b, c, 0.25);
    for (Kernels kernels :
        new Kernels[] {VectorKernels.ifSupported(), new AdaptiveKernels(AdaptiveKernels.EAGER)}) {
      results(kernels, a, b, c, Double.NaN)
          .forEach((name, actual) -> assertArrayEquals(expected.get(name), actual, name));
    }
  }

  private static Map<String, double[]> results(
      Kernels kernels, double[] first, double[] second, double[] third, double padding) {
    int rows = first.length;
    double[] b = padded(second, padding);
    double[] c = padded(third, padding);
    Map<String, Columns.Function> all = new LinkedHashMap<>(Columns.FUNCTIONS);
    all.put("add", (k, a, out, n) -> k.add(a, b, out, n));
    all.put("subtract", (k, a, out, n) -> k.subtract(a, b, out, n));
    all.put("multiply", (k, a, out, n) -> k.multiply(a, b, out, n));
    all.put("divide", (k, a, out, n) -> k.divide(a, b, out, n));
    all.put("reciprocal", (k, a, out, n) -> k.divide(3, a, out, n));
    all.put("affine", (k, a, out, n) -> k.affine(a, 1e9, 0.1, out, n));
    all.put("scaleAdd", (k, a, out, n) -> k.scaleAdd(a, 0.3, c, out, n));
    all.put("multiplyAdd", (k, a, out, n) -> k.multiplyAdd(a, b, c, out, n));
    all.put("multiplyShift", (k, a, out, n) -> k.multiplyAdd(a, b, -0.7, out, n));
    all.put("select", (k, a, out, n) -> k.select(a, b, c, a, out, n));
    all.put("studentCdf", Columns.studentCdf(StudentLaw.of(3.7)));
    all.put("studentQuantile", Columns.studentQuantile(StudentLaw.of(3.7)));
    RandomStream stream = RandomStream.of(7, rows);
    all.put("uniform", (k, a, out, n) -> k.uniform(stream, out, n));
    all.put("gamma", (k, a, out, n) -> k.gamma(stream, 1.2, out, n));
    all.put("uniform again", (k, a, out, n) -> k.uniform(stream, out, n));

    double[] input = padded(first, padding);
    Map<String, double[]> results = new LinkedHashMap<>();
    all.forEach(
        (name, function) -> {
          double[] out = padded(third, padding);
          function.apply(kernels, input, out, rows);
          results.put(name, Arrays.copyOf(out, rows));
        });
    results.put("sum", new double[] {kernels.sum(input, rows)});
    results.put("allWithin", new double[] {kernels.allWithin(input, 0.02, 1, rows) ? 1 : 0});
    return results;
  }

  private static double[] padded(double[] values, double padding) {
    return IntStream.range(0, Scratch.padded(values.length))
        .mapToDouble(i -> i < values.length ? values[i] : padding)
        .toArray();
  }
}

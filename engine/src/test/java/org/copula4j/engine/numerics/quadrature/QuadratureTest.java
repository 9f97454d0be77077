package org.copula4j.engine.numerics.quadrature;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.copula4j.api.Estimate;
import org.junit.jupiter.api.Test;

class QuadratureTest {
  private static Estimate integral(DoubleUnaryOperator f, double... cuts) {
    return Quadrature.of(x -> Arrays.stream(x).map(f).toArray(), cuts, 1e-12);
  }

  @Test
  void integratesASmoothFunction() {
    assertEquals(Math.PI / 4, integral(x -> 1 / (1 + x * x)).value(), 1e-12);
  }

  @Test
  void copesWithInfiniteSlopesAtTheEnds() {
    assertEquals(Math.PI / 8, integral(x -> Math.sqrt(x * (1 - x))).value(), 1e-12);
    assertEquals(-0.25, integral(x -> x * Math.log(x)).value(), 1e-12);
  }

  @Test
  void cutsAtAJump() {
    assertEquals(0.3, integral(x -> x < 0.3 ? 1 : 0, 0.3).value(), 1e-12);
  }

  @Test
  void findsAKinkByHalving() {
    assertEquals(0.29, integral(x -> Math.abs(x - 0.3)).value(), 1e-9);
  }

  @Test
  void undefinedIntegrandHasAnUndefinedError() {
    assertTrue(Double.isNaN(integral(x -> Math.sqrt(x - 0.5)).error()));
  }

  @Test
  void keepsManyIntegralsApart() {
    Estimate[] moments =
        Quadrature.each(
            (lines, x) ->
                IntStream.range(0, x.length).mapToDouble(i -> Math.pow(x[i], lines[i])).toArray(),
            new double[][] {{}, {0.5}, {0.7, 0.2}},
            new double[] {1e-12, 1e-12, 1e-12});
    assertArrayEquals(
        new double[] {1, 1.0 / 2, 1.0 / 3},
        Arrays.stream(moments).mapToDouble(Estimate::value).toArray(),
        1e-12);
  }
}

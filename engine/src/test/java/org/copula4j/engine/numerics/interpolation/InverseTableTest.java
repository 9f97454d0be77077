package org.copula4j.engine.numerics.interpolation;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;

class InverseTableTest {
  private record Plain(DoubleUnaryOperator f) implements Curve {
    @Override
    public double at(double z, double error) {
      return f.applyAsDouble(z);
    }

    @Override
    public Optional<double[]> draft(double[] z) {
      return Optional.of(Arrays.stream(z).map(f).toArray());
    }

    @Override
    public double errorInZ(double z) {
      return 1e-10;
    }

    @Override
    public double errorInW(double w) {
      return 1e-13;
    }

    @Override
    public double reach() {
      return 20;
    }
  }

  @Test
  void invertsACurveWithinItsReachAndBeyond() {
    InverseTable table = InverseTable.of(new Plain(Math::sinh));
    for (double z = -6; z < 6; z += 0.173) {
      assertEquals(z, table.at(Math.sinh(z)), 1e-9);
    }
  }

  @Test
  void invertsACurveWithAKink() {
    InverseTable table = InverseTable.of(new Plain(z -> z < 0.3 ? z : 5 * z - 1.2));
    assertEquals(0.299, table.at(0.299), 1e-9);
    assertEquals(0.301, table.at(0.305), 1e-9);
  }

  /** The log-odds of the logistic law are the identity. */
  @Test
  void integratesADensityFromBothTails() {
    IntegratedDensity logistic =
        new IntegratedDensity(new Plain(z -> -2 * Math.log(2 * Math.cosh(z / 2))), -50, 50, false);
    assertEquals(1, logistic.mass(), 1e-10);
    for (double z : new double[] {-12, -0.4, 3, 12}) {
      assertEquals(z, logistic.at(z, 1e-10), 1e-8);
    }
  }
}

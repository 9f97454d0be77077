package org.copula4j.engine.model.measure;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.copula4j.api.Estimate;
import org.copula4j.engine.numerics.formula.Program;
import org.copula4j.engine.numerics.formula.Recorder;
import org.copula4j.engine.numerics.formula.Tolerance;
import org.copula4j.spi.Generator;
import org.copula4j.spi.Procedure;
import org.copula4j.spi.Real;

/**
 * A cubic spline of ln phi against the log-odds of u, from values in high precision. It gives the
 * bivariate cdf to about 1e-10 where the generator's own formula cancels in doubles.
 */
final class GeneratorTable {
  private static final int REACH = 32;
  private static final double ERROR = 1e-10;
  private static final double SHORTEST_STEP = 1e-9;
  private static final int MOST_KNOTS = 20_000;
  private static final int BISECTIONS = 42;

  /** The value and the slope of ln phi at the log-odds z. */
  private record Knot(double z, double value, double slope) {}

  private final Program logPhi;
  private final List<Knot> knots = new ArrayList<>();

  private GeneratorTable(Generator generator) {
    UnaryOperator<Real> log = z -> generator.phi(z.negate().exp().plus(1).reciprocal()).log();
    this.logPhi = Recorder.compile(1, z -> z.get(0).taylor(log, 1));
  }

  /** Returns the table, unless no precision gives phi's values. */
  static Optional<GeneratorTable> of(Generator generator) {
    GeneratorTable table = new GeneratorTable(generator);
    for (int z = -REACH; z <= REACH; z += 2) {
      Knot knot = table.knot(z);
      if (!table.knots.isEmpty()) {
        table.extendTo(knot);
      } else if (Double.isFinite(knot.value + knot.slope) || z > -REACH / 2) {
        table.knots.add(knot); // Even ln phi may overflow next to 0, where the cdf is negligible.
      }
    }
    boolean sound = table.knots.stream().allMatch(knot -> Double.isFinite(knot.value + knot.slope));
    return sound && table.knots.size() < MOST_KNOTS ? Optional.of(table) : Optional.empty();
  }

  Real cdf(List<Real> u) {
    Procedure forward = x -> logPhiAt(StrictMath.log(x[0] / (1 - x[0])));
    Real a = u.get(0).call(forward, List.of());
    Real b = u.get(1).call(forward, List.of());
    Real level = a.max(b).plus(a.minus(b).abs().min(a.constant(600)).negate().exp().log1p());
    Real inverse = level.call(x -> psiOfLog(x[0]), List.of());
    return level.ifBelow(level.constant(knots.get(0).value), inverse, level.constant(0));
  }

  private Knot knot(double z) {
    List<Estimate> log = logPhi.evaluate(new double[] {z}, Tolerance.logarithmic(1e-13));
    return new Knot(z, log.get(0).value(), log.get(1).value());
  }

  private void extendTo(Knot right) {
    Knot left = knots.get(knots.size() - 1);
    Knot middle = knot((left.z + right.z) / 2);
    double u = logistic(middle.z);
    double errorInU =
        Math.abs((between(left, right, middle.z) - middle.value) / middle.slope) * u * (1 - u);
    if (errorInU > ERROR && right.z - left.z > SHORTEST_STEP && knots.size() < MOST_KNOTS) {
      extendTo(middle);
      extendTo(right);
    } else {
      knots.add(middle);
      knots.add(right);
    }
  }

  private double logPhiAt(double logOdds) {
    double z = Math.max(knots.get(0).z, Math.min(REACH, logOdds));
    int i = lastKnotWhere(knot -> knot.z <= z);
    return between(knots.get(i), knots.get(i + 1), z);
  }

  private double psiOfLog(double level) {
    int i = lastKnotWhere(knot -> knot.value >= level);
    Knot left = knots.get(i);
    Knot right = knots.get(i + 1);
    double z = left.z;
    double step = right.z - left.z;
    for (int round = 0; round < BISECTIONS; round++) {
      step /= 2;
      z += between(left, right, z + step) >= level ? step : 0;
    }
    return logistic(z);
  }

  /** Returns the start of the interval in which a condition stops holding. */
  private int lastKnotWhere(Predicate<Knot> holds) {
    int low = 0;
    int high = knots.size() - 1;
    while (high - low > 1) {
      int middle = (low + high) >>> 1;
      if (holds.test(knots.get(middle))) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private static double between(Knot left, Knot right, double z) {
    double width = right.z - left.z;
    double s = (z - left.z) / width;
    double rise = right.value - left.value;
    double bend = (1 - s) * (left.slope * width - rise) - s * (right.slope * width - rise);
    return left.value + s * (rise + (1 - s) * bend);
  }

  private static double logistic(double z) {
    return 1 / (1 + StrictMath.exp(-z));
  }
}

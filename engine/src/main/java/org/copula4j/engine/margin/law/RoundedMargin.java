package org.copula4j.engine.margin.law;

import com.google.common.base.Suppliers;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.copula4j.api.CopulaException;
import org.copula4j.api.Estimate;
import org.copula4j.engine.numerics.quadrature.Quadrature;
import org.copula4j.spi.MarginLaw;

/** Another law, rounded to the nearest multiple of a step. */
public final class RoundedMargin extends NamedMargin {
  public static final String NAME = "rounded";
  public static final MarginSlot STEP = MarginSlot.positive("step").orElse(1);

  /**
   * So many cells on each side of the median are integrated; the others get Sheppard's correction.
   */
  private static final int CELLS = 300;

  private final MarginLaw base;
  private final Lattice lattice;
  private final Supplier<double[]> corrections = Suppliers.memoize(this::integrateRounding);

  public RoundedMargin(MarginLaw base, double step) {
    if (!STEP.admits(step)) {
      throw new CopulaException(STEP.refusal(NAME, step));
    }
    this.base = FiniteMargin.requireNumbers(base, NAME);
    this.lattice = new Lattice(step);
  }

  @Override
  public boolean isDiscrete() {
    return true;
  }

  @Override
  public double logCdf(double x) {
    return base.logCdf(lattice.edgeAbove(x));
  }

  @Override
  public double logSurvival(double x) {
    return base.logSurvival(lattice.edgeAbove(x));
  }

  @Override
  public double logDensity(double x) {
    if (!lattice.holds(x)) {
      return -INFINITY;
    }
    double from = lattice.at(lattice.floor(x) - 0.5);
    double to = lattice.edgeAbove(x);
    double outer = base.logCdf(to);
    boolean upper = outer > -0.7;
    outer = upper ? base.logSurvival(from) : outer;
    if (outer == -INFINITY) {
      return outer;
    }
    double fall = Math.min(0, (upper ? base.logSurvival(to) : base.logCdf(from)) - outer);
    // In a very thin cell the difference has fewer digits than the midpoint rule.
    return fall > -1e-6 && !base.hasAtoms()
        ? base.logDensity(x) + StrictMath.log(lattice.step())
        : outer + logComplement(fall);
  }

  @Override
  double invert(double p, double q) {
    double x = lattice.nearest(p < q ? base.quantile(p) : base.upperQuantile(q));
    double before = lattice.at(lattice.floor(x) - 1);
    if (p == 0) {
      return cdf(x) > 0 ? x : lattice.at(lattice.floor(x) + 1);
    }
    // At the very end of a step, the base's quantile may have rounded into the next cell.
    return q > 0
            && (p < q ? cdf(before) >= p : survival(before) <= q || (q > 1e-12 && cdf(before) >= p))
        ? before
        : x;
  }

  @Override
  public void toQuantiles(double[] values, int count) {
    base.toQuantiles(values, count);
    for (int i = 0; i < count; i++) {
      values[i] = lattice.nearest(values[i]);
    }
  }

  @Override
  public double mean() {
    return Double.isFinite(base.mean()) ? base.mean() + corrections.get()[0] : base.mean();
  }

  @Override
  public double variance() {
    if (base.variance() == INFINITY) {
      return INFINITY;
    }
    double shift = corrections.get()[0];
    return Math.max(0, base.variance() + corrections.get()[1] - shift * shift);
  }

  /** Returns what rounding adds to the first two moments about the base's mean. */
  private double[] integrateRounding() {
    double middle = lattice.floor(base.quantile(0.5));
    double[] cuts =
        IntStream.rangeClosed(-CELLS, CELLS)
            .mapToDouble(k -> base.cdf(lattice.at(middle + k + 0.5)))
            .toArray();
    double from = cuts[0];
    double to = cuts[cuts.length - 1];
    double centre = base.variance() < INFINITY ? base.mean() : lattice.at(middle);
    double step = lattice.step();
    Estimate[] sums =
        Quadrature.each(
            (moments, levels) -> {
              double[] terms = new double[levels.length];
              for (int i = 0; i < terms.length; i++) {
                if (levels[i] > from && levels[i] < to) {
                  double x = base.quantile(levels[i]);
                  double error = lattice.nearest(x) - x;
                  terms[i] = moments[i] == 0 ? error : error * (error + 2 * (x - centre));
                }
              }
              return terms;
            },
            new double[][] {cuts, cuts},
            new double[] {1e-12 * step, 1e-11 * step * step});
    return new double[] {sums[0].value(), sums[1].value() + (1 - to + from) * step * step / 12};
  }

  @Override
  public double upperTailIndex() {
    return base.upperTailIndex();
  }

  @Override
  public double lowerTailIndex() {
    return base.lowerTailIndex();
  }

  @Override
  public Optional<MarginLaw> base() {
    return Optional.of(base);
  }

  @Override
  public String toString() {
    return NAME + "(" + base + (lattice.step() == 1 ? "" : ", " + print(lattice.step())) + ")";
  }
}

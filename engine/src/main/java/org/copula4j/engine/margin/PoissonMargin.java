package org.copula4j.engine.margin;

import com.google.common.base.Suppliers;
import java.util.Arrays;
import java.util.function.DoublePredicate;
import java.util.function.Supplier;
import org.copula4j.kernels.NormalLaw;

final class PoissonMargin extends BuiltInMargin {
  /** Up to this mean the cdf is tabulated; beyond, the table is large and the cdf is quick. */
  private static final double TABULATED = 2e6;

  private final double mean;
  private final double firstTabulated;
  private final Supplier<double[]> table = Suppliers.memoize(this::tabulate);

  PoissonMargin(double mean) {
    this.mean = mean;
    this.firstTabulated = Math.max(0, Math.floor(mean - 5 * Math.sqrt(mean)));
  }

  @Override
  public boolean isDiscrete() {
    return true;
  }

  @Override
  public double logCdf(double x) {
    return x < 0 ? -INFINITY : x == INFINITY ? 0 : logTail(x, /* below= */ true);
  }

  @Override
  public double logSurvival(double x) {
    return x < 0 ? 0 : x == INFINITY ? -INFINITY : logTail(x, /* below= */ false);
  }

  private double logTail(double x, boolean below) {
    return IncompleteGamma.logTail(Math.floor(x) + 1, mean, /* upper= */ below);
  }

  @Override
  public double logDensity(double x) {
    return x >= 0 && x < INFINITY && x == Math.rint(x)
        ? IncompleteGamma.logTerm(x, mean)
        : -INFINITY;
  }

  @Override
  double invert(double p, double q) {
    if (p == 0 || q == 0) {
      return p == 0 ? 0 : INFINITY;
    }
    // Whichever of p and q the caller gave is compared with the function that it may come from.
    DoublePredicate reached =
        k -> p < q ? cdf(k) >= p : survival(k) <= q || (1 - p == q && q > 1e-12 && cdf(k) >= p);
    double z = p < q ? NormalLaw.quantile(p) : -NormalLaw.quantile(q);
    double high = Math.max(0, Math.rint(mean + z * Math.sqrt(mean) + (z * z - 1) / 6));
    double low = high - 1;
    for (double step = 1; !reached.test(high); step *= 2) {
      low = high;
      high += step;
    }
    for (double step = 1; reached.test(low); step *= 2) {
      high = low;
      low -= step;
    }
    for (double k; (k = Math.floor(low + (high - low) / 2)) > low && k < high; ) {
      if (reached.test(k)) {
        high = k;
      } else {
        low = k;
      }
    }
    return high;
  }

  private double[] tabulate() {
    double[] cdf = new double[mean > TABULATED ? 1 : (int) (10 * Math.sqrt(mean)) + 10];
    cdf[0] = cdf(firstTabulated - 1);
    for (int i = 1; i < cdf.length; i++) {
      cdf[i] = cdf[i - 1] + density(firstTabulated + i - 1);
    }
    return cdf;
  }

  @Override
  public void toQuantiles(double[] values, int count) {
    double[] cdf = table.get();
    for (int i = 0; i < count; i++) {
      int found = Arrays.binarySearch(cdf, values[i]);
      int index = -found - 1;
      values[i] =
          index > 0 && index < cdf.length ? firstTabulated + index - 1 : quantile(values[i]);
    }
  }

  @Override
  public double mean() {
    return mean;
  }

  @Override
  public double variance() {
    return mean;
  }

  @Override
  public String toString() {
    return MarginFamily.POISSON.text(mean);
  }
}

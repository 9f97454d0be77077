package org.copula4j.engine.margin.law;

import com.google.common.base.Suppliers;
import java.util.Arrays;
import java.util.function.DoublePredicate;
import java.util.function.Supplier;
import org.copula4j.api.CopulaException;
import org.copula4j.kernels.NormalLaw;

/** A law on the whole numbers from 0. */
abstract class CountMargin extends NamedMargin {
  /** Up to this sd the cdf is tabulated; beyond, the table is large. */
  private static final double TABULATED = 5000;

  private final Supplier<double[]> table = Suppliers.memoize(this::tabulate);

  /** Returns ln P(X <= k) or ln P(X > k), for a whole k from 0 to below the greatest value. */
  abstract double logTail(double k, boolean below);

  /** Returns ln P(X = k) for a k of the support. */
  abstract double logMass(double k);

  double greatest() {
    return INFINITY;
  }

  @Override
  public boolean isDiscrete() {
    return true;
  }

  @Override
  public double logCdf(double x) {
    return x < 0 ? -INFINITY : x >= greatest() ? 0 : logTail(Math.floor(x), /* below= */ true);
  }

  @Override
  public double logSurvival(double x) {
    return x < 0 ? 0 : x >= greatest() ? -INFINITY : logTail(Math.floor(x), /* below= */ false);
  }

  @Override
  public double logDensity(double x) {
    return x >= 0 && x < INFINITY && x <= greatest() && x == Math.rint(x) ? logMass(x) : -INFINITY;
  }

  @Override
  double invert(double p, double q) {
    if (p == 0 || q == 0) {
      return p == 0 ? 0 : greatest();
    }
    // Whichever of p and q the caller gave is compared with the function that it may come from.
    DoublePredicate reached =
        k -> p < q ? cdf(k) >= p : survival(k) <= q || (1 - p == q && q > 1e-12 && cdf(k) >= p);
    double z = p < q ? NormalLaw.quantile(p) : -NormalLaw.quantile(q);
    double high = Math.max(0, Math.min(greatest(), Math.rint(mean() + z * Math.sqrt(variance()))));
    if (!(high < INFINITY)) {
      throw new CopulaException("the quantile of " + this + " cannot be computed in doubles");
    }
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

  private double firstTabulated() {
    return Math.max(0, Math.floor(mean() - 5 * Math.sqrt(variance())));
  }

  private double[] tabulate() {
    double sd = Math.sqrt(variance());
    double first = firstTabulated();
    double[] cdf = new double[sd <= TABULATED && first < 1e15 ? (int) (10 * sd) + 10 : 1];
    cdf[0] = cdf(first - 1);
    for (int i = 1; i < cdf.length; i++) {
      cdf[i] = cdf[i - 1] + density(first + i - 1);
    }
    return cdf;
  }

  @Override
  public void toQuantiles(double[] values, int count) {
    double[] cdf = table.get();
    double first = firstTabulated();
    for (int i = 0; i < count; i++) {
      int found = Arrays.binarySearch(cdf, values[i]);
      int index = -found - 1;
      values[i] = index > 0 && index < cdf.length ? first + index - 1 : quantile(values[i]);
    }
  }
}

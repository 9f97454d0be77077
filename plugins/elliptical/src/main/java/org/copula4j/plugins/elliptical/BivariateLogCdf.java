package org.copula4j.plugins.elliptical;

import java.util.List;
import java.util.Optional;
import java.util.function.BinaryOperator;
import org.copula4j.api.Estimate;
import org.copula4j.spi.Procedure;
import org.copula4j.spi.Real;

/**
 * The logarithm of a pair's cdf, by integrating its derivative in rho up from -1. With scores x and
 * y, a = |x + y| / 2, b = |x - y| / 2 and T = sqrt((1 + rho) / (1 - rho)),
 *
 * <pre>
 * C = max(u + v - 1, 0) + 1/pi * integral over (0, T) of G((a + b)^2 + (a/t - b t)^2) / (1 + t^2) dt
 * </pre>
 *
 * <p>G(q) is exp(-q / 2), or (1 + q / df)^(-df / 2). Nothing is subtracted, so the tails keep their
 * digits.
 */
record BivariateLogCdf(double df, double rho) {
  private static final int NODES = 18;

  /** A panel ends when t has shrunk by this ratio, or ln G has fallen this much. */
  private static final double PANEL_RATIO = 3.5;

  private static final double PANEL_FALL = 14;

  /** Minus the logarithm of a share that no longer counts. */
  private static final double NEGLIGIBLE = 37;

  /** Beyond this -ln G, panels would be narrower than the spacing of doubles. */
  private static final double DEEPEST = 1e14;

  /** The logarithm of the largest score that is squared as it stands. */
  private static final double LARGEST_LOG_SCORE = 300;

  /** A point is near 1 where u + v - 1 exceeds (1 - u) (1 - v) by this factor. */
  private static final double NEARNESS = 0x1p7;

  private static final double SCORE_ERROR = 1e-15;

  /**
   * The last two arguments are df and rho, so that one compiled formula serves all their values.
   */
  private enum Integral implements NumericalValue {
    INSTANCE;

    @Override
    public double apply(double[] arguments) {
      return new BivariateLogCdf(arguments[6], arguments[7]).integrate(arguments, NODES).value();
    }

    @Override
    public Estimate estimate(double[] arguments) {
      return new BivariateLogCdf(arguments[6], arguments[7]).estimate(arguments);
    }
  }

  /** Zero, with the slope -1. Added to its argument, it leaves all slopes to {@link Gradient}. */
  private enum Unsloped implements Procedure {
    INSTANCE;

    @Override
    public double apply(double[] arguments) {
      return 0;
    }

    @Override
    public Estimate estimate(double[] arguments) {
      return new Estimate(0, 0);
    }

    @Override
    public Optional<Real> derivative(List<Real> arguments, int index) {
      return Optional.of(arguments.get(0).constant(-1));
    }
  }

  /**
   * Returns the cdf, with no slope. Near 1 it is u + v - 1 + C(1 - u, 1 - v), so that only the
   * small term is rounded to a double, and a survival probability that is derived from it keeps its
   * digits.
   */
  static Real cdf(List<Real> u, List<Real> scores, Real df, Real rho) {
    Real first = u.get(0);
    Real second = u.get(1);
    Real zero = first.constant(0);
    Real excess =
        first.ifBelow(
            first.constant(0.5),
            first.minus(second.complement()),
            second.minus(first.complement()));
    // One smooth seam, as a check of validity searches along every branch.
    Real near = excess.minus(first.complement().times(second.complement()).times(NEARNESS));
    BinaryOperator<Real> turned = (plain, mirrored) -> zero.ifBelow(near, mirrored, plain);
    Real log =
        turned
            .apply(first, first.complement())
            .call(
                Integral.INSTANCE,
                List.of(
                    turned.apply(second, second.complement()),
                    turned.apply(first.complement(), first),
                    turned.apply(second.complement(), second),
                    size(scores.get(0)),
                    size(scores.get(1)),
                    df,
                    rho));
    return log.exp()
        .plus(turned.apply(zero, excess.plus(excess.call(Unsloped.INSTANCE, List.of()))));
  }

  /** A t score can overflow a double, and an argument near 0 would have no relative accuracy. */
  private static Real size(Real score) {
    return score.abs().log1p().plus(1);
  }

  private Estimate estimate(double[] arguments) {
    Estimate result = integrate(arguments, NODES);
    if (Double.isInfinite(result.value())) {
      return result;
    }
    double change = result.value() - integrate(arguments, GaussRule.MOST_NODES).value();
    return new Estimate(result.value(), result.error() + Math.abs(change));
  }

  /** Returns ln C, with the error that the rounding of the scores causes. */
  private Estimate integrate(double[] arguments, int nodes) {
    double u = arguments[0];
    double v = arguments[1];
    double upperBound = StrictMath.log(Math.min(u, v));
    double excess = Math.max(0, Math.max(arguments[4], arguments[5]) - LARGEST_LOG_SCORE);
    if (Double.isInfinite(excess)) {
      return new Estimate(upperBound, 0);
    }
    // That far out G is a pure power, so both scores can shrink by one factor.
    double x = Math.copySign(StrictMath.expm1(arguments[4] - excess - 1), u - 0.5);
    double y = Math.copySign(StrictMath.expm1(arguments[5] - excess - 1), v - 0.5);
    // G(m^2 + z^2) = G(m^2) G((z / scale)^2), where m = a + b is the larger score.
    double larger = Math.max(Math.abs(x), Math.abs(y));
    double scale = Math.sqrt(1 + larger / df * larger);
    double end = Math.sqrt((1 + rho) / (1 - rho));
    double tiny = 0x1p-56 * Math.min(end, 1) * Math.min(Math.sqrt(df), 1) / (1 + larger / scale);
    double a = Math.max(Math.abs(x + y) / (2 * scale), tiny);
    double b = Math.max(Math.abs(x - y) / (2 * scale), tiny * Math.min(1 / end, 1));

    double nearest = Math.max(0, a / end - b * end);
    double base = depth(nearest);
    double log = -depth(larger) - base - (excess > 0 ? df * excess : 0);
    if (base < DEEPEST) {
      // The integrand peaks here. Beyond, t -> 1 / t swaps a and b.
      double peak = Math.sqrt(a / b);
      double sum = descend(a, b, Math.min(peak, end), 0, base, 0, nodes);
      sum = peak < end ? descend(b, a, 1 / peak, 1 / end, base, sum, nodes) : sum;
      log += StrictMath.log(sum / Math.PI);
    }
    double lowerBound = u < v ? u - arguments[3] : v - arguments[2];
    double total = lowerBound > 0 ? StrictMath.log(lowerBound + StrictMath.exp(log)) : log;
    if (Double.isInfinite(total)) {
      return new Estimate(total, 0);
    }
    double slope = (nearest / (1 + nearest / df * nearest) + 1 / (1 + nearest)) / Math.min(end, 1);
    double sensitivity = StrictMath.exp(log - total) * (1 + larger / scale) * slope;
    double error = SCORE_ERROR * (1 + Math.abs(total) + sensitivity);
    return new Estimate(
        Math.min(u, v) > Double.MIN_NORMAL ? Math.min(total, upperBound) : total, error);
  }

  /** Adds to a sum the integral from t down to an end, along which G falls; scaled by e^base. */
  private double descend(
      double a, double b, double t, double end, double base, double sum, int nodes) {
    while (t > end) {
      double depth = depth(a / t - b * t);
      // What is left is at most t G, and the less that is, the fewer digits it needs.
      double needed = NEGLIGIBLE + Math.min(0, base - depth + StrictMath.log(t / sum));
      if (!(needed > 0)) {
        break;
      }
      double z = distance(depth + PANEL_FALL);
      double fallen = 2 * a / (z + Math.sqrt(z * z + 4 * a * b));
      double next = Math.max(end, Math.min(Math.nextDown(t), Math.max(t / PANEL_RATIO, fallen)));
      GaussRule rule = GaussRule.of(4 + (int) Math.ceil((nodes - 4) * needed / NEGLIGIBLE));
      double panel = 0;
      for (int i = 0; i < rule.size(); i++) {
        double s = next + (t - next) * rule.node(i);
        panel += rule.weight(i) / (1 + s * s) * StrictMath.exp(base - depth(a / s - b * s));
      }
      sum += (t - next) * panel;
      t = next;
    }
    return sum;
  }

  /** Returns -ln G(z^2). */
  private double depth(double z) {
    double ratio = z / df * z;
    return ratio < 0x1p-54 ? z * z / 2 : df / 2 * StrictMath.log1p(ratio);
  }

  /** Returns the z of a depth. */
  private double distance(double depth) {
    double ratio = 2 * depth / df;
    return Math.sqrt(ratio < 0x1p-54 ? 2 * depth : df * StrictMath.expm1(ratio));
  }
}

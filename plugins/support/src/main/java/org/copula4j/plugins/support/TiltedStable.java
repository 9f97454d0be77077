package org.copula4j.plugins.support;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.math3.util.FastMath;

/**
 * The law with Laplace transform exp(-lambda ((1 + t)^a - 1)), 0 &lt; a &lt; 1, drawn exactly, at a
 * cost that is bounded in lambda and a.
 *
 * <p>It is the stable law of scale lambda^(1/a), weighted by e^-X. Writing that law by Zolotarev's
 * integral, as Devroye does, gives X = lambda a R(x) y^-b with b = (1 - a) / a, where (x, y) has
 * the density R e^(-lambda (R - 1)) e^(-lambda R H(y)) and H = (1 - a) y + a y^-b - 1 &ge; 0. As R
 * &ge; 1, this lies under a product of two log-concave functions, each of which gets a {@link Hat}.
 */
final class TiltedStable {
  /** The hats of a lambda cover all larger ones too, so a few for each power of e will do. */
  private static final int LEVELS_PER_UNIT = 12;

  /** Beyond this logarithm of X, e^-X is below every uniform number. */
  private static final double LOG_HOPELESS = 3.7;

  private final double alpha;
  private final double exponent;
  private final double logAlpha;
  private final double logComplement;
  private final Zolotarev zolotarev;
  private final Map<Integer, Hats> levels = new ConcurrentHashMap<>();

  /** The hats of x, of y - 1 and of 1 - y. */
  private record Hats(Hat angle, Hat above, Hat below) {}

  TiltedStable(double alpha) {
    this.alpha = alpha;
    this.exponent = (1 - alpha) / alpha;
    this.logAlpha = FastMath.log(alpha);
    this.logComplement = FastMath.log1p(-alpha);
    this.zolotarev = new Zolotarev(alpha);
  }

  /** Returns the logarithm of the variable with Laplace transform exp(-lambda t^a). */
  double logUntilted(double logLambda, Variates random) {
    double logScale = logLambda + zolotarev.logAt(random.uniform());
    double logY = FastMath.log(random.exponential()) - logScale - logComplement;
    return logAlpha + logScale - exponent * logY;
  }

  /** Returns the logarithm of a draw. */
  double logDraw(double logLambda, Variates random) {
    if (logLambda >= 0) {
      return logUnderHats(logLambda, random);
    }
    // A stable variable passes with probability e^-lambda.
    while (true) {
      double log = logUntilted(logLambda, random);
      if (log < LOG_HOPELESS && random.accepts(-FastMath.exp(log))) {
        return log;
      }
    }
  }

  private double logUnderHats(double logLambda, Variates random) {
    int level = (int) (logLambda * LEVELS_PER_UNIT);
    Hats hats = levels.get(level);
    if (hats == null) {
      hats = levels.computeIfAbsent(level, this::cover);
    }
    double lambda = FastMath.exp(logLambda);
    double shareAbove = hats.above.area() / (hats.above.area() + hats.below.area());
    while (true) {
      double x = hats.angle.draw(random);
      boolean isAbove = random.uniform() < shareAbove;
      Hat side = isAbove ? hats.above : hats.below;
      double distance = side.draw(random);
      if (x < 1 && (isAbove || distance < 1)) {
        double offset = isAbove ? distance : -distance;
        double logY = logOfOnePlus(offset);
        double logR = zolotarev.logAt(x);
        double rise = logR + Variates.expExcess(logR);
        double logDensity = logR - lambda * (rise + (1 + rise) * penalty(offset, logY));
        if (random.accepts(logDensity - hats.angle.logAt(x) - side.logAt(distance))) {
          return logAlpha + logLambda + logR - exponent * logY;
        }
      }
    }
  }

  private Hats cover(int level) {
    double lambda = FastMath.exp((double) level / LEVELS_PER_UNIT);
    return new Hats(
        new Hat(
            x -> {
              double logR = zolotarev.logAt(x);
              return (1 - lambda) * logR - lambda * Variates.expExcess(logR);
            },
            1),
        new Hat(w -> -lambda * penalty(w, logOfOnePlus(w)), Double.POSITIVE_INFINITY),
        new Hat(w -> -lambda * penalty(-w, logOfOnePlus(-w)), 1));
  }

  /** Returns H(y) as a sum of two terms that are not negative, from y - 1 and ln y. */
  private double penalty(double offset, double logY) {
    double first = Math.abs(logY) > 0.03 ? offset - logY : Variates.expExcess(logY);
    return (1 - alpha) * first + alpha * Variates.expExcess(-exponent * logY);
  }

  /** Quicker than the library's log1p, and good to 14 digits. */
  private static double logOfOnePlus(double x) {
    if (Math.abs(x) > 0.03) {
      return FastMath.log(1 + x);
    }
    double z = x / (2 + x);
    double square = z * z;
    return 2 * z * (1 + square * (1.0 / 3 + square * (1.0 / 5 + square * (1.0 / 7))));
  }
}

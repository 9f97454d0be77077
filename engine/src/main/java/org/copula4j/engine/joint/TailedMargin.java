package org.copula4j.engine.joint;

import com.google.common.base.Suppliers;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import org.copula4j.api.CopulaException;
import org.copula4j.engine.margin.Margin;
import org.copula4j.engine.margin.law.NamedMargin;
import org.copula4j.engine.model.Level;
import org.copula4j.engine.model.Model;

/**
 * A user's margin, with tails that keep their digits. A cdf rounds to 1, and often to 0, long
 * before the density is negligible. So a tail that the margin does not state well is integrated
 * from the density; one that cannot be had either way is refused by the margin's name.
 */
final class TailedMargin implements Margin {
  /** From this tail on outward, the integral takes over. */
  private static final double START = 1e-3;

  /** A tail that is taken as 1 - p has six digits here. */
  private static final double LEAST_SUBTRACTED = 1e-10;

  private static final double AGREEMENT = 1e-6;
  private static final double[] PROBES = {3e-12, 3e-30, 3e-200};

  private final Margin margin;
  private final Side lower;
  private final Side upper;

  private TailedMargin(Margin margin) {
    this.margin = margin;
    this.lower = new Side(-1, x -> margin.logCdf(-x), q -> -margin.quantile(q));
    this.upper = new Side(1, margin::logSurvival, margin::upperQuantile);
  }

  static Margin of(Margin margin) {
    return NamedMargin.isBuiltIn(margin) ? margin : new TailedMargin(margin);
  }

  Margin stated() {
    return margin;
  }

  /** Refuses a level whose quantile is not known. */
  void requireReach(Level level) {
    (level.upper() ? upper : lower).requireReach(level.tail());
  }

  /** One tail, as the upper one of the variable times a sign. */
  private final class Side {
    private final int sign;
    private final DoubleUnaryOperator ownLog;
    private final DoubleUnaryOperator ownInverse;
    private final Supplier<Boolean> sound = Suppliers.memoize(this::passesProbes);
    private final Supplier<Optional<DensityTail>> integral = Suppliers.memoize(this::integrate);

    Side(int sign, DoubleUnaryOperator ownLog, DoubleUnaryOperator ownInverse) {
      this.sign = sign;
      this.ownLog = ownLog;
      this.ownInverse = ownInverse;
    }

    /**
     * Returns whether the tail at each far quantile is what it should be, but for rounding of x.
     */
    private boolean passesProbes() {
      try {
        for (double q : PROBES) {
          double x = Math.min(Double.MAX_VALUE, ownInverse.applyAsDouble(q));
          double slack = 8 * Math.ulp(x);
          double log = StrictMath.log(q);
          if (!(ownLog.applyAsDouble(x - slack) >= log - AGREEMENT
              && ownLog.applyAsDouble(x + slack) <= log + AGREEMENT)) {
            return false;
          }
        }
        return true;
      } catch (RuntimeException searchGaveUp) {
        return false;
      }
    }

    /** Has no answer where the integral does not meet the margin's own tail at its start. */
    private Optional<DensityTail> integrate() {
      if (margin.isDiscrete() || sound.get()) {
        return Optional.empty();
      }
      double start = ownInverse.applyAsDouble(START);
      double width = (start - ownInverse.applyAsDouble(2 * START)) / 4;
      DensityTail tail =
          new DensityTail(
              x -> margin.logDensity(sign * x), start, width, ownInverse.applyAsDouble(0));
      return Optional.of(tail)
          .filter(it -> Math.abs(it.logAt(start) - ownLog.applyAsDouble(start)) < AGREEMENT);
    }

    double logAt(double x) {
      double own = ownLog.applyAsDouble(x);
      if (own >= StrictMath.log(START) || x == Double.POSITIVE_INFINITY) {
        return own;
      }
      double log = integrated(x);
      if (!Double.isNaN(log)) {
        return log;
      } else if (own >= StrictMath.log(LEAST_SUBTRACTED) || isRight(x, own)) {
        return own;
      }
      throw lost("at " + sign * x);
    }

    /** Returns the tail as closely as it is known, which is enough beside a larger probability. */
    double at(double x, double own) {
      double log = own >= START ? Double.NaN : integrated(x);
      return Double.isNaN(log) ? own : StrictMath.exp(log);
    }

    private double integrated(double x) {
      return integral
          .get()
          .filter(tail -> x >= tail.start())
          .map(tail -> tail.logAt(x))
          .orElse(Double.NaN);
    }

    void requireReach(double q) {
      if (q < LEAST_SUBTRACTED && !sound.get() && integral.get().isEmpty()) {
        throw lost("at the probability " + q);
      }
    }

    private boolean isRight(double x, double own) {
      return own == Double.NEGATIVE_INFINITY
          ? isPastTheEnd(x)
          : sound.get() || (margin.isDiscrete() && stepsByItsMass(x));
    }

    private boolean isPastTheEnd(double x) {
      return x >= ownInverse.applyAsDouble(0)
          || margin.logDensity(sign * x) == Double.NEGATIVE_INFINITY;
    }

    private boolean stepsByItsMass(double x) {
      double value = sign * x;
      double step =
          StrictMath.exp(ownLog.applyAsDouble(sign * Math.nextDown(value)))
              - StrictMath.exp(ownLog.applyAsDouble(x));
      return Math.abs(sign * step - margin.density(value)) <= AGREEMENT * margin.density(value);
    }

    double inverse(double q) {
      if (q >= START || q == 0) {
        return ownInverse.applyAsDouble(q);
      }
      double x = integral.get().map(tail -> tail.inverse(StrictMath.log(q))).orElse(Double.NaN);
      return Double.isNaN(x) ? ownInverse.applyAsDouble(q) : x;
    }

    private CopulaException lost(String where) {
      return new CopulaException(
          "the margin "
              + Model.abbreviate(margin)
              + " has no digits left in its "
              + (sign > 0 ? "upper" : "lower")
              + " tail "
              + where
              + "; let it state "
              + (sign > 0 ? "logSurvival and upperQuantile" : "logCdf and quantile")
              + " accurately there");
    }
  }

  @Override
  public double cdf(double x) {
    return lower.at(-x, margin.cdf(x));
  }

  @Override
  public double survival(double x) {
    return upper.at(x, margin.survival(x));
  }

  @Override
  public double logCdf(double x) {
    return lower.logAt(-x);
  }

  @Override
  public double logSurvival(double x) {
    return upper.logAt(x);
  }

  @Override
  public double quantile(double p) {
    return -lower.inverse(p);
  }

  @Override
  public double upperQuantile(double q) {
    return upper.inverse(q);
  }

  @Override
  public void toQuantiles(double[] values, int count) {
    margin.toQuantiles(values, count);
  }

  @Override
  public double logDensity(double x) {
    return margin.logDensity(x);
  }

  @Override
  public double mean() {
    return margin.mean();
  }

  @Override
  public double variance() {
    return margin.variance();
  }

  @Override
  public boolean isDiscrete() {
    return margin.isDiscrete();
  }

  @Override
  public boolean hasAtoms() {
    return margin.hasAtoms();
  }

  @Override
  public double mass(double x) {
    return margin.mass(x);
  }

  @Override
  public List<String> labels() {
    return margin.labels();
  }

  @Override
  public String toString() {
    return margin.toString();
  }
}

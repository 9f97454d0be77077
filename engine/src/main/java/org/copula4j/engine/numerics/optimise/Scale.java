package org.copula4j.engine.numerics.optimise;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.copula4j.spi.Interval;

/**
 * Maps a parameter's range to the axis on which optimisers move. An open or infinite end lies on a
 * log scale, far away; a closed end is a bound that they can reach exactly.
 */
public final class Scale {
  /** Searches stop within 1e-8 of an open end, and at 1e8 on the way to an infinite one. */
  public static final double FAR = StrictMath.log(1e8);

  private final Interval range;
  private final DoubleUnaryOperator toValue;
  private final DoubleUnaryOperator toAxis;
  private final double lower;
  private final double upper;

  private Scale(Interval range, DoubleUnaryOperator toValue, DoubleUnaryOperator toAxis) {
    this.range = range;
    this.toValue = toValue;
    this.toAxis = toAxis;
    this.lower = range.contains(range.lower()) ? toAxis.applyAsDouble(range.lower()) : -FAR;
    this.upper = range.contains(range.upper()) ? toAxis.applyAsDouble(range.upper()) : FAR;
  }

  public static Scale of(Interval range) {
    double a = range.lower();
    double b = range.upper();
    double width = b - a;
    if (range.contains(a) && range.contains(b)) {
      return new Scale(range, z -> a + z * width, x -> width == 0 ? 0 : (x - a) / width);
    } else if (Double.isFinite(width)) {
      // A closed end is moved inward from the logit's pole by the whole width.
      double from = range.contains(a) ? a - width : a;
      double to = range.contains(b) ? b + width : b;
      return new Scale(
          range,
          z -> from + (to - from) / (1 + StrictMath.exp(-z)),
          x -> StrictMath.log((x - from) / (to - x)));
    } else if (Double.isFinite(a)) {
      double pole = range.contains(a) ? a - 1 : a;
      return new Scale(range, z -> pole + StrictMath.exp(z), x -> StrictMath.log(x - pole));
    } else if (Double.isFinite(b)) {
      double pole = range.contains(b) ? b + 1 : b;
      return new Scale(range, z -> pole - StrictMath.exp(-z), x -> -StrictMath.log(pole - x));
    }
    return new Scale(
        range,
        StrictMath::sinh,
        x -> Math.copySign(StrictMath.log(Math.abs(x) + Math.sqrt(x * x + 1)), x));
  }

  public Interval range() {
    return range;
  }

  public double lower() {
    return lower;
  }

  public double upper() {
    return upper;
  }

  public double value(double z) {
    if (z <= lower && range.contains(range.lower())) {
      return range.lower();
    } else if (z >= upper && range.contains(range.upper())) {
      return range.upper();
    }
    double x = toValue.applyAsDouble(Math.max(lower, Math.min(upper, z)));
    // Limits of validity are often round numbers, which the way through the axis must not miss.
    double round = Math.rint(x * 100) / 100;
    return Math.max(
        range.lower(),
        Math.min(
            range.upper(), Math.abs(x - round) < 1e-14 * Math.max(1, Math.abs(x)) ? round : x));
  }

  public double position(double value) {
    double inside = Math.max(range.lower(), Math.min(range.upper(), value));
    return Math.max(lower, Math.min(upper, toAxis.applyAsDouble(inside)));
  }

  /** Returns the positions of the values in range, or typical positions if there are none. */
  public double[] starts(List<Double> values) {
    double[] given = values.stream().filter(range::contains).mapToDouble(this::position).toArray();
    if (given.length > 0) {
      return given;
    }
    double from = Math.max(lower, Math.min(upper, 2) - 4);
    double to = Math.min(upper, from + 4);
    return DoubleStream.of(0.6, 0.3, 0.9).map(share -> from + share * (to - from)).toArray();
  }
}

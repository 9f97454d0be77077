package org.copula4j.engine.margin.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.copula4j.engine.margin.law.MarginSlot;
import org.copula4j.engine.numerics.optimise.Axis;
import org.copula4j.engine.numerics.optimise.Objective;
import org.copula4j.spi.Interval;
import org.copula4j.spi.MarginLaw;

/**
 * Axes for some parameters of a family, with a start at their origin. A range is opened out by a
 * logarithm or a logit, and a unit is a step that visibly moves the law, so a search is the same in
 * any units of the data.
 */
final class Coordinates {
  /** How far a logarithm may move; half of that is taken for a flight to the end of the range. */
  private static final double REACH = 30;

  private static final double NEAR_END = 0.02;
  private static final double[] PROBED = {0.1, 0.5, 0.9};

  private final Parametric family;
  private final double[] start;
  private final int[] moved;
  private final double[] units;

  Coordinates(Parametric family, double[] start, int[] moved) {
    this.family = family;
    this.start = start;
    this.moved = moved;
    this.units = new double[moved.length];
    MarginLaw margin = family.member(start);
    double[] x = Arrays.stream(PROBED).map(margin::quantile).toArray();
    for (int k = 0; k < moved.length; k++) {
      double unit = 1;
      while (unit > 1e-300 && shift(margin, x, k, unit) > 0.4) {
        unit /= 4;
      }
      while (isLinear(k) && unit < 1e300 && shift(margin, x, k, unit) < 0.02) {
        unit *= 4;
      }
      units[k] = unit;
    }
  }

  /** Returns how far a step, to the side that has a member, moves the cdf. */
  private double shift(MarginLaw margin, double[] x, int axis, double step) {
    for (double side : new double[] {step, -step}) {
      Optional<MarginLaw> other =
          family.memberIfAny(Objective.with(start, moved[axis], value(axis, side)));
      if (other.isPresent()) {
        return Arrays.stream(x)
            .map(v -> Math.abs(other.get().cdf(v) - margin.cdf(v)))
            .max()
            .orElseThrow();
      }
    }
    return 1;
  }

  private MarginSlot slot(int axis) {
    return family.slots.get(moved[axis]);
  }

  private boolean isLinear(int axis) {
    return Double.isInfinite(slot(axis).range().lower())
        && Double.isInfinite(slot(axis).range().upper());
  }

  private double opened(int axis, double value) {
    Interval range = slot(axis).range();
    return isLinear(axis)
        ? value
        : (Double.isFinite(range.lower()) ? StrictMath.log(value - range.lower()) : 0)
            - (Double.isFinite(range.upper()) ? StrictMath.log(range.upper() - value) : 0);
  }

  private double origin(int axis) {
    double y = opened(axis, start[moved[axis]]);
    return Double.isFinite(y) ? y : Math.copySign(10, y);
  }

  private double value(int axis, double step) {
    double a = slot(axis).range().lower();
    double b = slot(axis).range().upper();
    double y = origin(axis) + step;
    if (step == 0 || isLinear(axis)) {
      return start[moved[axis]] + step;
    } else if (Double.isInfinite(a) || Double.isInfinite(b)) {
      return Double.isFinite(a) ? a + StrictMath.exp(y) : b - StrictMath.exp(-y);
    }
    return a + (b - a) / (1 + StrictMath.exp(-y));
  }

  /** Returns all parameters at a point. */
  double[] parameters(double[] z) {
    double[] p = start.clone();
    for (int k = 0; k < z.length; k++) {
      p[moved[k]] = value(k, z[k] * units[k]);
    }
    return p;
  }

  /**
   * Returns the axes over the whole ranges, or over the parts in which a likelihood is searched.
   */
  List<Axis> axes(boolean searched) {
    List<Axis> axes = new ArrayList<>();
    for (int k = 0; k < moved.length; k++) {
      Interval range = searched ? slot(k).searched() : slot(k).range();
      double reach = isLinear(k) ? 1e6 : REACH / units[k];
      axes.add(
          new Axis(
              Math.min(0, Math.max(-reach, (opened(k, range.lower()) - origin(k)) / units[k])),
              Math.max(0, Math.min(reach, (opened(k, range.upper()) - origin(k)) / units[k]))));
    }
    return axes;
  }

  /** Returns the parameters that have run off, or up to a closed end of what is searched. */
  int[] atEnds(double[] z) {
    return IntStream.range(0, z.length)
        .filter(
            k -> {
              MarginSlot slot = slot(k);
              double y = origin(k) + z[k] * units[k];
              return (!isLinear(k)
                      && Math.abs(y - origin(k)) > REACH / 2
                      && slot.searched().equals(slot.range())
                      && !slot.range()
                          .contains(z[k] < 0 ? slot.range().lower() : slot.range().upper()))
                  || DoubleStream.of(slot.searched().lower(), slot.searched().upper())
                      .anyMatch(
                          end ->
                              slot.searched().contains(end)
                                  && Math.abs(opened(k, end) - y) < NEAR_END);
            })
        .map(k -> moved[k])
        .toArray();
  }
}

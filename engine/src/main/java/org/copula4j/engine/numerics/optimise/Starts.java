package org.copula4j.engine.numerics.optimise;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** Points from which to search. They depend on the axes alone, so fits are reproducible. */
public final class Starts {
  private static final int MOST_TYPICAL = 48;
  private static final int SCATTERED = 60;

  private Starts() {}

  /** Returns each axis's best guess. */
  public static double[] first(List<Axis> axes) {
    return axes.stream().mapToDouble(axis -> axis.starts[0]).toArray();
  }

  /** Returns the best guess, shifted so that no two axes agree and none is at a special value. */
  public static double[] generic(List<Axis> axes) {
    return beside(axes, first(axes));
  }

  /** Returns a point, shifted likewise. */
  public static double[] beside(List<Axis> axes, double[] point) {
    double[] z = point.clone();
    for (int i = 0; i < z.length; i++) {
      double shift = (0.02 + 0.03 * ((i + 1) * 0.6180339887 % 1)) / Math.sqrt(z.length);
      z[i] = axes.get(i).clamp(z[i] + (axes.get(i).contains(z[i] + shift) ? shift : -shift));
    }
    return z;
  }

  /** Returns all combinations of the axes' starts, or a selection if they are many. */
  public static List<double[]> typical(List<Axis> axes) {
    double combinations = 1;
    for (Axis axis : axes) {
      combinations *= axis.starts.length;
    }
    SplittableRandom random = new SplittableRandom(1);
    List<double[]> points = new ArrayList<>();
    for (int index = 0; index < Math.min(combinations, MOST_TYPICAL); index++) {
      double[] z = new double[axes.size()];
      for (int i = 0, rest = index; i < z.length; i++) {
        double[] starts = axes.get(i).starts;
        int choice = combinations <= MOST_TYPICAL ? rest : index < 4 ? index : random.nextInt(720);
        z[i] = starts[choice % starts.length];
        rest /= starts.length;
      }
      points.add(z);
    }
    return points;
  }

  /** Returns points at all scales around 0, where most axes have independence or a bound. */
  public static List<double[]> scattered(List<Axis> axes) {
    SplittableRandom random = new SplittableRandom(2);
    List<double[]> points = new ArrayList<>();
    for (int index = 0; index < (axes.isEmpty() ? 0 : SCATTERED); index++) {
      double spread = index == 0 ? 0 : 6 * StrictMath.pow(0.3, index % 5);
      points.add(
          axes.stream().mapToDouble(a -> a.clamp(spread * random.nextDouble(-1, 1))).toArray());
    }
    return points;
  }
}

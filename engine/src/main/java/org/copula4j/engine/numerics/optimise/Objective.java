package org.copula4j.engine.numerics.optimise;

/** A function to maximise, on the scale of a log-likelihood. */
@FunctionalInterface
public interface Objective {
  /** The value where there is no copula, or one under which the data is impossible. */
  double EXCLUDED = Double.NEGATIVE_INFINITY;

  /** Returns a finite value or {@link #EXCLUDED}. */
  double at(double[] z);

  /** Returns the same function without the test of validity, which can cost more than the rest. */
  default Objective relaxed() {
    return this;
  }

  static Objective of(Objective strict, Objective relaxed) {
    return new Objective() {
      @Override
      public double at(double[] z) {
        return strict.at(z);
      }

      @Override
      public Objective relaxed() {
        return relaxed;
      }
    };
  }

  static double finite(double value) {
    return Double.isFinite(value) ? value : EXCLUDED;
  }

  /** Returns a copy of a point with one coordinate changed. */
  static double[] with(double[] z, int axis, double position) {
    double[] changed = z.clone();
    changed[axis] = position;
    return changed;
  }
}

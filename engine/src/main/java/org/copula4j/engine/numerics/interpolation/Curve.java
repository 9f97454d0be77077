package org.copula4j.engine.numerics.interpolation;

import java.util.Optional;
import org.copula4j.engine.numerics.formula.Budget;

/** A function w(z) that does not decrease, and what is asked of a table of its inverse. */
public interface Curve {
  /** Returns w(z), to within about the given absolute error. */
  double at(double z, double error);

  /** Returns the same while a table is built, paying for any work in higher precision. */
  default double at(double z, double error, Budget budget) {
    return at(z, error);
  }

  /** Returns what one table may spend: some ten seconds. */
  static Budget budget() {
    return Budget.of(
        () -> "its table",
        "use another method or fewer variables, or state psi and its derivatives in a plugin");
  }

  /** Returns quick values that may have lost their digits, if there is such a way. */
  default Optional<double[]> draft(double[] z) {
    return Optional.empty();
  }

  /** Returns the error that the inverse may have at z. */
  double errorInZ(double z);

  /** Returns a change in w that does not matter. A table meets this bound or the other. */
  double errorInW(double w);

  /** Returns how far from 0 the table goes, in terms of {@link #depth}. */
  double reach();

  /** Returns the coordinate that bounds the table. */
  default double depth(double z, double w) {
    return w;
  }

  /** Returns the z beyond which nothing changes any more. */
  default double lowest() {
    return -0x1p100;
  }

  /** Returns the z beyond which nothing changes any more. */
  default double highest() {
    return 0x1p100;
  }

  /** Returns whether w can be computed beyond the reach; if not, the tails go on straight. */
  default boolean isKnownInTails() {
    return true;
  }
}

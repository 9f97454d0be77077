package org.copula4j.plugins.support;

import java.util.Optional;
import org.copula4j.api.Validity;
import org.copula4j.spi.Argument;

/**
 * A generator as a power of the phi of a classical family. That is all it takes to tell whether two
 * generators nest, and to draw the inner frailty, even if they come from different plugins.
 *
 * @param base the family
 * @param theta its parameter
 * @param power the exponent of its phi, at least 1
 */
public record Lineage(Base base, double theta, double power) {
  /** The families, each with phi at the scale of its plugin. */
  public enum Base {
    /** -ln u, whose powers are Gumbel's family; theta is 0. */
    INDEPENDENCE,
    /** (u^-theta - 1) / theta. */
    CLAYTON,
    /** -ln(1 - (1 - u)^theta). */
    JOE,
    /** -ln((e^(-theta u) - 1) / (e^-theta - 1)). */
    FRANK,
    /** ln((1 - theta (1 - u)) / u), and (1 - u) / u at theta = 1. */
    ALI_MIKHAIL_HAQ
  }

  /** Returns whether no double can tell this generator from that of independence. */
  boolean isIndependence() {
    return power == 1 && (base == Base.JOE ? theta == 1 : Math.abs(theta) < 1e-100);
  }

  Optional<Validity> validityUnder(Lineage parent) {
    if (base == parent.base && theta == parent.theta) {
      return Optional.of(
          power >= parent.power
              ? Validity.proved("a higher power of a generator nests under a lower one")
              : weaker("exponent", power, parent.power));
    } else if (base == parent.base && power == parent.power && theta < parent.theta) {
      return Optional.of(weaker("theta", theta, parent.theta));
    }
    return parent.power == 1 && baseNestsUnder(parent)
        ? Optional.of(Validity.proved("the child is at least as strong as its parent (Hofert)"))
        : Optional.empty();
  }

  private boolean baseNestsUnder(Lineage parent) {
    if (base == parent.base) {
      return theta >= parent.theta && (base == Base.CLAYTON ? theta : parent.theta) >= 0;
    }
    return base == Base.CLAYTON
        && theta >= 1
        && parent.base == Base.ALI_MIKHAIL_HAQ
        && parent.theta >= 0;
  }

  private static Validity weaker(String name, double child, double parent) {
    return Validity.refuted(
        "the child is weaker than its parent: its "
            + name
            + " is "
            + new Argument.Scalar(child)
            + ", and must be at least the parent's "
            + new Argument.Scalar(parent));
  }
}

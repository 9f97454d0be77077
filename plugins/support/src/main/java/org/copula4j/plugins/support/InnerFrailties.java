package org.copula4j.plugins.support;

import java.util.List;
import org.apache.commons.math3.util.FastMath;
import org.copula4j.spi.Noise;
import org.copula4j.spi.Procedure;
import org.copula4j.spi.Real;

/** The frailty of a child given its parent's, V, for the pairs whose law Hofert found. */
final class InnerFrailties {
  private InnerFrailties() {}

  /** Draws the logarithm of a variable from the logarithm of another. */
  @FunctionalInterface
  private interface Step {
    double logDraw(double log, Variates random);
  }

  /** Returns the frailty of a child that is proved to nest under a parent that has one. */
  static Real of(Lineage parent, Lineage child, Real frailty, Noise noise) {
    Real base = ofBases(parent, child, frailty, noise);
    if (child.power() == parent.power()) {
      return base;
    }
    return base.pow(noise.constant(child.power()).over(parent.power()))
        .times(noise.positiveStable(parent.power() / child.power()));
  }

  private static Real ofBases(Lineage parent, Lineage child, Real frailty, Noise noise) {
    double outer = parent.theta();
    double inner = child.theta();
    if (parent.base() != child.base()) {
      // Ali-Mikhail-Haq's generator at 1 is Clayton's at 1.
      return clayton(1, inner, aliMikhailHaq(outer, 1, frailty, noise), noise);
    }
    return switch (child.base()) {
      case INDEPENDENCE -> frailty;
      case CLAYTON -> clayton(outer, inner, frailty, noise);
      case JOE -> sibuyaSum(outer / inner, Double.POSITIVE_INFINITY, frailty, noise);
      case FRANK -> sibuyaSum(outer / inner, inner, frailty, noise);
      case ALI_MIKHAIL_HAQ -> aliMikhailHaq(outer, inner, frailty, noise);
    };
  }

  /** The transform is exp(-V ((1 + inner t)^(outer / inner) - 1) / outer). */
  private static Real clayton(double outer, double inner, Real frailty, Noise noise) {
    if (outer == inner) {
      return frailty;
    }
    Step tilted = new TiltedStable(outer / inner)::logDraw;
    return draw(tilted, frailty.log().minus(noise.constant(outer).log()), noise).times(inner);
  }

  private static Real sibuyaSum(double alpha, double theta, Real frailty, Noise noise) {
    return alpha == 1 ? frailty : draw(new SibuyaSum(alpha, theta)::logDraw, frailty.log(), noise);
  }

  /** A sum of V geometric variables is V plus a Poisson mixture over Gamma(V), their limit. */
  private static Real aliMikhailHaq(double outer, double inner, Real frailty, Noise noise) {
    if (outer == inner) {
      return frailty;
    }
    Step sum =
        (logCount, random) -> {
          double count = Math.rint(FastMath.exp(logCount));
          double gamma = random.gamma(count);
          return FastMath.log(
              inner == 1
                  ? (1 - outer) * gamma
                  : count + random.poisson(gamma * (inner - outer) / (1 - inner)));
        };
    return draw(sum, frailty.log(), noise);
  }

  /** Frailties can leave the range of a double, in which a procedure works; logarithms do not. */
  private static Real draw(Step step, Real log, Noise noise) {
    // Shifted by 1, since a frailty is often 1 and a logarithm of 0 has no relative error bound.
    Procedure procedure = in -> step.logDraw(in[0] - 1, new Variates(in[1])) + 1;
    return log.plus(1).call(procedure, List.of(noise.uniform())).minus(1).exp();
  }
}

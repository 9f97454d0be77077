package org.copula4j.engine;

import org.copula4j.engine.model.transform.map.ExponentialMap;
import org.copula4j.engine.model.transform.map.GeometricMap;
import org.copula4j.engine.model.transform.map.LogarithmicMap;
import org.copula4j.engine.model.transform.map.PowerMap;
import org.copula4j.engine.model.transform.map.SineMap;
import org.copula4j.engine.model.transform.typed.TypedMap;
import org.copula4j.spi.MonotoneMap;
import org.copula4j.spi.Term;

/** Typed calls for the maps that {@link Transformations} take. */
public final class Maps {
  private Maps() {}

  /** Returns x<sup>a</sup>, for a &gt; 0: concave up to a = 1, convex from there. */
  public static Term<MonotoneMap> power(double a) {
    return Term.of(new PowerMap(), a);
  }

  /** Returns sin(ax) / sin a, for a in [0, pi/2]: concave, and the identity at 0. */
  public static Term<MonotoneMap> sine(double a) {
    return Term.of(new SineMap(), a);
  }

  /** Returns ln(1 + ax) / ln(1 + a), for a &gt; -1: concave for a &gt; 0, and the identity at 0. */
  public static Term<MonotoneMap> logarithmic(double a) {
    return Term.of(new LogarithmicMap(), a);
  }

  /**
   * Returns (e<sup>-theta x</sup> - 1) / (e<sup>-theta</sup> - 1): concave for theta &gt; 0, convex
   * for theta &lt; 0, and the identity at 0.
   */
  public static Term<MonotoneMap> exponential(double theta) {
    return Term.of(new ExponentialMap(), theta);
  }

  /**
   * Returns a<sup>x</sup> - 1 for a &gt; 1, a<sup>-x</sup> - 1 for a in (0, 1), and the identity at
   * 1. It is convex, and meant for {@link Transformations#outer}.
   */
  public static Term<MonotoneMap> geometric(double a) {
    return Term.of(new GeometricMap(), a);
  }

  /**
   * Returns a typed map, such as {@code "x^a"} or {@code "x^a; inverse = y^(1/a)"}. Give its
   * constants by {@link Term#with} or {@link Term#withUnknown}.
   */
  public static Term<MonotoneMap> map(String formula) {
    return Term.of(new TypedMap(), formula);
  }
}

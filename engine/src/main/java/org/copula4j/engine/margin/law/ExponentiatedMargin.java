package org.copula4j.engine.margin.law;

/** A law of positive values that is stated by the law of their logarithm. */
abstract class ExponentiatedMargin<L extends NamedMargin> extends NamedMargin {
  final L ofLog;

  /** The natural logarithm of the base. */
  private final double unit;

  ExponentiatedMargin(L ofLog, double unit) {
    this.ofLog = ofLog;
    this.unit = unit;
  }

  private double log(double x) {
    return StrictMath.log(Math.max(x, 0)) / unit;
  }

  @Override
  public final double logCdf(double x) {
    return ofLog.logCdf(log(x));
  }

  @Override
  public final double logSurvival(double x) {
    return ofLog.logSurvival(log(x));
  }

  @Override
  public final double logDensity(double x) {
    return x <= 0 || x == INFINITY
        ? -INFINITY
        : ofLog.logDensity(log(x)) - StrictMath.log(x) - StrictMath.log(unit);
  }

  @Override
  final double invert(double p, double q) {
    return StrictMath.exp(unit * ofLog.invert(p, q));
  }
}

package org.copula4j.engine.margin.law;

import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import org.copula4j.api.CopulaException;
import org.copula4j.spi.MarginFamily;
import org.copula4j.spi.MarginLaw;

/** A plugin's law under its text. A failure in it is reported by the plugin's name. */
public final class PluginMargin extends NamedMargin {
  private final String name;
  private final String text;
  private final MarginLaw law;

  PluginMargin(MarginFamily family, double[] p) {
    this.name = family.name();
    this.text = text(name, p);
    try {
      this.law = Objects.requireNonNull(family.create(p.clone()), "no law");
    } catch (RuntimeException | LinkageError e) {
      throw failure(text, e);
    }
  }

  /** Returns what to throw when a plugin's code has thrown. */
  public static CopulaException failure(String margin, Throwable cause) {
    return cause instanceof CopulaException refusal
        ? refusal
        : new CopulaException("the plugin of the margin " + margin + " failed: " + cause, cause);
  }

  public String name() {
    return name;
  }

  private double ask(DoubleUnaryOperator function, double at) {
    double value;
    try {
      value = function.applyAsDouble(at);
    } catch (RuntimeException | LinkageError e) {
      throw failure(text, e);
    }
    if (Double.isNaN(value) && !Double.isNaN(at)) {
      throw new CopulaException("the plugin of the margin " + text + " gives NaN at " + print(at));
    }
    return value;
  }

  @Override
  public double cdf(double x) {
    return ask(law::cdf, x);
  }

  @Override
  public double survival(double x) {
    return ask(law::survival, x);
  }

  @Override
  public double logCdf(double x) {
    return ask(law::logCdf, x);
  }

  @Override
  public double logSurvival(double x) {
    return ask(law::logSurvival, x);
  }

  @Override
  public double logDensity(double x) {
    return ask(law::logDensity, x);
  }

  @Override
  public double mass(double x) {
    return ask(law::mass, x);
  }

  @Override
  public double probabilityBelow(double x) {
    return ask(law::probabilityBelow, x);
  }

  @Override
  double invert(double p, double q) {
    return p <= q || q > 1e-4 ? ask(law::quantile, p) : ask(law::upperQuantile, q);
  }

  @Override
  public void toQuantiles(double[] values, int count) {
    try {
      law.toQuantiles(values, count);
    } catch (RuntimeException | LinkageError e) {
      throw failure(text, e);
    }
  }

  @Override
  public boolean isDiscrete() {
    return law.isDiscrete();
  }

  @Override
  public boolean hasAtoms() {
    return law.hasAtoms();
  }

  @Override
  public double mean() {
    return law.mean();
  }

  @Override
  public double variance() {
    return law.variance();
  }

  @Override
  public double upperTailIndex() {
    return law.upperTailIndex();
  }

  @Override
  public double lowerTailIndex() {
    return law.lowerTailIndex();
  }

  @Override
  public String toString() {
    return text;
  }
}

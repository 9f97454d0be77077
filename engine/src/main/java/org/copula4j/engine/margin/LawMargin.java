package org.copula4j.engine.margin;

import java.util.List;
import org.copula4j.engine.margin.law.FiniteMargin;
import org.copula4j.engine.margin.law.LawHolder;
import org.copula4j.spi.MarginLaw;

/** The law of a built-in family or a plugin, as a margin. */
record LawMargin(MarginLaw law) implements Margin, LawHolder {
  @Override
  public List<String> labels() {
    return law instanceof FiniteMargin table ? table.labels() : List.of();
  }

  @Override
  public double cdf(double x) {
    return law.cdf(x);
  }

  @Override
  public double survival(double x) {
    return law.survival(x);
  }

  @Override
  public double logCdf(double x) {
    return law.logCdf(x);
  }

  @Override
  public double logSurvival(double x) {
    return law.logSurvival(x);
  }

  @Override
  public double probabilityBelow(double x) {
    return law.probabilityBelow(x);
  }

  @Override
  public double density(double x) {
    return law.density(x);
  }

  @Override
  public double logDensity(double x) {
    return law.logDensity(x);
  }

  @Override
  public double mass(double x) {
    return law.mass(x);
  }

  @Override
  public double quantile(double p) {
    return law.quantile(p);
  }

  @Override
  public double upperQuantile(double q) {
    return law.upperQuantile(q);
  }

  @Override
  public void toQuantiles(double[] values, int count) {
    law.toQuantiles(values, count);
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
  public boolean isDiscrete() {
    return law.isDiscrete();
  }

  @Override
  public boolean hasAtoms() {
    return law.hasAtoms();
  }

  @Override
  public String toString() {
    return law.toString();
  }
}

package org.copula4j.plugins.elliptical;

import java.util.Arrays;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/** A Gauss-Legendre rule on [0, 1]. */
final class GaussRule {
  static final int MOST_NODES = 28;

  private static final GaussRule[] RULES = rules();

  private final double[] nodes;
  private final double[] weights;

  private GaussRule(GaussIntegrator rule) {
    nodes = new double[rule.getNumberOfPoints()];
    weights = new double[nodes.length];
    Arrays.setAll(nodes, i -> (1 + rule.getPoint(i)) / 2);
    Arrays.setAll(weights, i -> rule.getWeight(i) / 2);
  }

  private static GaussRule[] rules() {
    GaussIntegratorFactory factory = new GaussIntegratorFactory();
    GaussRule[] rules = new GaussRule[MOST_NODES];
    Arrays.setAll(rules, i -> new GaussRule(factory.legendre(i + 1)));
    return rules;
  }

  static GaussRule of(int size) {
    return RULES[size - 1];
  }

  int size() {
    return nodes.length;
  }

  double node(int i) {
    return nodes[i];
  }

  double weight(int i) {
    return weights[i];
  }
}

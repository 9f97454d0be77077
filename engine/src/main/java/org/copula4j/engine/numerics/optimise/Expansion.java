package org.copula4j.engine.numerics.optimise;

/** A function at one point, with its exact gradient and Hessian. Nobody changes its arrays. */
public final class Expansion {
  public final double value;
  public final double[] gradient;
  public final double[][] hessian;

  /** Whether the function is known to have no kink or edge, so that it holds a little way off. */
  public final boolean isSmooth;

  public Expansion(double value, double[] gradient, double[][] hessian, boolean isSmooth) {
    this.value = value;
    this.gradient = gradient;
    this.hessian = hessian;
    this.isSmooth = isSmooth;
  }
}

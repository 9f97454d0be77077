package org.copula4j.spi;

/** A function s on [0, 1] with s(1) = 0, from which a family perturbs independence. */
@FunctionalInterface
public interface Shape {
  /** Returns s(u). */
  Real apply(Real u);
}

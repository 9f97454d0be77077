package org.copula4j.spi;

/** The service that adds a shape, such as {@code parabola}, to the model language. */
public non-sealed interface ShapeFamily extends Definition {
  /** Returns the shape for arguments that lie in their ranges. */
  Shape create(Arguments arguments);
}

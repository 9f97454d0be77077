package org.copula4j.spi;

/** The service that adds a map, such as {@code power(a)}, to the model language. */
public non-sealed interface MapFamily extends Definition {
  /** Returns the map for arguments that lie in their ranges. */
  MonotoneMap create(Arguments arguments);
}

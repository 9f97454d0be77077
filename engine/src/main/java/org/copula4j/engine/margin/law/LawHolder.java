package org.copula4j.engine.margin.law;

import org.copula4j.spi.MarginLaw;

/** A public face of a law, which this package cannot name. */
public interface LawHolder {
  MarginLaw law();

  /** Returns the law behind a face, or else the argument. */
  static MarginLaw unwrapped(MarginLaw margin) {
    return margin instanceof LawHolder holder ? holder.law() : margin;
  }
}

package org.copula4j.engine.model.sampling;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.copula4j.engine.model.Level;
import org.copula4j.spi.Noise;
import org.copula4j.spi.Real;

/** A model that is not Archimedean, but can be drawn from a hierarchy of frailties. */
public interface FrailtyTree {
  /**
   * Returns a row drawn from frailties alone.
   *
   * @throws org.copula4j.api.CopulaException naming a part whose frailty is not known
   */
  List<Real> drawFromFrailties(Noise noise);

  /** Returns a row with some given values, or nothing if the root's frailty cannot be had. */
  Optional<List<Real>> drawGiven(Map<Integer, Level> given, Noise noise);
}

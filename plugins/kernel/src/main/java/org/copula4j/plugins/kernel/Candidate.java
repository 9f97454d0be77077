package org.copula4j.plugins.kernel;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** A density on a lattice, with the likelihood that each patch would have had it been left out. */
final class Candidate {
  final double[][] density;
  final double[] heldOut;

  /** Takes, for each patch, by how much an observation there has raised its own log-likelihood. */
  Candidate(Lattice lattice, double[][] density, IntToDoubleFunction optimism) {
    this.density = density;
    this.heldOut = new double[lattice.patches.size()];
    Arrays.setAll(
        heldOut,
        p -> lattice.patches.get(p).mean(density) * StrictMath.exp(-optimism.applyAsDouble(p)));
  }
}

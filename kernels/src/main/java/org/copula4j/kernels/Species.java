package org.copula4j.kernels;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The vector shapes of this machine.
 *
 * <p>The loops that use them keep three rules. No vector crosses a call to a method of ours, since
 * it is boxed whenever the JIT does not inline that call. No branch depends on the data, since the
 * first rare value would throw the compiled loop away. And there are no masked operations or
 * conversions between long and double, which JDK 17 runs lane by lane.
 */
final class Species {
  static final VectorSpecies<Double> DOUBLES = DoubleVector.SPECIES_PREFERRED;
  static final VectorSpecies<Long> LONGS = LongVector.SPECIES_PREFERRED;
  static final int WIDTH = DOUBLES.length();

  private Species() {}
}

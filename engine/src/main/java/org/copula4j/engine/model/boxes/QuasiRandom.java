package org.copula4j.engine.model.boxes;

import java.util.stream.IntStream;
import org.apache.commons.math3.primes.Primes;
import org.copula4j.engine.model.language.ModelText;

/** A rank-1 lattice in any dimension, shifted and folded so that smooth integrands are periodic. */
final class QuasiRandom {
  /** The fractional parts of the square roots of the primes (Richtmyer). */
  private static final double[] STRIDES =
      IntStream.iterate(2, prime -> Primes.nextPrime(prime + 1))
          .limit(ModelText.MAX_DIMENSION)
          .mapToDouble(prime -> Math.sqrt(prime) % 1)
          .toArray();

  private QuasiRandom() {}

  /** Returns one coordinate, in [0, 1], of one of so many points. */
  static double place(int coordinate, int index, int count, double shift) {
    double x = shift + index * (coordinate == 0 ? 1.0 / count : STRIDES[coordinate - 1]);
    return Math.abs(2 * (x - Math.floor(x)) - 1);
  }
}

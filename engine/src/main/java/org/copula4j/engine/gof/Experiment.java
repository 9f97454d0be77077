package org.copula4j.engine.gof;

import java.util.Collection;
import java.util.List;

/**
 * An endless sequence of replicates, numbered from 0, and the result that the first ones give. A
 * replicate depends on the seed and its index alone, so ranges can run on any thread or machine.
 * Immutable and thread-safe. Only the engine implements this interface, and it may gain methods.
 *
 * @param <R> the result
 */
public interface Experiment<R> {
  /** Runs the replicates {@code from} to {@code to - 1}, and returns them in order. */
  List<Replicate> replicates(int from, int to);

  /**
   * Merges replicates, given in any order.
   *
   * @throws org.copula4j.api.CopulaException unless they are the first ones of this seed, each
   *     once, or if most of them failed
   */
  R result(Collection<? extends Replicate> replicates);

  /** Runs and merges the first replicates. */
  default R run(int replicates) {
    return result(replicates(0, replicates));
  }
}

package org.copula4j.engine.numerics.formula;

import com.google.common.base.Suppliers;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Supplier;

/** All that the bindings of one formula share. Thread-safe. */
final class Code {
  final Tape tape;

  /** The first this many outputs get error bounds; any others are their derivatives. */
  final int boundedOutputs;

  /** The steps that those outputs need. */
  final BitSet boundedSteps;

  /** The parameters whose values shaped the formula, so that it holds at those values alone. */
  final BitSet pinned;

  final Supplier<Schedule> schedule = Suppliers.memoize(() -> new Schedule(this));
  final Queue<Block> idle = new ConcurrentLinkedQueue<>();
  private final Map<List<Integer>, Optional<Code>> expansions = new ConcurrentHashMap<>();

  Code(Tape tape, int boundedOutputs, BitSet pinned) {
    this.tape = tape;
    this.boundedOutputs = boundedOutputs;
    this.boundedSteps = tape.neededBy(boundedOutputs);
    this.pinned = pinned;
  }

  /** See {@link Program#withDerivatives}. */
  Optional<Code> withDerivatives(List<Integer> parameters) {
    return expansions.computeIfAbsent(
        parameters,
        by ->
            by.stream().anyMatch(pinned::get)
                ? Optional.empty()
                : ParameterDerivatives.of(tape, by).map(expanded -> new Code(expanded, 1, pinned)));
  }
}

package org.copula4j.engine.numerics.formula;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.copula4j.spi.Argument;
import org.copula4j.spi.Real;

/**
 * Formulas that were compiled with some numbers left open, each with the {@link Regime} in which it
 * holds. A program is the same, bit for bit, whether it was found here or compiled. Thread-safe.
 */
public final class Templates {
  /** In steps of tapes, of which each takes a few hundred bytes with its blocks. */
  private static final long CAPACITY = 100_000;

  private static final int STEPS_PER_BLOCK = 100;
  private static final int REGIMES_PER_KEY = 8;

  private final Cache<Object, List<Template>> known =
      CacheBuilder.newBuilder()
          .concurrencyLevel(1)
          .maximumWeight(CAPACITY)
          .weigher(Templates::weight)
          .build();

  private record Template(Code code, List<Regime.Range> ranges) {
    boolean holdsAt(double[] values) {
      for (int i = 0; i < values.length; i++) {
        if (values[i] < ranges.get(i).lower() || values[i] > ranges.get(i).upper()) {
          return false;
        }
      }
      return true;
    }
  }

  /**
   * Returns a formula, bound to the values of its open numbers.
   *
   * @param key equal for all formulas that differ in nothing but those values
   * @param open distinct objects, which become the program's parameters in this order
   * @param assembly what was read of them to make the formula
   */
  public Program bind(
      Object key,
      List<Argument.Scalar> open,
      Regime assembly,
      int arity,
      Function<List<Real>, List<Real>> formula) {
    double[] values = new double[open.size()];
    for (int i = 0; i < values.length; i++) {
      // Whoever computes with the program learns the values.
      values[i] = new WatchedCoefficient(open.get(i)).value();
    }
    List<Template> earlier = Objects.requireNonNullElse(known.getIfPresent(key), List.of());
    for (Template template : earlier) {
      if (template.holdsAt(values)) {
        return new Program(template.code, values);
      }
    }
    Template template = compile(open, assembly, arity, formula);
    known.put(
        key, Stream.concat(Stream.of(template), earlier.stream()).limit(REGIMES_PER_KEY).toList());
    return new Program(template.code, values);
  }

  private static Template compile(
      List<Argument.Scalar> open,
      Regime assembly,
      int arity,
      Function<List<Real>, List<Real>> formula) {
    Regime regime = new Regime();
    regime.add(assembly);
    Tape tape = regime.watch(() -> Recorder.compile(open, arity, formula)).tape();
    List<Regime.Range> ranges = open.stream().map(regime::rangeOf).toList();
    BitSet pinned = new BitSet();
    for (int i = 0; i < ranges.size(); i++) {
      pinned.set(i, ranges.get(i).lower() == ranges.get(i).upper());
    }
    return new Template(new Code(tape, tape.outputs.length, pinned), ranges);
  }

  private static int weight(Object key, List<Template> templates) {
    return templates.stream()
        .mapToInt(template -> template.code.tape.steps.length + STEPS_PER_BLOCK)
        .sum();
  }
}

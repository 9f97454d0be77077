package org.copula4j.engine.margin.fit;

import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.copula4j.api.CopulaException;
import org.copula4j.engine.margin.law.BuiltInFamily;
import org.copula4j.engine.margin.law.Families;
import org.copula4j.engine.margin.law.MarginSlot;
import org.copula4j.engine.margin.law.NamedMargin;
import org.copula4j.engine.margin.law.RoundedMargin;
import org.copula4j.engine.margin.law.ZeroInflatedMargin;
import org.copula4j.spi.MarginFamily;
import org.copula4j.spi.MarginLaw;

/**
 * A family with some of its parameters given, and NaN for each that maximum likelihood is to find.
 */
final class Parametric implements MarginRecipe {
  final String name;
  final List<MarginSlot> slots;
  final double[] given;

  private final Function<double[], MarginLaw> member;

  /** Gives, for sorted data, some values of all parameters. */
  private final Function<double[], List<double[]>> starts;

  /** Whether the one start is the estimate, if the data is a plain list. */
  private final boolean solved;

  Parametric(
      String name,
      List<MarginSlot> slots,
      double[] given,
      Function<double[], MarginLaw> member,
      Function<double[], List<double[]>> starts,
      boolean solved) {
    this.name = name;
    this.slots = slots;
    this.given = given;
    this.member = member;
    this.starts = starts;
    this.solved = solved;
  }

  static Parametric of(MarginFamily family, double... given) {
    return new Parametric(
        family.name(),
        Families.slots(family),
        given,
        p -> Families.member(family, p),
        x ->
            family instanceof BuiltInFamily builtIn
                ? List.of(builtIn.estimate(given, x))
                : PluginStarts.of(family, given, x),
        family instanceof BuiltInFamily builtIn && builtIn.solvesLikelihood());
  }

  /** Returns the family with everything unknown that can be estimated. */
  static Parametric unknown(MarginFamily family) {
    return of(
        family,
        Families.slots(family).stream()
            .mapToDouble(
                slot -> slot.role() == MarginSlot.Role.KNOWN ? slot.byDefault() : Double.NaN)
            .toArray());
  }

  MarginLaw member(double[] p) {
    return member.apply(p);
  }

  int[] free() {
    return IntStream.range(0, given.length).filter(i -> Double.isNaN(given[i])).toArray();
  }

  List<double[]> starts(ObservedColumn column) {
    return starts.apply(column.sketch());
  }

  Parametric rounded(double step) {
    return new Parametric(
        name,
        slots,
        given,
        p -> new RoundedMargin(member(p), step),
        x -> starts.apply(unrounded(x, step)),
        /* solved= */ false);
  }

  /**
   * Spreads equal values over their cell, and zeros over its positive half if nothing is negative.
   */
  private static double[] unrounded(double[] x, double step) {
    double[] spread = new double[x.length];
    for (int from = 0, to; from < x.length; from = to) {
      to = NamedMargin.countUpTo(x, x[from]);
      double start = from == 0 && x[0] == 0 ? 0 : x[from] - step / 2;
      for (int i = from; i < to; i++) {
        spread[i] = start + (x[from] + step / 2 - start) * (i - from + 0.5) / (to - from);
      }
    }
    return spread;
  }

  /** Takes NaN for a probability that is to be fitted along with the other parameters. */
  Parametric zeroInflated(double probability) {
    int k = given.length;
    return new Parametric(
        name,
        Stream.concat(slots.stream(), Stream.of(ZeroInflatedMargin.PROBABILITY)).toList(),
        Doubles.concat(given, new double[] {probability}),
        p -> new ZeroInflatedMargin(member(Arrays.copyOf(p, k)), p[k]),
        x -> {
          double[] others = Arrays.stream(x).filter(value -> value != 0).toArray();
          double[] zero = {
            Double.isNaN(probability)
                ? Math.max(0.01, 0.9 * (x.length - others.length) / x.length)
                : probability
          };
          boolean varied = others.length > 0 && others[0] < others[others.length - 1];
          return starts.apply(varied ? others : x).stream()
              .map(p -> Doubles.concat(p, zero))
              .toList();
        },
        /* solved= */ false);
  }

  /** Returns whether the members are discrete, as far as a start for this column shows. */
  boolean isDiscrete(ObservedColumn column) {
    return starts(column).stream()
        .map(this::memberIfAny)
        .flatMap(Optional::stream)
        .findFirst()
        .filter(MarginLaw::isDiscrete)
        .isPresent();
  }

  Optional<MarginLaw> memberIfAny(double[] p) {
    try {
      return Optional.of(member(p));
    } catch (CopulaException none) {
      return Optional.empty();
    }
  }

  @Override
  public Optional<MarginLaw> known() {
    return free().length == 0 ? Optional.of(member(given)) : Optional.empty();
  }

  void requireVariation(ObservedColumn column) {
    if (free().length > 0 && given.length > 1 && column.values.length == 1) {
      throw new CopulaException("all values are equal");
    }
  }

  @Override
  public Fitted fit(ObservedColumn column) {
    requireVariation(column);
    int free = free().length;
    MaximumLikelihood.Peak peak =
        free == 0
            ? new MaximumLikelihood.Peak(given, 0, List.of())
            : solved && column.isPlain()
                ? new MaximumLikelihood.Peak(starts.apply(column.sorted()).get(0), 0, List.of())
                : new MaximumLikelihood(this, p -> 0).peak(column);
    MarginLaw margin = member(peak.parameters());
    double logLikelihood = column.logLikelihood(margin);
    if (!Double.isFinite(logLikelihood)) {
      throw new CopulaException(column.whyImpossible(margin));
    }
    return new Fitted(margin, free, OptionalDouble.of(logLikelihood), peak.warnings());
  }
}

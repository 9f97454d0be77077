package org.copula4j.engine.model.assembly;

import com.google.common.collect.Lists;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.copula4j.api.CopulaException;
import org.copula4j.engine.model.Model;
import org.copula4j.engine.model.measure.Measures;
import org.copula4j.spi.Argument;
import org.copula4j.spi.Interval;
import org.copula4j.spi.MapFamily;
import org.copula4j.spi.ShapeFamily;
import org.copula4j.spi.Term;

/**
 * Finds the number that gives a model a stated tau or rho. Two walks lead from a typical value to
 * the ends of the parameter's range, until one passes the strength or both have shown its reach.
 */
final class StrengthSolver {
  /** A strength this close to that of a range's closed end means that end. */
  private static final double END_TOLERANCE = 1e-11;

  private static final double ROUNDING = 1e-14;

  /** The share of a step that leads off a single value at which a formula is 0/0. */
  private static final double BESIDE = 1e-10;

  private static final double[] OFFSETS = {
    0.5, 1, 2, 4, 10, 30, 100, 1e3, 1e4, 1e6, 1e9, 1e12, 1e16
  };
  private static final double[] NEAR_ENDS = {1e-2, 1e-4, 1e-8, 1e-12, 0x1p-53};

  private final ParameterLine line;
  private final Argument.Strength wanted;
  private final List<Probe> seen = new ArrayList<>();

  /** A parameter value, its strength, and whether it is the last value that gives a copula. */
  private record Probe(double x, double strength, boolean isEnd) {}

  private StrengthSolver(ParameterLine line, Argument.Strength wanted) {
    this.line = line;
    this.wanted = wanted;
  }

  /** Returns the call with a number in place of its strength, or that of its map or shape. */
  static Term<?> resolve(Assembler assembler, Term<?> term, int dimension) {
    List<StrengthSolver> solvers = new ArrayList<>();
    collect(assembler, term, inner -> inner, dimension, solvers);
    if (solvers.size() > 1) {
      throw new CopulaException(
          Model.abbreviate(term) + " has several strengths, but one can fix only one number");
    }
    return solvers.isEmpty() ? term : solvers.get(0).solve(term, dimension);
  }

  private static void collect(
      Assembler assembler,
      Term<?> call,
      UnaryOperator<Term<?>> embed,
      int dimension,
      List<StrengthSolver> solvers) {
    call.arguments()
        .forEach(
            (name, argument) -> {
              if (argument instanceof Argument.Strength strength) {
                ParameterLine line = ParameterLine.ofPair(assembler, call, name, embed, dimension);
                solvers.add(new StrengthSolver(line, strength));
              } else if (argument instanceof Term<?> part
                  && (part.definition() instanceof MapFamily
                      || part.definition() instanceof ShapeFamily)) {
                collect(
                    assembler,
                    part,
                    inner -> embed.apply(call.with(name, inner)),
                    dimension,
                    solvers);
              }
            });
  }

  private Term<?> solve(Term<?> term, int dimension) {
    double[] ladder = ladder(line.range());
    Probe start = start(term, ladder);
    Walk up = new Walk(start, Arrays.stream(ladder).filter(x -> x > start.x).boxed().toList());
    Walk down =
        new Walk(
            start, Lists.reverse(Arrays.stream(ladder).filter(x -> x < start.x).boxed().toList()));
    OptionalDouble root = hits(start) ? OptionalDouble.of(start.x) : OptionalDouble.empty();
    while (root.isEmpty() && !(up.isOver() && down.isOver())) {
      boolean upIsNearer = Math.abs(miss(up.last)) <= Math.abs(miss(down.last));
      root = (down.isOver() || (upIsNearer && !up.isOver()) ? up : down).advance();
    }
    return line.termAt(root.orElseThrow(() -> outOfReach(term, dimension)));
  }

  private Probe start(Term<?> term, double[] ladder) {
    List<Double> candidates = new ArrayList<>(line.typicalValues());
    Arrays.stream(ladder)
        .boxed()
        .sorted(Comparator.comparingDouble(x -> Math.abs(x - 0.6)))
        .forEach(candidates::add);
    for (double x : candidates) {
      Optional<Probe> probe = line.isPlausible(x) ? probe(x, isClosedEnd(x)) : Optional.empty();
      if (probe.isPresent()) {
        return probe.get();
      }
    }
    throw new CopulaException(
        Model.abbreviate(term)
            + " cannot be solved for "
            + line.name()
            + ": "
            + line.objection(candidates.get(0)));
  }

  private final class Walk {
    private final Deque<Double> ahead;
    private Probe last;

    Walk(Probe start, List<Double> ahead) {
      this.last = start;
      this.ahead = new ArrayDeque<>(ahead);
    }

    boolean isOver() {
      return ahead.isEmpty();
    }

    /** Takes a step, and returns the solution if the step passed it. */
    OptionalDouble advance() {
      double x = ahead.remove();
      boolean isEnd = isClosedEnd(x);
      boolean isPlausible = line.isPlausible(x);
      Optional<Probe> probe = isPlausible ? probe(x, isEnd) : Optional.empty();
      if (probe.isEmpty()) {
        if (!ahead.isEmpty() && line.hasMeasure(ahead.element(), wanted.measure())) {
          return OptionalDouble.empty(); // A single value that the formula excludes.
        }
        ahead.clear();
        // A value that passes the quick test and has no measure is one at which the formula breaks
        // down.
        x = isPlausible ? x + (last.x - x) * BESIDE : line.lastPlausible(last.x, x);
        probe = probe(x, /* isEnd= */ !isPlausible);
      }
      if (probe.isEmpty()) {
        return OptionalDouble.empty();
      }
      Probe before = last;
      last = probe.get();
      if (hits(last)) {
        return OptionalDouble.of(x);
      }
      return !isPerfect() && miss(before) * miss(last) < 0
          ? OptionalDouble.of(refine(before.x, x))
          : OptionalDouble.empty();
    }
  }

  private boolean isClosedEnd(double x) {
    return x == line.range().lower() || x == line.range().upper();
  }

  /** Perfect dependence is a limit that rounding reaches before the parameter does. */
  private boolean isPerfect() {
    return Math.abs(wanted.value()) >= 1;
  }

  private boolean hits(Probe probe) {
    double tolerance = probe.isEnd ? END_TOLERANCE : wanted.value() == 0 ? ROUNDING : 0;
    return Math.abs(miss(probe)) <= tolerance && (probe.isEnd || !isPerfect());
  }

  private double miss(Probe probe) {
    return probe.strength - wanted.value();
  }

  private Optional<Probe> probe(double x, boolean isEnd) {
    Optional<Probe> probe =
        line.measureAt(x, wanted.measure()).stream()
            .mapToObj(y -> new Probe(x, y, isEnd))
            .findFirst();
    probe.ifPresent(seen::add);
    return probe;
  }

  private double refine(double a, double b) {
    DoubleUnaryOperator miss =
        x ->
            line.measureAt(x, wanted.measure())
                    .orElseGet(
                        () ->
                            Measures.of(line.modelAt(x + (b - a) * BESIDE), wanted.measure(), 0, 1))
                - wanted.value();
    double root =
        new BrentSolver(1e-16, Double.MIN_NORMAL, 0)
            .solve(Integer.MAX_VALUE, miss::applyAsDouble, Math.min(a, b), Math.max(a, b));
    // Prefer 2 to 1.9999999999999996 where the strength cannot tell them apart.
    double plain = new BigDecimal(root).round(new MathContext(7)).doubleValue();
    boolean asGood =
        Math.abs(plain - root) <= 1e-11 * Math.abs(root)
            && line.range().contains(plain)
            && Math.abs(miss.applyAsDouble(plain)) <= ROUNDING;
    double found = asGood ? plain : root;
    return line.isPlausible(found) ? found : found + (b - a) * BESIDE;
  }

  private CopulaException outOfReach(Term<?> term, int dimension) {
    // Of equal strengths, one at an end is attained.
    Comparator<Probe> byStrength = Comparator.comparingDouble(Probe::strength);
    Probe least = Collections.min(seen, byStrength.thenComparing(probe -> !probe.isEnd));
    Probe most = Collections.max(seen, byStrength.thenComparing(Probe::isEnd));
    return new CopulaException(
        Model.abbreviate(term)
            + " is out of reach: as "
            + line.name()
            + " varies, "
            + Measures.name(wanted.measure())
            + " covers "
            + (least.isEnd ? "[" : "(")
            + shown(least)
            + ", "
            + shown(most)
            + (most.isEnd ? "]" : ")")
            + (dimension > 2 ? " in dimension " + dimension : "")
            + "; choose a strength in that range, or another family");
  }

  private static String shown(Probe probe) {
    double scale = probe.isEnd ? 1e10 : 1e7;
    return new Argument.Scalar(Math.rint(probe.strength * scale) / scale).toString();
  }

  /** Returns increasing values that span a range, to within rounding of an open end. */
  private static double[] ladder(Interval range) {
    double lower = range.lower();
    double upper = range.upper();
    double span = Math.min(1, upper - lower);
    double origin = Math.max(lower, Math.min(upper, 0));
    DoubleStream.Builder values = DoubleStream.builder().add(lower).add(upper).add(origin);
    values.add(lower / 2 + upper / 2);
    for (double offset : OFFSETS) {
      values.add(origin - offset).add(origin + offset);
    }
    for (double share : NEAR_ENDS) {
      values.add(range.contains(lower) ? lower : lower + share * span);
      values.add(range.contains(upper) ? upper : upper - share * span);
    }
    return values.build().filter(range::contains).sorted().distinct().toArray();
  }
}

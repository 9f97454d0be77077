package org.copula4j.engine.model;

import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import org.copula4j.api.CopulaException;
import org.copula4j.api.Measure;
import org.copula4j.api.Validity;
import org.copula4j.engine.numerics.formula.Anchored;
import org.copula4j.spi.CopulaFormula;
import org.copula4j.spi.Noise;
import org.copula4j.spi.Real;
import org.jspecify.annotations.Nullable;

/** The law of U with some variables replaced by 1 - U; with all of them, the survival copula. */
public final class Reflected implements CopulaFormula {
  /** The cdf is a sum over the subsets of the reflected variables. */
  private static final int MOST_IN_A_CDF = 14;

  private final CopulaFormula base;
  private final Set<Integer> flipped;

  private Reflected(CopulaFormula base, Set<Integer> flipped) {
    this.base = base;
    this.flipped = Set.copyOf(flipped);
  }

  public static CopulaFormula of(CopulaFormula base, Set<Integer> flipped) {
    return flipped.isEmpty()
        ? base
        : base.reflected(flipped).orElseGet(() -> new Reflected(base, flipped));
  }

  public static CopulaFormula survival(CopulaFormula base) {
    return of(base, Set.copyOf(Variables.first(base.dimension())));
  }

  /** Returns the formula under a reflection and any forwarding layers; else the formula itself. */
  public static CopulaFormula unreflected(CopulaFormula formula) {
    CopulaFormula plain = ForwardingFormula.unwrap(formula);
    return plain instanceof Reflected reflected ? ForwardingFormula.unwrap(reflected.base) : plain;
  }

  public CopulaFormula base() {
    return base;
  }

  public Set<Integer> flipped() {
    return flipped;
  }

  @Override
  public int dimension() {
    return base.dimension();
  }

  @Override
  public Real cdf(List<Real> u) {
    return partial(u, List.of());
  }

  @Override
  public Real partial(List<Real> u, List<Integer> axes) {
    List<Integer> all = Variables.first(dimension());
    List<Integer> exceeded =
        all.stream().filter(i -> flipped.contains(i) && !axes.contains(i)).toList();
    if (exceeded.size() > MOST_IN_A_CDF) {
      throw new CopulaException(
          "a survival probability is limited to "
              + MOST_IN_A_CDF
              + " variables, as it has a term"
              + " for each subset of them, but this one has "
              + exceeded.size()
              + "; estimate it from a sample");
    }
    List<Real> x = reflect(u);
    List<Real> terms = new ArrayList<>();
    for (int subset = 0; subset < 1 << exceeded.size(); subset++) {
      List<Integer> kept = new ArrayList<>(all);
      for (int i = 0; i < exceeded.size(); i++) {
        if ((subset >> i & 1) == 0) {
          kept.remove(exceeded.get(i));
        }
      }
      Real term = Variables.marginalPartial(base, kept, x, axes);
      terms.add(Integer.bitCount(subset) % 2 == 0 ? term : term.negate());
    }
    return Real.sum(terms);
  }

  @Override
  public Real logDensity(List<Real> u) {
    return base.logDensity(reflect(u));
  }

  @Override
  public CopulaFormula margin(List<Integer> variables) {
    Set<Integer> kept = new HashSet<>(Variables.first(variables.size()));
    kept.removeIf(i -> !flipped.contains(variables.get(i)));
    return of(Variables.margin(base, variables), kept);
  }

  @Override
  public Real conditional(List<Real> given, Real v) {
    int k = given.size();
    return reflect(k, base.conditional(reflect(given), reflect(k, v)));
  }

  @Override
  public Real conditionalQuantile(List<Real> given, Real p) {
    int k = given.size();
    return reflect(k, base.conditionalQuantile(reflect(given), reflect(k, p)));
  }

  @Override
  public Optional<CopulaFormula> reflected(Set<Integer> variables) {
    return Optional.of(of(base, Sets.symmetricDifference(flipped, variables)));
  }

  @Override
  public Optional<List<Real>> draw(Noise noise, int dimension) {
    return base.draw(noise, dimension).map(this::reflect);
  }

  @Override
  public Optional<Validity> validity(int dimension) {
    return Optional.of(Validity.proved("reflecting variables of a copula gives a copula"));
  }

  @Override
  public OptionalDouble singularMass(int dimension) {
    return base.singularMass(dimension);
  }

  @Override
  public OptionalDouble closedForm(Measure measure) {
    if (flipped.contains(0) != flipped.contains(1)) {
      boolean isConcordance = measure == Measure.KENDALL_TAU || measure == Measure.SPEARMAN_RHO;
      double tau = base.closedForm(Measure.KENDALL_TAU).orElse(0);
      if (Math.abs(tau) == 1 && base.singularMass(dimension()).orElse(0) == 1) {
        // One Frechet bound turns into the other.
        return switch (measure) {
          case KENDALL_TAU, SPEARMAN_RHO, WEAK_LOWER_TAIL, WEAK_UPPER_TAIL ->
              OptionalDouble.of(-tau);
          case LOWER_TAIL, UPPER_TAIL -> OptionalDouble.of(Math.max(0, -tau));
          default -> OptionalDouble.empty();
        };
      }
      return isConcordance
          ? base.closedForm(measure).stream().map(value -> 0 - value).findFirst()
          : OptionalDouble.empty();
    }
    return base.closedForm(flipped.contains(0) ? opposite(measure) : measure);
  }

  private static Measure opposite(Measure measure) {
    return switch (measure) {
      case LOWER_TAIL -> Measure.UPPER_TAIL;
      case UPPER_TAIL -> Measure.LOWER_TAIL;
      case WEAK_LOWER_TAIL -> Measure.WEAK_UPPER_TAIL;
      case WEAK_UPPER_TAIL -> Measure.WEAK_LOWER_TAIL;
      case KENDALL_TAU, SPEARMAN_RHO -> measure;
    };
  }

  /** Returns the first coordinates of a point, with the reflected ones replaced by 1 - u. */
  public List<Real> reflect(List<Real> u) {
    return IntStream.range(0, u.size()).mapToObj(i -> reflect(i, u.get(i))).toList();
  }

  private Real reflect(int variable, Real u) {
    return flipped.contains(variable) ? Anchored.reflect(u) : u;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Reflected that
        && base.equals(that.base)
        && flipped.equals(that.flipped);
  }

  @Override
  public int hashCode() {
    return 31 * base.hashCode() + flipped.hashCode();
  }
}

package org.copula4j.engine.model;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.copula4j.api.CopulaException;
import org.copula4j.api.Measure;
import org.copula4j.api.Validity;
import org.copula4j.engine.numerics.formula.Recorder;
import org.copula4j.spi.ClosedFamilyMember;
import org.copula4j.spi.CopulaFormula;
import org.copula4j.spi.Generator;
import org.copula4j.spi.Noise;
import org.copula4j.spi.Pickands;
import org.copula4j.spi.Real;

/** The copula psi(phi(u1) + ... + phi(ud)) of a generator. */
public record ArchimedeanFormula(InverseGenerator psi, int dimension) implements CopulaFormula {
  /** How many slopes share one logarithm; more would overflow too often. */
  private static final int FACTORS_PER_LOGARITHM = 5;

  /** Up to here the series are too short for sharing them to matter. */
  private static final int FEW_VARIABLES = 4;

  /** The terms of all series in 150 variables; a stated psi can afford twice the variables. */
  private static final double MOST_TERMS = 150 * 150 * 50;

  public Generator generator() {
    return psi.generator();
  }

  @Override
  public Real cdf(List<Real> u) {
    return psi.at(level(u));
  }

  @Override
  public Real partial(List<Real> u, List<Integer> axes) {
    Real partial = psi.derivative(level(u), axes.size());
    for (int axis : axes) {
      partial = partial.times(steepness(u.get(axis)));
    }
    return partial;
  }

  @Override
  public Real logDensity(List<Real> u) {
    return fastLogDensity(u).orElseGet(() -> logDensityFromPsi(u));
  }

  /** Returns the logarithm of a product of positive factors, taking few logarithms. */
  public static Real logOfProduct(List<Real> factors) {
    return Real.sum(products(factors).stream().map(Real::log).toList());
  }

  private static List<Real> products(List<Real> factors) {
    return Lists.partition(factors, FACTORS_PER_LOGARITHM).stream()
        .map(group -> group.stream().reduce(Real::times).orElseThrow())
        .toList();
  }

  private Real logDensityFromPsi(List<Real> u) {
    List<Real> products = products(u.stream().map(this::steepness).toList());
    List<Real> logs =
        new ArrayList<>(List.of(psi.logDerivative(level(u), u.size(), products.get(0))));
    products.subList(1, products.size()).forEach(product -> logs.add(product.log()));
    return Real.sum(logs);
  }

  @Override
  public Real conditional(List<Real> given, Real v) {
    int order = given.size();
    // A running sum, so that the steps of a Rosenblatt transform share their work.
    Real before = given.stream().map(generator()::phi).reduce(Real::plus).orElseThrow();
    Real after = before.plus(generator().phi(v));
    Real one = v.constant(1);
    if (order == 1) {
      return psi.derivative(after, 1).times(steepness(given.get(0)));
    }
    return psi.logDerivative(after, order, one).minus(psi.logDerivative(before, order, one)).exp();
  }

  @Override
  public Real conditionalQuantile(List<Real> given, Real p) {
    Optional<Real> stated =
        given.size() == 1 ? generator().conditionalQuantile(given.get(0), p) : Optional.empty();
    return stated.orElseGet(() -> CopulaFormula.super.conditionalQuantile(given, p));
  }

  /** Refuses at once what would take minutes to record: a long series of psi in every equation. */
  @Override
  public List<Real> conditionalQuantiles(List<Real> given, List<Real> p) {
    double terms =
        IntStream.range(given.size(), given.size() + p.size())
            .mapToDouble(k -> (double) k * k)
            .sum();
    if (terms > MOST_TERMS && generator().logDerivative(p.get(0), 3).isEmpty()) {
      boolean isSearched =
          Recorder.compile(1, t -> List.of(generator().psi(t.get(0)))).solvesEquations();
      if (isSearched || terms > 8 * MOST_TERMS) {
        throw new CopulaException(
            "inverting the conditional distributions of "
                + p.size()
                + " variables takes too many terms of the series of psi; use at most "
                + (isSearched ? 150 : 300)
                + " variables, or state the derivatives of psi in a plugin");
      }
    }
    return CopulaFormula.super.conditionalQuantiles(given, p);
  }

  /** One series at each running sum serves the two conditionals that meet there. */
  @Override
  public List<Real> conditionals(List<Real> u) {
    Real before = generator().phi(u.get(0));
    if (u.size() <= FEW_VARIABLES || generator().logDerivative(before, 3).isPresent()) {
      return CopulaFormula.super.conditionals(u);
    }
    List<Real> p = new ArrayList<>(List.of(u.get(0)));
    List<Real> earlier = psi.series(before, before, 1);
    for (int k = 1; k < u.size(); k++) {
      Real after = before.plus(generator().phi(u.get(k)));
      List<Real> later = psi.series(after, after, k + 1);
      p.add(later.get(k).over(earlier.get(k)).times(before.over(after).pow(k)));
      before = after;
      earlier = later;
    }
    return p;
  }

  @Override
  public CopulaFormula margin(List<Integer> variables) {
    return new ArchimedeanFormula(psi, variables.size());
  }

  private Real level(List<Real> u) {
    return Real.sum(u.stream().map(generator()::phi).toList());
  }

  private Real steepness(Real u) {
    return u.derivative(generator()::phi).negate();
  }

  @Override
  public Optional<Real> fastLogDensity(List<Real> u) {
    return generator().fastLogDensity(u);
  }

  @Override
  public Optional<Validity> validity(int d) {
    return generator().validity(d);
  }

  @Override
  public OptionalDouble closedForm(Measure measure) {
    return generator().closedForm(measure);
  }

  @Override
  public OptionalDouble singularMass(int d) {
    return generator().isCompletelyMonotone() ? OptionalDouble.of(0) : generator().singularMass(d);
  }

  @Override
  public Optional<List<Real>> draw(Noise noise, int d) {
    return generator().draw(noise, d);
  }

  @Override
  public Optional<ClosedFamilyMember> closedFamily() {
    return generator().closedFamily();
  }

  @Override
  public Optional<Pickands> asPickands() {
    return generator().asPickands();
  }
}

package org.copula4j.engine.model.transform.copula;

import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.copula4j.api.CopulaException;
import org.copula4j.api.Validity;
import org.copula4j.engine.model.Variables;
import org.copula4j.spi.Coefficient;
import org.copula4j.spi.CopulaFormula;
import org.copula4j.spi.Noise;
import org.copula4j.spi.Pickands;
import org.copula4j.spi.Real;

/** The copula C1(u^(1 - a)) C2(u^a): the law of the larger of V^(1 / (1 - a)) and W^(1 / a). */
record Khoudraji(CopulaFormula first, CopulaFormula second, List<Coefficient> shares)
    implements CopulaFormula {
  /** The product rule has a term for each subset of the variables that both operands take. */
  private static final int MOST_SHARED_VARIABLES = 12;

  /** One operand, on the variables whose exponent in it is not 0. */
  private record Factor(CopulaFormula copula, List<Integer> variables, List<Real> exponents) {
    Real partial(List<Real> u, List<Integer> axes) {
      List<Real> powers =
          IntStream.range(0, u.size()).mapToObj(j -> u.get(j).pow(exponents.get(j))).toList();
      Real partial = Variables.marginalPartial(copula, variables, powers, axes);
      for (int j : axes) {
        partial = partial.times(powers.get(j).over(u.get(j)).times(exponents.get(j)));
      }
      return partial;
    }

    /** Returns this operand's part of the stable tail dependence function of a pair. */
    Real stableTail(Real x, Real y) {
      List<Real> scaled = List.of(x.times(exponents.get(0)), y.times(exponents.get(1)));
      return variables.size() < 2
          ? Real.sum(scaled)
          : copula.asPickands().orElseThrow().stableTail(scaled.get(0), scaled.get(1));
    }
  }

  private List<Factor> factors(Real any) {
    List<Real> a = shares.stream().map(share -> share.in(any)).toList();
    return List.of(
        new Factor(first, takenByFirst(), a.stream().map(Real::complement).toList()),
        new Factor(second, takenBySecond(), a));
  }

  private List<Integer> takenByFirst() {
    return Variables.first(dimension()).stream().filter(j -> shares.get(j).isBelow(1)).toList();
  }

  private List<Integer> takenBySecond() {
    return Variables.first(dimension()).stream().filter(j -> shares.get(j).isAbove(0)).toList();
  }

  @Override
  public int dimension() {
    return shares.size();
  }

  @Override
  public Real cdf(List<Real> u) {
    return partial(u, List.of());
  }

  @Override
  public Real partial(List<Real> u, List<Integer> axes) {
    List<Integer> shared =
        axes.stream().filter(j -> shares.get(j).isAbove(0) && shares.get(j).isBelow(1)).toList();
    if (shared.size() > MOST_SHARED_VARIABLES) {
      throw new CopulaException(
          "the density and conditionals of khoudraji are limited to "
              + MOST_SHARED_VARIABLES
              + " variables with 0 < a < 1, as they have a term for each subset of them, but this one needs "
              + shared.size()
              + "; its cdf and samples are available");
    }
    List<Factor> factors = factors(u.get(0));
    List<Real> terms = new ArrayList<>();
    for (Set<Integer> subset : Sets.powerSet(new LinkedHashSet<>(shared))) {
      Map<Boolean, List<Integer>> byFirst =
          axes.stream()
              .collect(
                  Collectors.partitioningBy(j -> subset.contains(j) || !shares.get(j).isAbove(0)));
      terms.add(
          factors
              .get(0)
              .partial(u, byFirst.getOrDefault(true, List.of()))
              .times(factors.get(1).partial(u, byFirst.getOrDefault(false, List.of()))));
    }
    return Real.sum(terms);
  }

  @Override
  public CopulaFormula margin(List<Integer> variables) {
    return new Khoudraji(
        Variables.margin(first, variables),
        Variables.margin(second, variables),
        Variables.pick(shares, variables));
  }

  @Override
  public Optional<List<Real>> draw(Noise noise, int dimension) {
    return first
        .draw(noise, dimension)
        .flatMap(
            v ->
                second
                    .draw(noise, dimension)
                    .map(
                        w ->
                            IntStream.range(0, dimension)
                                .mapToObj(j -> larger(v.get(j), w.get(j), shares.get(j)))
                                .toList()));
  }

  /** By logarithms, since the smaller of the two powers often underflows. */
  private static Real larger(Real v, Real w, Coefficient share) {
    if (share.is(0) || share.is(1)) {
      return share.is(0) ? v : w;
    }
    Real a = share.in(v);
    return v.log().over(a.complement()).max(w.log().over(a)).exp();
  }

  @Override
  public Optional<Validity> validity(int dimension) {
    return Optional.of(
        Validity.proved(
            "the componentwise maximum of powers of two independent rows has this copula (Khoudraji; Liebscher)"));
  }

  @Override
  public OptionalDouble singularMass(int dimension) {
    return isSmooth(first, takenByFirst()) && isSmooth(second, takenBySecond())
        ? OptionalDouble.of(0)
        : OptionalDouble.empty();
  }

  private static boolean isSmooth(CopulaFormula operand, List<Integer> variables) {
    return variables.size() < 2 || operand.singularMass(operand.dimension()).orElse(1) == 0;
  }

  @Override
  public Optional<Pickands> asPickands() {
    if (dimension() > 2) {
      return margin(Variables.first(2)).asPickands();
    }
    return first.asPickands().isEmpty() || second.asPickands().isEmpty()
        ? Optional.empty()
        : Optional.of(
            t ->
                Real.sum(
                    factors(t).stream()
                        .map(factor -> factor.stableTail(t.complement(), t))
                        .toList()));
  }
}

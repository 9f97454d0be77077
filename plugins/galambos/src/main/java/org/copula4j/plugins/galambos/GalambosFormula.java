package org.copula4j.plugins.galambos;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.copula4j.api.CopulaException;
import org.copula4j.api.Validity;
import org.copula4j.plugins.support.IndependentPair;
import org.copula4j.spi.Coefficient;
import org.copula4j.spi.CopulaFormula;
import org.copula4j.spi.Noise;
import org.copula4j.spi.Pickands;
import org.copula4j.spi.Real;

/** Galambos's copula of three or more variables. A subset of them is a mask of bits. */
record GalambosFormula(Coefficient delta, int dimension) implements CopulaFormula {
  private static final int MOST_IN_A_CDF = 14;
  private static final int MOST_IN_A_DERIVATIVE = 10;

  static CopulaFormula of(Coefficient delta, int dimension) {
    if (dimension > 2) {
      return new GalambosFormula(delta, dimension);
    }
    return delta.is(0) ? new IndependentPair() : new GalambosPair(delta);
  }

  @Override
  public Real cdf(List<Real> u) {
    return partial(u, List.of());
  }

  @Override
  public Real partial(List<Real> u, List<Integer> axes) {
    if (delta.is(0)) {
      return IntStream.range(0, dimension)
          .filter(j -> !axes.contains(j))
          .mapToObj(u::get)
          .reduce(u.get(0).constant(1), Real::times);
    }
    int most = axes.isEmpty() ? MOST_IN_A_CDF : MOST_IN_A_DERIVATIVE;
    if (dimension > most) {
      throw new CopulaException(
          (axes.isEmpty()
                  ? "the cdf of galambos is"
                  : "the density and conditionals of galambos are")
              + " limited to "
              + most
              + " variables, as there is a term for each subset of them, but here are "
              + dimension
              + "; its samples, and the method itau, are available");
    }
    // The copula is exchangeable, so the axes may be the first variables.
    List<Real> x =
        Stream.concat(
                axes.stream(), IntStream.range(0, dimension).boxed().filter(j -> !axes.contains(j)))
            .map(j -> u.get(j).log().negate())
            .toList();
    Real[] sums = powerSums(x);
    Real[] terms = new Real[sums.length];
    Arrays.setAll(
        terms, subset -> subset == 0 ? x.get(0).constant(0) : signedTerm(sums[subset], subset));
    Real exponent =
        x.subList(0, axes.size()).stream()
            .reduce(Real.sum(Arrays.asList(terms)).negate(), Real::plus);
    return exponent.exp().times(overPartitions(derivatives(x, sums, terms, axes.size())));
  }

  /** Returns the sum of x^-delta over each subset. */
  private Real[] powerSums(List<Real> x) {
    Real[] sums = new Real[1 << dimension];
    sums[0] = x.get(0).constant(0);
    for (int subset = 1; subset < sums.length; subset++) {
      sums[subset] =
          sums[subset & (subset - 1)].plus(power(x.get(Integer.numberOfTrailingZeros(subset))));
    }
    return sums;
  }

  private Real power(Real x) {
    return x.pow(delta.in(x).negate());
  }

  private Real signedTerm(Real sum, int subset) {
    return sum.root(delta.in(sum).negate()).times(Integer.bitCount(subset) % 2 == 1 ? 1 : -1);
  }

  /** Returns the size of the derivative of l by each subset of the first variables. */
  private Real[] derivatives(List<Real> x, Real[] sums, Real[] terms, int count) {
    Real one = x.get(0).constant(1);
    Real[] sizes = new Real[1 << count];
    sizes[0] = one;
    for (int block = 1; block < sizes.length; block++) {
      int order = Integer.bitCount(block);
      List<Real> parts = new ArrayList<>();
      for (int subset = block; subset < sums.length; subset = (subset + 1) | block) {
        parts.add(terms[subset].over(sums[subset].pow(order)));
      }
      sizes[block] = Real.sum(parts).times(order % 2 == 1 ? 1 : -1);
      for (int k = 0, rest = block; rest > 0; k++, rest &= rest - 1) {
        Real variable = x.get(Integer.numberOfTrailingZeros(rest));
        sizes[block] =
            sizes[block]
                .times(power(variable).over(variable))
                .times(delta.in(one).times(k).plus(1));
      }
    }
    return sizes;
  }

  /**
   * Faa di Bruno's formula: sums, over all partitions of the variables, the product of their
   * blocks.
   */
  private static Real overPartitions(Real[] blocks) {
    Real[] totals = blocks.clone();
    for (int subset = 1; subset < blocks.length; subset++) {
      int rest = subset & (subset - 1);
      List<Real> left = new ArrayList<>();
      List<Real> right = new ArrayList<>();
      for (int others = rest; others > 0; others = (others - 1) & rest) {
        left.add(blocks[subset ^ others]);
        right.add(totals[others]);
      }
      totals[subset] = blocks[subset].plusProducts(left, right);
    }
    return totals[totals.length - 1];
  }

  @Override
  public CopulaFormula margin(List<Integer> variables) {
    return of(delta, variables.size());
  }

  @Override
  public Optional<List<Real>> draw(Noise noise, int d) {
    if (delta.is(0)) {
      return Optional.of(Stream.generate(noise::uniform).limit(d).toList());
    }
    Real seed = noise.uniform();
    ExtremalFunctions rows = new ExtremalFunctions(delta.value(), d);
    return Optional.of(
        IntStream.range(0, d)
            .mapToObj(j -> seed.call(rows.variable(j), List.of()).negate().exp())
            .toList());
  }

  @Override
  public Optional<Pickands> asPickands() {
    return of(delta, 2).asPickands();
  }

  @Override
  public Optional<Validity> validity(int d) {
    return Optional.of(Validity.proved(GalambosPair.THEOREM));
  }

  @Override
  public OptionalDouble singularMass(int d) {
    return OptionalDouble.of(0);
  }
}

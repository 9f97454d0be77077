package org.copula4j.engine.model.transform.copula;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.copula4j.api.CopulaException;
import org.copula4j.engine.model.Variables;
import org.copula4j.spi.CopulaFormula;
import org.copula4j.spi.Real;

/**
 * A function's derivatives by every subset of some variables. They come from the operands' own
 * {@link CopulaFormula#partial}, which is exact even where the cdf is a numerical integral.
 */
final class MixedPartials {
  /** The chain rule has a term for each partition of the variables. */
  private static final int MOST_VARIABLES = 10;

  /** Indexed by the subset, as a mask of bits. */
  private final List<Real> terms;

  private MixedPartials(List<Real> terms) {
    this.terms = terms;
  }

  static MixedPartials of(CopulaFormula copula, List<Real> u, List<Integer> axes) {
    if (axes.size() > MOST_VARIABLES) {
      throw new CopulaException(
          "the density and conditionals of a distortion or power mean are limited to "
              + MOST_VARIABLES
              + " variables, as they have a term for each partition of them, but this one needs "
              + axes.size());
    }
    List<Real> terms = new ArrayList<>(List.of(copula.cdf(u)));
    for (int subset = 1; subset < 1 << axes.size(); subset++) {
      List<Integer> members = BitSet.valueOf(new long[] {subset}).stream().boxed().toList();
      terms.add(copula.partial(u, Variables.pick(axes, members)));
    }
    return new MixedPartials(terms);
  }

  Real value() {
    return terms.get(0);
  }

  /** Returns the derivative by the k-th of the variables alone. */
  Real by(int k) {
    return terms.get(1 << k);
  }

  /** Returns the derivative by all the variables. */
  Real highest() {
    return terms.get(terms.size() - 1);
  }

  MixedPartials plus(MixedPartials other) {
    return new MixedPartials(
        IntStream.range(0, terms.size())
            .mapToObj(i -> terms.get(i).plus(other.terms.get(i)))
            .toList());
  }

  /** Returns the derivatives of f(this), by Faa di Bruno's formula. */
  MixedPartials map(UnaryOperator<Real> f) {
    int order = Integer.numberOfTrailingZeros(terms.size());
    List<Real> taylor = value().taylor(f, order);
    List<Real> outer = List.of();
    for (int k = order; k >= 0; k--) {
      // The derivatives of the k-th derivative of f at this; its first k variables are never used.
      double factorial = IntStream.rangeClosed(1, k).reduce(1, (a, b) -> a * b);
      Real[] next = new Real[terms.size()];
      next[0] = taylor.get(k).times(factorial);
      for (int subset = 1 << k; subset < terms.size(); subset += 1 << k) {
        next[subset] = productRule(outer, subset);
      }
      outer = Arrays.asList(next);
    }
    return new MixedPartials(outer);
  }

  /** Takes the subset's first variable by the chain rule, and shares out the rest. */
  private Real productRule(List<Real> slope, int subset) {
    int rest = subset & (subset - 1);
    List<Real> left = new ArrayList<>();
    List<Real> right = new ArrayList<>();
    for (int part = rest; part > 0; part = (part - 1) & rest) {
      left.add(slope.get(part));
      right.add(terms.get(subset ^ part));
    }
    return slope.get(0).times(terms.get(subset)).plusProducts(left, right);
  }
}

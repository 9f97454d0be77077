package org.copula4j.engine.model.nesting;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.copula4j.spi.Real;

/**
 * A mixed derivative of F(t), for any F, as a weighted sum of the terms f_k = (-t)^k F^(k)(t) / k!.
 * For a valid tree no weight is negative, so nothing cancels, and the f_k of an inverse generator
 * are probabilities, so they stay in range.
 *
 * @param lowest the order k of the first weight
 * @param values the weights from there on
 */
record Weights(int lowest, List<Real> values) {
  int highest() {
    return lowest + values.size() - 1;
  }

  /** Returns the weighted sum of a series that starts at order 0. */
  Real applyTo(List<Real> series) {
    return dot(values, series.subList(lowest, highest() + 1));
  }

  /** Returns the weights after a change of each, which is given with its order. */
  Weights map(BiFunction<Integer, Real, Real> change) {
    return new Weights(
        lowest,
        IntStream.range(0, values.size())
            .mapToObj(i -> change.apply(lowest + i, values.get(i)))
            .toList());
  }

  /** Returns the product of the two as polynomials. */
  Weights times(Weights other) {
    int size = values.size() + other.values.size() - 1;
    return new Weights(lowest + other.lowest, product(values, other.values, size));
  }

  /**
   * Returns the weights for F, given these for F after a substitution G(h) = h H(h): weight k is
   * this sum applied to G^k (Faà di Bruno). With the powers taken in baby steps and giant steps,
   * order m costs m^2.5 products and not m^3.
   *
   * @param quotient the first {@link #highest} terms of H
   */
  Weights through(List<Real> quotient) {
    int order = highest();
    int stride = (int) Math.max(1, Math.round(Math.sqrt(order / 3.0)));
    List<List<Real>> powers = new ArrayList<>(List.of(quotient));
    for (int r = 2; r <= stride; r++) {
      powers.add(product(powers.get(r - 2), quotient, order - r + 1));
    }
    List<Real> rest = new ArrayList<>(Collections.nCopies(lowest, values.get(0).constant(0)));
    rest.addAll(values);
    List<Real> result = new ArrayList<>();
    while (rest.size() > 1) {
      for (int r = 1; r <= stride && r < rest.size(); r++) {
        result.add(shiftedDot(rest, r, powers.get(r - 1)));
      }
      List<Real> next = new ArrayList<>();
      for (int shift = stride; shift < rest.size(); shift++) {
        next.add(shiftedDot(rest, shift, powers.get(stride - 1)));
      }
      rest = next;
    }
    return new Weights(1, result);
  }

  private static Real shiftedDot(List<Real> weights, int shift, List<Real> series) {
    return dot(weights.subList(shift, weights.size()), series.subList(0, weights.size() - shift));
  }

  private static List<Real> product(List<Real> a, List<Real> b, int size) {
    List<Real> product = new ArrayList<>();
    for (int k = 0; k < size; k++) {
      int from = Math.max(0, k - b.size() + 1);
      int to = Math.min(k, a.size() - 1);
      product.add(dot(a.subList(from, to + 1), Lists.reverse(b.subList(k - to, k - from + 1))));
    }
    return product;
  }

  private static Real dot(List<Real> a, List<Real> b) {
    return a.get(0).constant(0).plusProducts(a, b);
  }
}

package org.copula4j.spi;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** List handling for the defaults of {@link CopulaFormula}. */
final class Points {
  private Points() {}

  static List<Real> with(List<Real> point, int axis, Real value) {
    List<Real> changed = new ArrayList<>(point);
    changed.set(axis, value);
    return changed;
  }

  static List<Integer> first(int count) {
    return IntStream.range(0, count).boxed().toList();
  }

  static CopulaFormula leading(CopulaFormula copula, int count) {
    return count == copula.dimension() ? copula : copula.margin(first(count));
  }
}

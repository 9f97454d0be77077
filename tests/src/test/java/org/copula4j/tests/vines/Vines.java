package org.copula4j.tests.vines;

import java.util.List;
import org.copula4j.engine.Copulas;
import org.copula4j.engine.fit.Fit;
import org.copula4j.engine.vine.Vine;

/** Vines whose truth is known, for the tests of this package. */
final class Vines {
  static final Copulas COPULAS = Copulas.load();

  /** A vine of Gaussian pairs, which is the copula {@link #MATRIX}. */
  static final String GAUSSIAN =
      "vine(tree(pair(3,1,gaussian(0.7)), pair(3,2,gaussian(-0.5)), pair(2,4,gaussian(0.6))),"
          + " tree(pair(1,2,gaussian(0.3))))";

  static final double R12 = 0.3 * Math.sqrt(0.51 * 0.75) - 0.35;

  static final String MATRIX =
      "gaussian([[1,%s,0.7,%s],[%1$s,1,-0.5,0.6],[0.7,-0.5,1,-0.3],[%2$s,0.6,-0.3,1]])"
          .formatted(R12, 0.6 * R12);

  static final String MIXED =
      "vine(tree(pair(1,2,gumbel(2.5)), pair(2,3,clayton(2)), pair(2,4,flip(joe(2.5),[1]))),"
          + " tree(pair(1,3,frank(-3))))";

  private Vines() {}

  static Vine trees(Fit fit) {
    return Vine.of(fit.copula()).orElseThrow();
  }

  /** Returns the dependent pairs of a tree, each as its variables from 1 in rising order. */
  static List<String> pairsOf(Vine vine, int tree) {
    return vine.pairs().stream()
        .filter(pair -> pair.tree() == tree && pair.copula().isPresent())
        .map(
            pair ->
                (Math.min(pair.first(), pair.second()) + 1)
                    + ","
                    + (Math.max(pair.first(), pair.second()) + 1))
        .toList();
  }
}

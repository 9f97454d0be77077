package org.copula4j.engine.fit.vine;

import com.google.common.primitives.Ints;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.copula4j.api.CopulaException;
import org.copula4j.engine.model.Model;
import org.copula4j.engine.model.vine.Columns;
import org.copula4j.engine.model.vine.LevelCode;
import org.copula4j.engine.model.vine.VinePair;
import org.copula4j.engine.numerics.formula.Guard;
import org.copula4j.engine.numerics.formula.Tolerance;
import org.copula4j.engine.numerics.linear.Matrices;

/**
 * Conditions each variable of an edge on the other. Both ends of a stretch are carried on, given
 * the other's whole stretch (Panagiotelis, Czado and Joe). A row that lacks either variable lacks
 * both results.
 */
final class Conditioning {
  /**
   * A stretch counts as its middle if its width is below this share of that's distance to the
   * boundary.
   */
  private static final double SHORT = 0.05;

  private static final Tolerance CDF = Tolerance.relative(1e-10);

  private Conditioning() {}

  static List<Stretches> of(Optional<Model> pair, PairRows rows) {
    if (rows.arePoints() && pair.isPresent()) {
      double[][] both =
          VinePair.forSearch(pair.get())
              .run(
                  new VinePair.Step(0, false, true, true, false),
                  rows.side(0).lower,
                  rows.side(1).lower);
      return IntStream.of(VinePair.OWN, VinePair.PARTNER)
          .mapToObj(result -> defined(pair.get(), both[result]))
          .map(cdf -> new Stretches(cdf, cdf))
          .toList();
    }
    return List.of(given(pair, rows, 0), given(pair, rows, 1));
  }

  private static Stretches given(Optional<Model> pair, PairRows rows, int side) {
    Stretches own = rows.side(side);
    if (pair.isEmpty() && !rows.side(1 - side).hasGaps()) {
      return own;
    }
    double[] lower =
        pair.map(model -> end(model, side, own.lower, rows.side(1 - side)))
            .orElseGet(own.lower::clone);
    double[] upper =
        own.arePoints()
            ? lower.clone()
            : pair.map(model -> end(model, side, own.upper, rows.side(1 - side)))
                .orElseGet(own.upper::clone);
    for (int row = 0; row < lower.length; row++) {
      // Rounding can turn a stretch that has all but closed.
      upper[row] = rows.isMissing(row) ? LevelCode.ONE : Math.max(lower[row], upper[row]);
      lower[row] = rows.isMissing(row) ? LevelCode.ZERO : lower[row];
    }
    return new Stretches(lower, upper);
  }

  private static double[] end(Model pair, int side, double[] own, Stretches partner) {
    double[] found = own.clone();
    Map<Boolean, List<Integer>> byWidth =
        IntStream.range(0, own.length)
            .filter(row -> Double.isFinite(own[row]) && !partner.isMissing(row))
            .boxed()
            .collect(Collectors.partitioningBy(row -> isWide(partner, row)));
    byWidth.forEach(
        (wide, list) -> {
          int[] rows = Ints.toArray(list);
          double[] at = Matrices.pick(own, rows);
          double[] cdf =
              wide
                  ? differenced(pair, side, LevelCode.inside(at), partner.pick(rows))
                  : VinePair.forSearch(pair)
                      .run(
                          new VinePair.Step(side, false, true, false, false),
                          at,
                          partner.pick(rows).middles().lower)[VinePair.OWN];
          for (int i = 0; i < rows.length; i++) {
            found[rows[i]] = cdf[i];
          }
        });
    return defined(pair, found);
  }

  private static boolean isWide(Stretches partner, int row) {
    double middle = LevelCode.value(partner.lower[row]) + partner.width(row) / 2;
    return partner.width(row) > Math.max(1e-6, SHORT * Math.min(middle, 1 - middle));
  }

  private static double[] differenced(Model pair, int side, double[] own, Stretches partner) {
    Guard cdf =
        Guard.of(pair.compile(Conditioning.class, 2, (formula, u) -> List.of(formula.cdf(u))), CDF);
    double[][] corners = new double[2][];
    for (int end = 0; end < 2; end++) {
      double[] codes = partner.end(end);
      int[] inner =
          IntStream.range(0, own.length).filter(row -> Double.isFinite(codes[row])).toArray();
      double[] x = Matrices.pick(own, inner);
      double[] y = LevelCode.inside(Matrices.pick(codes, inner));
      double[] values = (side == 0 ? cdf.evaluate(x, y) : cdf.evaluate(y, x))[0];
      corners[end] = end == 0 ? new double[own.length] : own.clone();
      for (int i = 0; i < inner.length; i++) {
        corners[end][inner[i]] = values[i];
      }
    }
    // A difference has no digits below this, and an inner end must stay inside.
    double least = 1e-13;
    return IntStream.range(0, own.length)
        .mapToDouble(row -> (corners[1][row] - corners[0][row]) / partner.width(row))
        .map(share -> LevelCode.of(Math.max(least, Math.min(1 - least, share))))
        .toArray();
  }

  private static double[] defined(Model pair, double[] cdf) {
    if (!Columns.allWithin(cdf, LevelCode.ZERO, LevelCode.ONE)) {
      throw new CopulaException(
          "a conditional cdf of " + pair + " is undefined at a row of the data");
    }
    return cdf;
  }
}

package org.copula4j.engine.fit.advice;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.copula4j.api.Copula;
import org.copula4j.engine.data.PseudoObservations;
import org.copula4j.engine.data.ValueKind;
import org.copula4j.engine.fit.Fit;
import org.copula4j.engine.model.Model;

/** Finds a model that fits about as well as the best, and says something else about extremes. */
public final class TailRivals {
  /** A lead in AIC up to this is no evidence against the other model. */
  private static final double CLOSE = 2;

  private static final int ONE_IN = 1000;
  private static final double LEAST_RATIO = 3;
  private static final double LEAST_GAP = 0.25;
  private static final double COMMON = 0.02;
  private static final int MOST_PAIRS = 8;

  private TailRivals() {}

  /** A joint extreme of a pair. */
  private enum Corner {
    LOWER(false, false, "both low"),
    UPPER(true, true, "both high"),
    LOW_HIGH(false, true, "the first low, the second high"),
    HIGH_LOW(true, false, "the first high, the second low");

    final boolean firstHigh;
    final boolean secondHigh;
    final String words;

    Corner(boolean firstHigh, boolean secondHigh, String words) {
      this.firstHigh = firstHigh;
      this.secondHigh = secondHigh;
      this.words = words;
    }

    /** Returns the chance that the second variable is extreme, given that the first is. */
    double chance(Copula pair) {
      double tail = 1.0 / ONE_IN;
      double u = firstHigh ? 1 - tail : tail;
      double v = secondHigh ? 1 - tail : tail;
      double below = pair.cdf(u, v);
      double mass =
          firstHigh && secondHigh
              ? 1 - u - v + below
              : firstHigh || secondHigh ? tail - below : below;
      return Math.max(0, mass / tail);
    }
  }

  /** Returns a warning about the closest such rival, among fits that are sorted by AIC. */
  public static Optional<String> warning(List<Fit> fits) {
    Fit best = fits.get(0);
    return fits.stream()
        .skip(1)
        .takeWhile(rival -> rival.aic() - best.aic() <= CLOSE)
        // A model with more parameters is often this close merely because it can mimic the best.
        .filter(rival -> rival.freeParameters() <= best.freeParameters())
        .flatMap(rival -> disagreement(best, rival).stream())
        .findFirst();
  }

  private static Optional<String> disagreement(Fit best, Fit rival) {
    PseudoObservations data = best.data();
    for (int j = 1; j < Math.min(data.dimension(), MOST_PAIRS + 1); j++) {
      Copula one = best.copula().margin(j - 1, j);
      Copula other = rival.copula().margin(j - 1, j);
      for (Corner corner : Corner.values()) {
        double a = corner.chance(one);
        double b = corner.chance(other);
        if (Math.abs(a - b) >= LEAST_GAP
            && Math.max(a, b) >= LEAST_RATIO * Math.min(a, b)
            && !endsInAtom(data, j - 1, corner.firstHigh)
            && !endsInAtom(data, j, corner.secondHigh)) {
          return Optional.of(
              String.format(
                  Locale.ROOT,
                  "%s trails %s by only %.1f in AIC, and they disagree about the tails: a 1-in-%d"
                      + " extreme of '%s' comes with one of '%s' (%s) in %.0f%% of cases under the"
                      + " former and %.0f%% under the latter; work out joint extremes under both",
                  Model.abbreviate(rival.estimator()),
                  Model.abbreviate(best.estimator()),
                  rival.aic() - best.aic(),
                  ONE_IN,
                  data.names().get(j - 1),
                  data.names().get(j),
                  corner.words,
                  100 * b,
                  100 * a));
        }
      }
    }
    return Optional.empty();
  }

  /** A column that ends in a common value, as rainfall does in 0, has no extremes on that side. */
  private static boolean endsInAtom(PseudoObservations data, int column, boolean high) {
    return IntStream.range(0, data.size())
        .filter(row -> data.kind(row, column) == ValueKind.TIED)
        .filter(row -> data.upper(row, column) - data.lower(row, column) > COMMON)
        .anyMatch(row -> high ? data.upper(row, column) == 1 : data.lower(row, column) == 0);
  }
}

package org.copula4j.engine.numerics.interpolation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.copula4j.api.CopulaException;
import org.copula4j.api.Estimate;
import org.copula4j.engine.numerics.formula.Budget;

/** Finds the range of a curve, and halves its intervals until a polynomial inverts each. */
final class Tabulation {
  private static final int MOST_PIECES = 4000;

  /** The error that will do while looking for the range. */
  private static final double ROUGH = 1e-2;

  /** How far the table may go beyond its reach. */
  private static final double OVERSHOOT = 2;

  private final Curve curve;
  private final Budget budget = Curve.budget();
  private final TreeMap<Double, Double> depths = new TreeMap<>();
  private final Map<Double, Estimate> known = new HashMap<>();
  final List<Span> spans = new ArrayList<>();

  /** The piece that gives z from w between two points of the curve. */
  record Span(double firstZ, double firstW, double lastZ, double lastW, Piece piece) {}

  Tabulation(Curve curve) {
    this.curve = curve;
    double from = edge(-1, curve.lowest());
    double to = Math.max(from, edge(1, curve.highest()));
    // Tails are smooth on a scale that grows with the distance.
    for (double knot : List.copyOf(depths.subMap(from, false, to, false).keySet())) {
      boolean isPowerOfTwo = Math.abs(knot) == Math.scalb(1.0, Math.getExponent(knot));
      if (knot == 0 || (isPowerOfTwo && Math.abs(knot) >= 2)) {
        cover(from, knot);
        from = knot;
      }
    }
    cover(from, to);
  }

  /** Returns a z just beyond the reach on one side, or the end of the curve. */
  private double edge(int side, double end) {
    double inner = 0;
    double outer = 0;
    for (double step = 2; excess(outer, side) < 0; step *= 2) {
      if (outer == end) {
        return end;
      }
      inner = outer;
      outer = side * Math.min(step, Math.abs(end));
    }
    double otherEnd = side < 0 ? curve.highest() : curve.lowest();
    for (double step = 2; excess(inner, side) >= 0; step *= 2) {
      if (inner == otherEnd) {
        return otherEnd;
      }
      outer = inner;
      inner = -side * Math.min(step, Math.abs(otherEnd));
    }
    while (excess(outer, side) > OVERSHOOT && !isNarrow(inner, outer)) {
      double middle = (inner + outer) / 2;
      if (excess(middle, side) < 0) {
        inner = middle;
      } else {
        outer = middle;
      }
    }
    return outer;
  }

  private double excess(double z, int side) {
    return side * depths.computeIfAbsent(z, at -> curve.depth(at, value(at, ROUGH)))
        - curve.reach();
  }

  private boolean isNarrow(double a, double b) {
    return Math.abs(b - a) <= Math.max(curve.errorInZ(Math.min(a, b)), 64 * Math.ulp(a));
  }

  private void cover(double from, double to) {
    if (spans.size() > MOST_PIECES) {
      throw new CopulaException(
          "its distribution is too irregular for a table of " + MOST_PIECES + " pieces");
    }
    double[] z = Piece.points(from, to);
    double[] w = values(z);
    double first = w[0];
    double last = w[Piece.DEGREE];
    Piece piece = Piece.through(w, z);
    if (fits(piece, z, w)) {
      spans.add(new Span(from, first, to, last, piece));
    } else if (isNarrow(from, to)
        || last - first <= 8 * Math.min(curve.errorInW(first), curve.errorInW(last))) {
      // A jump, or a stretch on which the curve is level.
      spans.add(new Span(from, first, to, last, Piece.line(first, from, last, to)));
    } else {
      cover(from, (from + to) / 2);
      cover((from + to) / 2, to);
    }
  }

  private boolean fits(Piece piece, double[] z, double[] w) {
    for (int i = 0; i < Piece.DEGREE; i++) {
      double between = piece.at((w[i] + w[i + 1]) / 2);
      if (!(w[i] < w[i + 1] && between > z[i] && between < z[i + 1])) {
        return false;
      }
    }
    for (int i = Piece.NODES; i < z.length; i++) {
      int gap = Piece.TESTED_GAPS[i - Piece.NODES];
      double slope = (w[gap + 1] - w[gap]) / (z[gap + 1] - z[gap]);
      if (!(Math.abs(piece.at(w[i]) - z[i]) * slope <= allowance(z[i], w[i], slope))) {
        return false;
      }
    }
    return true;
  }

  /** Returns the error that w may have. */
  private double allowance(double z, double w, double slope) {
    return Math.max(curve.errorInW(w), Math.max(curve.errorInZ(z), 16 * Math.ulp(z)) * slope);
  }

  private double[] values(double[] z) {
    Optional<double[]> draft = curve.draft(z);
    if (draft.isPresent() && isSound(z, draft.get())) {
      return draft.get();
    }
    double first = value(z[0], ROUGH);
    double last = value(z[Piece.DEGREE], ROUGH);
    double error = Math.max(1e-12, curve.errorInW(Math.max(first, Math.min(0, last))) / 4);
    return Arrays.stream(z).map(at -> value(at, error)).toArray();
  }

  /** Cancellation grows toward one end of an interval, so both ends are checked. */
  private boolean isSound(double[] z, double[] w) {
    double slope = (w[Piece.DEGREE] - w[0]) / (z[Piece.DEGREE] - z[0]);
    if (!(slope >= 0) || !Arrays.stream(w).allMatch(Double::isFinite)) {
      return false;
    }
    for (int i : new int[] {0, Piece.DEGREE}) {
      double allowed = allowance(z[i], w[i], slope);
      if (!(Math.abs(value(z[i], Math.scalb(1.0, Math.getExponent(allowed))) - w[i])
          <= allowed / 8)) {
        return false;
      }
    }
    return true;
  }

  private double value(double z, double error) {
    Estimate before = known.get(z);
    if (before != null && before.error() <= error) {
      return before.value();
    }
    double w = curve.at(z, error, budget);
    known.put(z, new Estimate(w, error));
    if (Double.isNaN(w)) {
      throw new CopulaException("a formula that it needs is undefined, or loses all digits");
    }
    return w;
  }
}

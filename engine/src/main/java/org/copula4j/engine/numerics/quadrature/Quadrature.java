package org.copula4j.engine.numerics.quadrature;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.copula4j.api.Estimate;

/**
 * Many integrals over [0, 1] at once, so that the integrand runs on whole columns, which a
 * library's point-by-point rules do not allow.
 *
 * <p>Each piece between two cuts gets the tanh-sinh rule. Its nodes crowd towards the ends, where
 * copulas have their singularities and, at strong dependence, their thin layers. A piece that does
 * not converge is halved. The integrand is bounded, so a sliver at each end can be left out.
 */
public final class Quadrature {
  public static final double SLIVER = 0x1p-47;

  private static final int REACH = 3;
  private static final int LEVELS = 5;
  private static final int MOST_HALVINGS = 40;

  /** For each level, its new nodes in [0, 1] and their weights; the step is 2^-(level + 1). */
  private static final double[][] NODES = new double[LEVELS][];

  private static final double[][] WEIGHTS = new double[LEVELS][];

  static {
    for (int level = 0; level < LEVELS; level++) {
      int steps = 2 << level;
      int stride = level == 0 ? 1 : 2;
      double[] t =
          IntStream.iterate(stride - 1 - REACH * steps, i -> i <= REACH * steps, i -> i + stride)
              .mapToDouble(i -> (double) i / steps)
              .toArray();
      NODES[level] = Arrays.stream(t).map(Quadrature::node).toArray();
      WEIGHTS[level] =
          Arrays.stream(t)
              .map(s -> Math.PI * StrictMath.cosh(s) * node(s) * node(-s) / steps)
              .toArray();
    }
  }

  /** Gives, for each i, the value at x[i] of the integrand numbered lines[i]. */
  @FunctionalInterface
  public interface Integrand {
    double[] at(int[] lines, double[] x);
  }

  private static final class Piece {
    final int line;
    final double from;
    final double to;
    final int lastLevel;
    int level;
    double sum;

    Piece(int line, double from, double to, int lastLevel) {
      this.line = line;
      this.from = from;
      this.to = to;
      this.lastLevel = lastLevel;
    }
  }

  private Quadrature() {}

  /** Maps the line onto (0, 1); 3 comes within 2e-14 of the end. */
  public static double node(double t) {
    return 1 / (1 + StrictMath.exp(-Math.PI * StrictMath.sinh(t)));
  }

  /** Returns one integral; see {@link #each}. */
  public static Estimate of(UnaryOperator<double[]> f, double[] cuts, double tolerance) {
    return each((lines, x) -> f.apply(x), new double[][] {cuts}, new double[] {tolerance})[0];
  }

  /**
   * Returns the integrals. An error is the change by the last refinement, so it is far too large
   * where the integrand is smooth; it is NaN where the integrand is.
   *
   * @param cuts for each integral, the points inside (0, 1) where it may not be smooth, in any
   *     order
   * @param tolerances for each integral, the error that a piece may have
   */
  public static Estimate[] each(Integrand f, double[][] cuts, double[] tolerances) {
    double[] values = new double[cuts.length];
    double[] errors = new double[cuts.length];
    int[] halvings = new int[cuts.length];
    List<Piece> open = pieces(cuts);
    while (!open.isEmpty()) {
      double[] added = sumNewNodes(f, open);
      List<Piece> next = new ArrayList<>();
      for (int i = 0; i < added.length; i++) {
        Piece piece = open.get(i);
        int line = piece.line;
        double sum = piece.sum / 2 + added[i];
        double error = Math.abs(sum - piece.sum);
        // Two coarse sums agree by chance too often, unless little is at stake.
        int firstTrusted = piece.to - piece.from < 1e4 * tolerances[line] ? 1 : 2;
        boolean done = piece.level >= firstTrusted && !(error > tolerances[line]);
        if (!done && piece.level < piece.lastLevel) {
          piece.sum = sum;
          piece.level++;
          next.add(piece);
        } else if (!done && halvings[line]++ < MOST_HALVINGS) {
          double middle = (piece.from + piece.to) / 2;
          next.add(new Piece(line, piece.from, middle, LEVELS - 2));
          next.add(new Piece(line, middle, piece.to, LEVELS - 2));
        } else {
          values[line] += sum;
          errors[line] += error;
        }
      }
      open = next;
    }
    Estimate[] results = new Estimate[cuts.length];
    Arrays.setAll(results, line -> new Estimate(values[line], errors[line]));
    return results;
  }

  private static List<Piece> pieces(double[][] cuts) {
    List<Piece> pieces = new ArrayList<>();
    for (int line = 0; line < cuts.length; line++) {
      double[] ends = Arrays.copyOf(cuts[line], cuts[line].length + 1);
      ends[ends.length - 1] = 1;
      Arrays.sort(ends);
      double from = 0;
      for (double to : ends) {
        if (to - from > SLIVER) {
          pieces.add(new Piece(line, from, to, LEVELS - 1));
          from = to;
        }
      }
    }
    return pieces;
  }

  private static double[] sumNewNodes(Integrand f, List<Piece> pieces) {
    int count = pieces.stream().mapToInt(piece -> NODES[piece.level].length).sum();
    int[] lines = new int[count];
    double[] x = new double[count];
    int row = 0;
    for (Piece piece : pieces) {
      for (double node : NODES[piece.level]) {
        lines[row] = piece.line;
        double at = piece.from + (piece.to - piece.from) * node;
        x[row++] = Math.max(SLIVER, Math.min(1 - SLIVER, at));
      }
    }
    double[] y = f.at(lines, x);
    double[] sums = new double[pieces.size()];
    row = 0;
    for (int i = 0; i < sums.length; i++) {
      Piece piece = pieces.get(i);
      for (double weight : WEIGHTS[piece.level]) {
        // A node can round onto a cut, where the integrand need not be defined.
        boolean isOnACut = Double.isNaN(y[row]) && weight * (piece.to - piece.from) < SLIVER;
        sums[i] += isOnACut ? 0 : weight * y[row];
        row++;
      }
      sums[i] *= piece.to - piece.from;
    }
    return sums;
  }
}

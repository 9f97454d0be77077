package org.copula4j.engine.numerics.interpolation;

import java.util.List;
import org.copula4j.spi.Procedure;
import org.copula4j.spi.Real;

/**
 * The inverse of a {@link Curve} as piecewise polynomials, each tested against the curve between
 * its nodes. Beyond the table the curve itself is searched. Immutable.
 */
public final class InverseTable implements Procedure {
  private static final int GUIDE_CELLS = 1024;

  private final Curve curve;
  private final Tabulation.Span first;
  private final Tabulation.Span last;
  private final double[] pieces;

  /** The w at which each piece ends. */
  private final double[] ends;

  /** For equal cells of w, the first piece that can hold it. */
  private final int[] guide = new int[GUIDE_CELLS];

  private final double guideStart;
  private final double guideScale;

  private InverseTable(Curve curve, List<Tabulation.Span> spans) {
    this.curve = curve;
    this.first = spans.get(0);
    this.last = spans.get(spans.size() - 1);
    this.pieces = new double[spans.size() * Piece.LENGTH];
    this.ends = new double[spans.size()];
    double from = first.firstW();
    double to = last.lastW();
    for (int i = 0; i < ends.length; i++) {
      Tabulation.Span span = spans.get(i);
      span.piece().copyTo(pieces, i * Piece.LENGTH);
      ends[i] = i == 0 ? span.lastW() : Math.max(ends[i - 1], span.lastW());
      // The guide is spent on the bulk, as a tail may stretch w without bound.
      double depth = curve.depth(span.lastZ(), span.lastW());
      from = depth <= -8 ? ends[i] : from;
      to = depth >= 8 ? Math.min(to, ends[i]) : to;
    }
    this.guideStart = from;
    this.guideScale = to > from ? GUIDE_CELLS / (to - from) : 0;
    for (int cell = 0, piece = 0; cell < GUIDE_CELLS; cell++) {
      while (piece < ends.length - 1 && cell(ends[piece]) < cell) {
        piece++;
      }
      guide[cell] = piece;
    }
  }

  /**
   * Tabulates the inverse of a curve.
   *
   * @throws CopulaException if the curve is undefined somewhere, or no table of it holds
   */
  public static InverseTable of(Curve curve) {
    return new InverseTable(curve, new Tabulation(curve).spans);
  }

  /** Returns the least z at which the curve reaches w. */
  public double at(double w) {
    if (!(w >= first.firstW() && w <= last.lastW())) {
      return Double.isNaN(w) ? w : beyond(w);
    }
    int piece = guide[cell(w)];
    while (w > ends[piece]) {
      piece++;
    }
    return Piece.at(pieces, piece * Piece.LENGTH, w);
  }

  /** Returns the same in a formula. */
  public Real at(Real w) {
    return w.call(this, List.of());
  }

  /** Returns the same at the log-odds of a probability, as the table of a quantile takes it. */
  public Real atProbability(Real p) {
    return at(p.over(p.complement()).log());
  }

  @Override
  public double apply(double[] arguments) {
    return at(arguments[0]);
  }

  @Override
  public void applyToColumns(double[][] columns, double[] results, int rows) {
    double[] w = columns[0];
    for (int i = 0; i < rows; i++) {
      results[i] = at(w[i]);
    }
  }

  private int cell(double w) {
    return Math.max(0, Math.min(GUIDE_CELLS - 1, (int) ((w - guideStart) * guideScale)));
  }

  private double beyond(double w) {
    boolean above = w > last.lastW();
    double near = above ? last.lastZ() : first.firstZ();
    double end = above ? curve.highest() : curve.lowest();
    if (near == end) {
      return end;
    } else if (curve.isKnownInTails()) {
      return search(w, near, end, above ? 1 : -1);
    }
    Tabulation.Span span = above ? last : first;
    double edge = above ? span.lastW() : span.firstW();
    double inward = (above ? -1e-3 : 1e-3) * (span.lastW() - span.firstW());
    double slope = (span.piece().at(edge + inward) - span.piece().at(edge)) / inward;
    return near + (slope > 0 ? slope * (w - edge) : 0);
  }

  private double search(double w, double start, double end, int side) {
    double error = Math.min(1e-10, curve.errorInW(w));
    double near = start;
    double far = start;
    for (double step = 1; far != end && side * (curve.at(far, error) - w) < 0; step *= 2) {
      near = far;
      far = side * Math.min(side * far + step, side * end);
    }
    while (Math.abs(far - near) > Math.max(curve.errorInZ(near), 4 * Math.ulp(near))) {
      double middle = (near + far) / 2;
      if (side * (curve.at(middle, error) - w) < 0) {
        near = middle;
      } else {
        far = middle;
      }
    }
    return far;
  }
}

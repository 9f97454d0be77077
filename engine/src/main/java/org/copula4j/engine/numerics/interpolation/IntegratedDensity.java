package org.copula4j.engine.numerics.interpolation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.copula4j.api.CopulaException;
import org.copula4j.engine.numerics.formula.Budget;

/**
 * The log-odds of a distribution function, from a table of its log-density. Each tail is summed
 * from its own end, so both keep their digits.
 */
public final class IntegratedDensity implements Curve {
  private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(10);
  private static final int MOST_PIECES = 2000;

  /** A log-density below this adds nothing that a double could show. */
  private static final double NEGLIGIBLE = -60;

  private final Curve logDensity;
  private final Budget budget = Curve.budget();
  private final List<Panel> panels = new ArrayList<>();
  private final double[] starts;
  private final double[] before;
  private final double[] after;
  private final double lowest;
  private final double highest;
  private int pieces;

  private record Panel(double from, double to, Piece logDensity) {
    double mass(double a, double b) {
      double half = (b - a) / 2;
      return half * RULE.integrate(t -> StrictMath.exp(logDensity.at(a + half * (1 + t))));
    }
  }

  /**
   * Integrates between two bounds that hold all the mass.
   *
   * @param logDensity need not be monotone; its {@link Curve#errorInZ} bounds its values' error
   * @param restAtTheEnd whether what the density lacks of the mass 1 lies at the upper bound
   */
  public IntegratedDensity(Curve logDensity, double from, double to, boolean restAtTheEnd) {
    this.lowest = Math.min(-2, from);
    this.highest = Math.max(2, to);
    this.logDensity = logDensity;
    cover(from, to);
    int count = panels.size();
    this.starts = panels.stream().mapToDouble(Panel::from).toArray();
    this.before = new double[count + 1];
    this.after = new double[count + 1];
    double[] masses = panels.stream().mapToDouble(p -> p.mass(p.from, p.to)).toArray();
    if (restAtTheEnd && count > 0) {
      after[count] = Math.max(0, 1 - Arrays.stream(masses).sum());
    }
    for (int i = 0; i < count; i++) {
      before[i + 1] = before[i] + masses[i];
      after[count - 1 - i] = after[count - i] + masses[count - 1 - i];
    }
  }

  /** Returns the whole mass. */
  public double mass() {
    return after[0];
  }

  private void cover(double from, double to) {
    if (++pieces > MOST_PIECES) {
      throw new CopulaException("its density is too irregular for a table");
    }
    double[] z = Piece.points(from, to);
    double[] y = values(z);
    if (Arrays.stream(y).allMatch(value -> value == Double.NEGATIVE_INFINITY)) {
      return;
    }
    Piece piece = Piece.through(z, y);
    double top = Arrays.stream(y).max().orElseThrow();
    // The lower the density, the less its relative error matters.
    double slack = Math.min(1e-14 * StrictMath.exp(-top), Math.abs(top) / 100);
    boolean fits = true;
    for (int i = Piece.NODES; i < z.length; i++) {
      fits &= Math.abs(piece.at(z[i]) - y[i]) <= logDensity.errorInZ(z[i]) + slack;
    }
    if (fits) {
      addPanels(piece, from, to);
    } else if (to - from > 1e-9) {
      cover(from, (from + to) / 2);
      cover((from + to) / 2, to);
    }
  }

  private double[] values(double[] z) {
    double[] y = logDensity.draft(z).orElseThrow();
    for (int i : new int[] {0, Piece.DEGREE}) {
      double allowed = logDensity.errorInZ(z[i]) + Math.min(1, 1e-14 * StrictMath.exp(-y[i]));
      if (!(Math.abs(logDensity.at(z[i], 16 * allowed, budget) - y[i]) <= allowed / 4)) {
        return Arrays.stream(z)
            .map(at -> logDensity.at(at, logDensity.errorInZ(at), budget))
            .toArray();
      }
    }
    return y;
  }

  /** Cuts a piece until the quadrature rule is exact on each part. */
  private void addPanels(Piece piece, double from, double to) {
    DoubleSummaryStatistics range =
        Arrays.stream(Piece.points(from, to)).map(piece::at).summaryStatistics();
    double spread = range.getMax() - range.getMin();
    if (range.getMax() + spread / 20 < NEGLIGIBLE) {
      return;
    } else if (spread <= 1) {
      panels.add(new Panel(from, to, piece));
    } else {
      addPanels(piece, from, (from + to) / 2);
      addPanels(piece, (from + to) / 2, to);
    }
  }

  @Override
  public double at(double z, double error) {
    int found = Arrays.binarySearch(starts, z);
    int i = Math.max(0, found >= 0 ? found : -found - 2);
    Panel panel = panels.get(i);
    double cut = Math.max(panel.from, Math.min(panel.to, z));
    double below = before[i] + panel.mass(panel.from, cut);
    return StrictMath.log((below + 1e-40) / (after[i + 1] + panel.mass(cut, panel.to) + 1e-40));
  }

  @Override
  public double errorInZ(double z) {
    return 1e-12;
  }

  @Override
  public double errorInW(double w) {
    return 1e-10 + 1e-14 * StrictMath.exp(Math.min(30, Math.abs(w)));
  }

  @Override
  public double reach() {
    return 20;
  }

  @Override
  public double lowest() {
    return lowest;
  }

  @Override
  public double highest() {
    return highest;
  }
}

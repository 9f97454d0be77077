package org.copula4j.engine.fit.criteria;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.copula4j.api.CopulaException;
import org.copula4j.engine.data.PseudoObservations;
import org.copula4j.engine.data.ValueKind;
import org.copula4j.engine.fit.Method;
import org.copula4j.engine.model.boxes.Boxes;

/** How a likelihood takes tied values. Weights and missing values count alike under both. */
public enum Scoring {
  /** As points at their average ranks. */
  POINTS,
  /** As the intervals that they cover. Only this allows for censoring. */
  BOXES;

  /** Up to this share of tied pairs, tau-b and rho are within about 0.01 of the copula's. */
  private static final double TIES_THAT_INVERSION_BEARS = 0.02;

  /** Returns how a method takes data, and so by which likelihood its fits are ranked. */
  public static Scoring of(Method method, PseudoObservations data) {
    if (method == Method.MPL && data.isCensored()) {
      throw new CopulaException(
          "average ranks cannot allow for censored values; use the method interval");
    }
    return switch (method) {
      case MPL -> POINTS;
      case INTERVAL -> BOXES;
      case ITAU, IRHO, CHI2 -> ofMeasures(data);
    };
  }

  /** Returns how the methods that maximise no likelihood take data. */
  public static Scoring ofMeasures(PseudoObservations data) {
    boolean coarse =
        data.isRanked()
            && IntStream.range(0, data.dimension())
                .anyMatch(j -> data.tiedShare(j) > TIES_THAT_INVERSION_BEARS);
    return coarse || data.isCensored() ? BOXES : POINTS;
  }

  /** Returns the same observations in as few rows as this scoring makes it worth finding. */
  public PseudoObservations compact(PseudoObservations data) {
    return this == BOXES ? data.distinct() : data;
  }

  /** Returns a box for each row. */
  public Boxes boxes(PseudoObservations data) {
    double[] weights = new double[data.isWeighted() ? data.size() : 0];
    Arrays.setAll(weights, data::weight);
    if (this == POINTS && data.isComplete()) {
      return Boxes.ofPoints(data.points(), weights);
    }
    double[][] lower = new double[data.dimension()][data.size()];
    double[][] upper = new double[data.dimension()][data.size()];
    for (int j = 0; j < lower.length; j++) {
      for (int row = 0; row < data.size(); row++) {
        boolean averaged = this == POINTS && data.kind(row, j) == ValueKind.TIED;
        lower[j][row] = averaged ? data.points().get(row, j) : data.lower(row, j);
        upper[j][row] = averaged ? lower[j][row] : data.upper(row, j);
      }
    }
    return Boxes.of(lower, upper, weights);
  }
}

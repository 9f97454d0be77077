package org.copula4j.engine.backtest;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.copula4j.api.CopulaException;
import org.copula4j.api.Sample;
import org.copula4j.engine.calibration.JointEstimator;
import org.copula4j.engine.calibration.JointFit;
import org.copula4j.engine.joint.JointDistribution;
import org.copula4j.engine.margin.Margin;
import org.copula4j.engine.volatility.NextDayMargin;

/** The models of a table's days. Each is made of earlier rows alone. */
record RollingWindow(JointEstimator estimator, int window, Sample values, List<String> names) {
  /**
   * Fits the window that ends just before a row, perhaps starting from the fit to an earlier one.
   */
  JointFit fitBefore(int row, Optional<JointFit> earlier) {
    double[][] past = new double[values.dimension()][window];
    for (int j = 0; j < past.length; j++) {
      values.copyTo(j, row - window, past[j], window);
    }
    try {
      return earlier
          .map(fit -> estimator.withCopula(estimator.copula().startingFrom(fit.copula())))
          .orElse(estimator)
          .fit(Sample.ofColumns(past), names);
    } catch (CopulaException e) {
      throw new CopulaException(placeBefore(row) + e.getMessage(), e);
    }
  }

  String placeBefore(int row) {
    return "in the window of rows " + (row - window + 1) + " to " + row + ", ";
  }

  /**
   * Returns the model of the day after a row, from that of the row's own day, without a new fit.
   */
  JointDistribution after(int row, JointDistribution model) {
    List<Margin> margins = new ArrayList<>();
    for (Margin margin : model.margins()) {
      margins.add(
          margin instanceof NextDayMargin filtered
              ? filtered
                  .volatility()
                  .after(values.get(row, margins.size()))
                  .nextDay(filtered.residual())
              : margin);
    }
    return JointDistribution.of(model.copula(), margins).withNames(names);
  }
}

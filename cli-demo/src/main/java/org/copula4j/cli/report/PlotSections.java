package org.copula4j.cli.report;

import java.util.List;
import java.util.Optional;
import org.copula4j.cli.plot.AxisScale;
import org.copula4j.cli.plot.Figure;
import org.copula4j.cli.plot.PlotKind;
import org.copula4j.cli.plot.Plots;
import org.copula4j.cli.plot.Subject;
import org.copula4j.engine.fit.Fit;

/** The pictures of the data against the leading models. */
record PlotSections(Analysis analysis, long seed) {
  /** Writes the picture that stands under the verdict. */
  void writeFirstTo(Html html) {
    html.figure(
        () -> panels(0, 1, PlotKind.OVERLAY, PlotKind.TAIL),
        (analysis.all().dimension() > 2 ? "The most dependent pair" : "The data")
            + " against the best model. Normal margins spread out the tails. At its ends, the tail"
            + " concentration tends to the tail coefficients; a model that fits stays mostly inside the band."
            + (analysis.data().whyIntervals().isPresent()
                ? " Ties and censoring widen the band, and the data shows nothing of the dependence among the dots of one tied value."
                : ""));
  }

  void writeRestTo(Html html) {
    int leaders = analysis.leaders().size();
    html.element("h2 id=\"plots\"", "More plots");
    html.figure(
        () -> panels(0, leaders, PlotKind.TAIL, PlotKind.KENDALL),
        "The leading models, for the same pair. The area above Kendall's function grows with tau.");
    if (leaders > 1) {
      html.figure(
          () -> panels(1, leaders, PlotKind.OVERLAY), "The same pair against the runners-up.");
    }
    html.figure(
        () -> Plots.pairs(subject(0, 1), analysis.closeColumns(), AxisScale.NORMAL),
        "The data below the diagonal, and draws from the best model above it. Where the model fits,"
            + " each panel mirrors its opposite.");
  }

  private Figure panels(int first, int end, PlotKind... kinds) {
    return Plots.panels(
        subject(first, end), List.of(kinds), List.of(analysis.strongestPair()), AxisScale.NORMAL);
  }

  /** Returns the data with a range of the leading models. */
  private Subject subject(int first, int end) {
    return new Subject(
        analysis.leaders().subList(first, end).stream().map(Fit::copula).toList(),
        analysis.data().names(),
        Optional.of(analysis.data()),
        Subject.usualDraws(analysis.data()),
        () -> seed);
  }
}

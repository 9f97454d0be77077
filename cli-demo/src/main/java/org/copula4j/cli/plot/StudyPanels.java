package org.copula4j.cli.plot;

import java.awt.Color;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.copula4j.cli.output.ModelLabel;
import org.copula4j.cli.output.NumberText;
import org.copula4j.engine.gof.PowerCurve;
import org.copula4j.engine.gof.StatisticDensity;
import org.copula4j.engine.gof.StudyResult;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.annotations.XYLineAnnotation;
import org.jfree.chart.plot.XYPlot;

/** The panels of simulation studies. */
final class StudyPanels {
  private static final double[] LEVELS = {0.1, 0.05, 0.01};

  private StudyPanels() {}

  static JFreeChart statistic(StudyResult study) {
    StatisticDensity density = StatisticDensity.of(study);
    DoubleSummaryStatistics finite =
        Arrays.stream(study.statistics()).filter(Double::isFinite).summaryStatistics();
    double from = finite.getMin() - density.bandwidth();
    double to = finite.getMax() + density.bandwidth();
    OptionalInt df = study.degreesOfFreedom();
    if (df.isPresent()) {
      double spread = Math.sqrt(2.0 * df.getAsInt());
      from = Math.min(from, df.getAsInt() - 3 * spread);
      to = Math.max(to, df.getAsInt() + 4 * spread);
    }
    from = Math.max(0, from);
    double[] x = Grid.steps(from + (to - from) / 400, to, 400);
    double[] estimate = Arrays.stream(x).map(density::estimate).toArray();
    double[] law = df.isPresent() ? Arrays.stream(x).map(density::chiSquare).toArray() : estimate;
    double top =
        DoubleStream.concat(Arrays.stream(estimate), Arrays.stream(law)).max().orElseThrow();
    XYPlot plot =
        Style.plot(Style.axis("Statistic", from, to), Style.axis("Density", 0, 1.06 * top));
    new Polyline(x, estimate, Style.VERMILION, Style.line(2))
        .addTo(
            plot,
            "Epanechnikov estimate, bandwidth " + NumberText.significant(density.bandwidth(), 3));
    if (df.isPresent()) {
      new Polyline(x, law, Style.BLUE, Style.seriesStroke(1))
          .addTo(plot, "Chi-square density, " + df.getAsInt() + " df");
    }
    long lost = study.replicates().size() - finite.getCount();
    return Style.chart(
        plot,
        "Statistic of the " + testName(study),
        samples(study)
            + " from "
            + ModelLabel.of(study.truth())
            + (lost > 0 ? "; " + lost + " failed or infinite" : ""));
  }

  static JFreeChart power(PowerCurve curve) {
    double[] values = curve.values();
    List<Integer> order =
        IntStream.range(0, values.length)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> values[i]))
            .toList();
    double[] x = order.stream().mapToDouble(i -> values[i]).toArray();
    double span = x[x.length - 1] - x[0];
    double pad = span > 0 ? 0.03 * span : Math.max(1, Math.abs(x[0]));
    XYPlot plot =
        Style.plot(
            Style.axis(curve.name(), x[0] - pad, x[x.length - 1] + pad),
            Style.axis("Share of samples rejected", -0.02, 1.02));
    for (int k = 0; k < LEVELS.length; k++) {
      double level = LEVELS[k];
      List<StudyResult> studies = order.stream().map(curve.studies()::get).toList();
      double[] power = studies.stream().mapToDouble(s -> s.rejectionRate(level)).toArray();
      Color colour = Style.seriesColour(k);
      new Polyline(x, power, colour, Style.seriesStroke(k))
          .addTo(plot, "Level " + NumberText.significant(level, 2));
      plot.addAnnotation(new Dots(x, power, colour));
      for (int i = 0; i < x.length; i++) {
        double error = studies.get(i).rejectionStandardError(level);
        plot.addAnnotation(
            new XYLineAnnotation(
                x[i], power[i] - error, x[i], power[i] + error, Style.line(1), colour));
      }
    }
    StudyResult first = curve.studies().get(0);
    return Style.chart(
        plot,
        "Power of the " + testName(first),
        samples(first) + " at each point; bars reach one standard error each way");
  }

  private static String testName(StudyResult study) {
    return study.test().kind() + " test of " + study.test().estimator().term();
  }

  private static String samples(StudyResult study) {
    return Thinning.count(study.replicates().size())
        + " samples of "
        + Thinning.count(study.rows())
        + " rows";
  }
}

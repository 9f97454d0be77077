package org.copula4j.cli.plot;

import com.google.common.collect.Streams;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.copula4j.api.CopulaException;
import org.copula4j.cli.output.MarginLabel;
import org.copula4j.engine.margin.MarginFit;
import org.copula4j.spi.Interval;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.plot.XYPlot;

/** QQ plots: a column's quantiles against those of its margin. */
public final class QuantilePanels {
  private static final int WIDTH = 310;
  private static final int HEIGHT = 320;

  /** Positive values that span this factor get logarithmic axes. */
  private static final double WIDE = 100;

  private QuantilePanels() {}

  /** Returns a panel for each column. */
  public static Figure of(List<String> names, List<MarginFit> fits) {
    return new Figure(
        Streams.zip(names.stream(), fits.stream(), QuantilePanels::panel).toList(), WIDTH, HEIGHT);
  }

  private static JFreeChart panel(String name, MarginFit fit) {
    List<MarginFit.Quantile> points = fit.quantiles();
    if (points.isEmpty()) {
      throw new CopulaException("censoring hides the quantiles of '" + name + "'");
    }
    DoubleSummaryStatistics span =
        points.stream()
            .flatMapToDouble(point -> DoubleStream.of(point.observed(), point.fitted()))
            .summaryStatistics();
    double median = points.get(points.size() / 2).observed();
    boolean logarithmic =
        span.getMin() > 0 && span.getMax() > WIDE * span.getMin() && span.getMax() > 10 * median;
    DoubleUnaryOperator scale =
        x -> logarithmic ? StrictMath.log10(Math.max(x, Double.MIN_NORMAL)) : x;
    double room = (scale.applyAsDouble(span.getMax()) - scale.applyAsDouble(span.getMin())) / 20;
    double from = scale.applyAsDouble(span.getMin()) - room;
    double to = scale.applyAsDouble(span.getMax()) + room;
    if (!(room > 1e-290 && room < 1e290 && room > 1e-13 * Math.abs(to))) {
      throw new CopulaException(
          "the values of '" + name + "' are too large, too small or too close for an axis");
    }
    Function<ToDoubleFunction<MarginFit.Quantile>, double[]> drawn =
        field ->
            points.stream()
                .mapToDouble(field)
                .map(scale)
                .map(x -> Math.max(from, Math.min(to, x)))
                .toArray();
    double[] fitted = drawn.apply(MarginFit.Quantile::fitted);
    double[] lower = drawn.apply(MarginFit.Quantile::lower);
    double[] upper = drawn.apply(MarginFit.Quantile::upper);
    String suffix = logarithmic ? ", log10" : "";
    XYPlot plot = Style.plot(axis("Margin" + suffix, from, to), axis("Data" + suffix, from, to));
    new Band(
            fitted,
            IntStream.range(0, fitted.length)
                .mapToObj(i -> Interval.closed(lower[i], Math.max(lower[i], upper[i])))
                .toList(),
            Style.BLUE)
        .addTo(plot, "95% band");
    new Polyline(new double[] {from, to}, new double[] {from, to}, Style.BLUE, Style.line(1))
        .addTo(plot, "Agreement");
    plot.addAnnotation(
        new Dots(fitted, drawn.apply(MarginFit.Quantile::observed), Style.VERMILION));
    return Style.chart(plot, PlainText.of(name, 30), MarginLabel.outline(fit.margin()));
  }

  /** A narrow panel has room for fewer ticks. */
  private static NumberAxis axis(String label, double from, double to) {
    NumberAxis axis = Style.axis(label, from, to);
    double step = Style.roundStep((to - from) / (Math.max(-from, to) < 1000 ? 6 : 4));
    String pattern =
        step < 1e-4 || (step > 5e4 && Math.max(-from, to) < 100 * step) ? "0.###E0" : "0.######";
    axis.setTickUnit(
        new NumberTickUnit(
            step, new DecimalFormat(pattern, new DecimalFormatSymbols(Locale.ROOT))));
    return axis;
  }
}

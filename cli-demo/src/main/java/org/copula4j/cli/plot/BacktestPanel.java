package org.copula4j.cli.plot;

import com.google.common.primitives.Doubles;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.copula4j.cli.output.NumberText;
import org.copula4j.engine.backtest.BacktestResult;
import org.copula4j.engine.backtest.Breaches;
import org.jfree.chart.plot.XYPlot;

/** Daily losses against the value at risk that was forecast for them. */
public final class BacktestPanel {
  private static final Color ORDINARY = new Color(0x9aa5b1);
  private static final double MARK = 3.5;

  private BacktestPanel() {}

  /** Draws the figure. Call {@link Fonts#require} first. */
  public static Figure of(BacktestResult result, String model) {
    Breaches breaches = result.breaches();
    double[] days = Arrays.stream(result.rows()).mapToDouble(row -> row + 1).toArray();
    double[] losses = result.losses();
    double[] limits = result.valuesAtRisk();
    DoubleSummaryStatistics range =
        Arrays.stream(Doubles.concat(losses, limits, new double[] {0})).summaryStatistics();
    double pad = range.getMax() > range.getMin() ? 0.05 * (range.getMax() - range.getMin()) : 1;
    double side = Math.max(4, 0.01 * days.length);
    XYPlot plot =
        Style.plot(
            Style.axis("Row of the table", days[0] - side, days[days.length - 1] + side),
            Style.axis("Loss", range.getMin() - pad, range.getMax() + pad));
    // Each day is a stroke from 0 to its loss.
    double[] x = new double[3 * days.length];
    double[] y = new double[x.length];
    Arrays.setAll(x, i -> days[i / 3]);
    Arrays.setAll(y, i -> i % 3 == 0 ? 0 : i % 3 == 1 ? losses[i / 3] : Double.NaN);
    new Polyline(x, y, ORDINARY, Style.line(0.9)).addTo(plot, "Loss");
    new Polyline(days, limits, Style.BLUE, Style.line(1.4))
        .addTo(plot, "VaR at " + NumberText.exact(breaches.level()) + ", forecast the day before");
    plot.addAnnotation(
        new Layer() {
          @Override
          void paint(Graphics2D g, Rectangle2D area, AffineTransform toPicture) {
            g.setColor(Style.VERMILION);
            IntStream.range(0, days.length)
                .filter(breaches::on)
                .mapToObj(i -> toPicture.transform(new Point2D.Double(days[i], losses[i]), null))
                .forEach(
                    at ->
                        g.fill(
                            new Ellipse2D.Double(
                                at.getX() - MARK, at.getY() - MARK, 2 * MARK, 2 * MARK)));
          }
        });
    Style.addDotKey(plot, "Breach", Style.VERMILION);
    String verdict =
        String.format(
            Locale.ROOT,
            "Breaches: %d in %s days, where %.1f are due. Kupiec's p = %s, Christoffersen's p = %s",
            breaches.count(),
            Thinning.count(breaches.days()),
            breaches.expected(),
            NumberText.significant(breaches.kupiecPValue(), 2),
            NumberText.significant(breaches.christoffersenPValue(), 2));
    return new Figure(
        List.of(Style.chart(plot, "Backtest of " + PlainText.of(model, 80), verdict)), 920, 420);
  }
}

package org.copula4j.cli.plot;

import com.google.common.primitives.Doubles;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.copula4j.api.Sample;
import org.copula4j.cli.output.NumberText;
import org.copula4j.engine.periods.CurveFan;
import org.copula4j.engine.periods.DesignEvent;
import org.copula4j.engine.periods.PeriodKind;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.annotations.XYShapeAnnotation;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.util.ShapeUtils;

/**
 * Curves of equal return period over data, in the data's units, with a panel for each kind of
 * period.
 */
public final class PeriodPanels {
  private static final int BAND_OPACITY = 44;

  /**
   * The curve of one period.
   *
   * @param band the inner and the outer edge, or nothing
   */
  public record Curve(
      PeriodKind kind,
      double period,
      Sample points,
      List<Sample> band,
      Optional<DesignEvent> design) {}

  private PeriodPanels() {}

  /**
   * Draws the curves.
   *
   * @param marked events to point out
   * @param remark says what the model and the bands are
   */
  public static Figure of(
      CurveFan fan,
      List<String> names,
      List<Curve> curves,
      Optional<Sample> data,
      Optional<Sample> marked,
      String remark) {
    List<JFreeChart> panels = new ArrayList<>();
    for (PeriodKind kind : curves.stream().map(Curve::kind).distinct().toList()) {
      XYPlot plot = Style.plot(axis(fan, names, 0), axis(fan, names, 1));
      List<Curve> own = curves.stream().filter(curve -> curve.kind() == kind).toList();
      for (int k = 0; k < own.size(); k++) {
        add(plot, own.get(k), k);
      }
      data.ifPresent(rows -> addData(plot, rows));
      List<List<Double>> designs =
          own.stream().flatMap(curve -> curve.design().stream()).map(DesignEvent::values).toList();
      addMarks(plot, "Design event", ShapeUtils.createDiamond(5), designs);
      marked.ifPresent(
          rows ->
              addMarks(
                  plot,
                  "Given event",
                  ShapeUtils.createDiagonalCross(4, 0.8f),
                  IntStream.range(0, rows.size())
                      .mapToObj(row -> Doubles.asList(rows.row(row)))
                      .toList()));
      panels.add(Style.chart(plot, title(kind), remark));
    }
    return new Figure(panels, 460, 500);
  }

  private static String title(PeriodKind kind) {
    return switch (kind) {
      case OR -> "OR: either value is exceeded";
      case AND -> "AND: both values are exceeded";
      case KENDALL -> "Kendall: an event lies beyond the curve";
    };
  }

  private static NumberAxis axis(CurveFan fan, List<String> names, int variable) {
    return Style.axis(names.get(variable), fan.side(variable).lower(), fan.side(variable).upper());
  }

  private static void add(XYPlot plot, Curve curve, int index) {
    Color colour = Style.seriesColour(index);
    if (!curve.band().isEmpty()) {
      Path2D outline = new Path2D.Double();
      Sample inner = curve.band().get(0);
      Sample outer = curve.band().get(1);
      outline.moveTo(inner.get(0, 0), inner.get(0, 1));
      IntStream.range(1, inner.size())
          .forEach(ray -> outline.lineTo(inner.get(ray, 0), inner.get(ray, 1)));
      for (int ray = outer.size() - 1; ray >= 0; ray--) {
        outline.lineTo(outer.get(ray, 0), outer.get(ray, 1));
      }
      plot.addAnnotation(
          new XYShapeAnnotation(
              outline,
              null,
              null,
              new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), BAND_OPACITY)));
    }
    new Polyline(
            curve.points().column(0), curve.points().column(1), colour, Style.seriesStroke(index))
        .addTo(plot, "Period " + NumberText.significant(curve.period(), 6));
  }

  private static void addData(XYPlot plot, Sample rows) {
    List<Dots.Dot> whole =
        IntStream.range(0, rows.size())
            .filter(row -> !Double.isNaN(rows.get(row, 0) + rows.get(row, 1)))
            .mapToObj(row -> new Dots.Dot(rows.get(row, 0), rows.get(row, 1), 0, 0))
            .collect(Collectors.toCollection(ArrayList::new));
    int count = whole.size();
    if (count > Subject.MOST_DOTS) {
      Collections.shuffle(whole, new Random(0));
    }
    List<Dots.Dot> shown = whole.subList(0, Math.min(count, Subject.MOST_DOTS));
    plot.addAnnotation(new Dots(shown, Style.VERMILION));
    Style.addDotKey(
        plot,
        "Data, "
            + (shown.size() < count ? Thinning.count(shown.size()) + " of " : "")
            + Thinning.count(count)
            + " rows",
        Style.VERMILION);
  }

  private static void addMarks(XYPlot plot, String label, Shape mark, List<List<Double>> places) {
    if (places.isEmpty()) {
      return;
    }
    plot.addAnnotation(
        new Layer() {
          @Override
          void paint(Graphics2D g, Rectangle2D area, AffineTransform toPicture) {
            g.setColor(Style.INK);
            for (List<Double> place : places) {
              Point2D at =
                  toPicture.transform(new Point2D.Double(place.get(0), place.get(1)), null);
              if (area.contains(at)) {
                g.fill(ShapeUtils.createTranslatedShape(mark, at.getX(), at.getY()));
              }
            }
          }
        });
    Style.addShapeKey(plot, label, mark, Style.INK);
  }
}

package org.copula4j.cli.plot;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.copula4j.api.CopulaException;
import org.copula4j.cli.output.NumberText;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.TextAnchor;

/** A scatter plot of each pair: the first cloud below the diagonal, and the last above it. */
final class PairMatrix extends Layer {
  static final int MOST_VARIABLES = 8;
  private static final int DOTS_IN_ALL = 40_000;
  private static final double MARGIN = 26;
  private static final double GAP = 6;

  private final List<String> names;
  private final List<Cloud> clouds;
  private final AxisScale scale;
  private final double end;

  private PairMatrix(List<String> names, List<Cloud> clouds, AxisScale scale) {
    this.names = names;
    this.clouds = clouds;
    this.scale = scale;
    this.end = Cloud.end(clouds, scale);
  }

  static JFreeChart chart(Subject subject, List<Integer> variables, AxisScale scale) {
    int d = variables.size();
    int most = DOTS_IN_ALL / (d * (d - 1));
    List<Cloud> clouds = new ArrayList<>();
    if (subject.data().isPresent()) {
      clouds.add(subject.observed(variables, most, scale));
    }
    subject.models().forEach(model -> clouds.add(subject.drawn(model, variables, most, scale)));
    if (clouds.size() > 2) {
      throw new CopulaException("a pair plot has room for one model; give --model once");
    }
    XYPlot plot =
        Style.blank(new PairMatrix(variables.stream().map(subject::name).toList(), clouds, scale));
    clouds.forEach(
        c -> Style.addDotKey(plot, PlainText.of(c.name(), 28) + ", " + c.size(), c.colour()));
    clouds.forEach(cloud -> cloud.addCensoredKey(plot));
    return Style.chart(
        plot,
        clouds.stream().map(Cloud::name).collect(Collectors.joining(" against ")),
        (d < subject.dimension()
                ? "Pairs of " + d + " of the " + subject.dimension() + " variables"
                : "All pairs")
            + ", on "
            + scale
            + " margins"
            + clouds.stream().map(Cloud::remarked).collect(Collectors.joining()));
  }

  @Override
  void paint(Graphics2D g, Rectangle2D area, AffineTransform unused) {
    int d = names.size();
    double pitch = (Math.min(area.getWidth(), area.getHeight()) - MARGIN) / d;
    double side = pitch - GAP;
    double left = area.getCenterX() - (pitch * d - MARGIN) / 2;
    double start = scale.start(end);
    for (int row = 0; row < d; row++) {
      for (int column = 0; column < d; column++) {
        Rectangle2D cell =
            new Rectangle2D.Double(
                left + column * pitch, area.getY() + 2 + row * pitch, side, side);
        AffineTransform toCell = Layer.onto(cell, start, end);
        if (row == column) {
          name(g, names.get(row), cell);
        } else {
          clouds.get(row > column ? 0 : clouds.size() - 1).dots(column, row).paint(g, cell, toCell);
        }
        g.setColor(Style.MUTED);
        g.setStroke(Style.line(0.6));
        g.draw(cell);
        ticks(g, cell, toCell, column == 0, row == d - 1);
      }
    }
  }

  private static void name(Graphics2D g, String name, Rectangle2D cell) {
    g.setColor(new Color(0xf5f7fa));
    g.fill(cell);
    g.setColor(Style.INK);
    g.setFont(Style.TEXT);
    String text = Style.fitted(g, name, cell.getWidth() - 6);
    Style.write(g, text, cell.getCenterX(), cell.getCenterY(), TextAnchor.CENTER);
  }

  private void ticks(
      Graphics2D g, Rectangle2D cell, AffineTransform toCell, boolean left, boolean bottom) {
    g.setFont(Style.TINY);
    for (double tick : scale == AxisScale.NORMAL ? Grid.steps(-2, 2, 3) : Grid.steps(0.2, 0.8, 3)) {
      Point2D at = toCell.transform(new Point2D.Double(tick, tick), null);
      String text = NumberText.significant(tick, 2);
      if (left) {
        g.draw(new Line2D.Double(cell.getX() - 3, at.getY(), cell.getX(), at.getY()));
        Style.write(g, text, cell.getX() - 6, at.getY(), TextAnchor.CENTER_RIGHT);
      }
      if (bottom) {
        g.draw(new Line2D.Double(at.getX(), cell.getMaxY(), at.getX(), cell.getMaxY() + 3));
        Style.write(g, text, at.getX(), cell.getMaxY() + 5, TextAnchor.TOP_CENTER);
      }
    }
  }
}

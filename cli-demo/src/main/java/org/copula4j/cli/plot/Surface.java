package org.copula4j.cli.plot;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.function.DoubleFunction;
import org.copula4j.api.Copula;
import org.copula4j.cli.output.ModelLabel;
import org.copula4j.cli.output.NumberText;
import org.copula4j.engine.describe.Description;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.ui.TextAnchor;

/** The cdf of a pair as a mesh, seen from above the origin. */
final class Surface extends Layer {
  private static final int CELLS = 20;
  private static final double[] NODES = Grid.steps(0, 1, CELLS + 1);

  private final double[] heights;
  private final String first;
  private final String second;

  private Surface(double[] heights, String first, String second) {
    this.heights = heights;
    this.first = PlainText.of(first, 16);
    this.second = PlainText.of(second, 12);
  }

  static JFreeChart chart(Subject subject, List<Integer> pair, Copula model) {
    double[] heights = Description.of(Subject.margin(model, pair)).cdf(Grid.points(NODES));
    return Style.chart(
        Style.blank(new Surface(heights, subject.name(pair.get(0)), subject.name(pair.get(1)))),
        ModelLabel.of(model),
        "Distribution function");
  }

  @Override
  void paint(Graphics2D g, Rectangle2D area, AffineTransform view) {
    g.setColor(Style.RULE);
    g.setStroke(Style.line(0.8));
    for (double z : Grid.steps(0, 1, 5)) {
      g.draw(new Line2D.Double(at(view, 0, 1, z), at(view, 1, 1, z)));
      g.draw(new Line2D.Double(at(view, 1, 1, z), at(view, 1, 0, z)));
    }
    g.draw(new Line2D.Double(at(view, 1, 0, 0), at(view, 1, 0, 1)));
    g.setStroke(Style.line(0.4));
    for (int i = CELLS - 1; i >= 0; i--) {
      for (int j = CELLS - 1; j >= 0; j--) {
        cell(g, view, i, j);
      }
    }
    axis(g, t -> at(view, t, 0, 0), first, 5, 5, TextAnchor.TOP_LEFT);
    axis(g, t -> at(view, 0, t, 0), second, -5, 4, TextAnchor.TOP_RIGHT);
    axis(g, t -> at(view, 0, 1, t), "C", -6, 0, TextAnchor.CENTER_RIGHT);
    Point2D origin = at(view, 0, 0, 0);
    g.setFont(Style.SMALL);
    g.setColor(Style.MUTED);
    Style.write(g, "0", origin.getX(), origin.getY() + 4, TextAnchor.TOP_CENTER);
  }

  private void cell(Graphics2D g, AffineTransform view, int i, int j) {
    Path2D outline = new Path2D.Double();
    double mean = 0;
    for (int corner = 0; corner < 4; corner++) {
      int a = i + (corner + 1) / 2 % 2;
      int b = j + corner / 2;
      double z = heights[a * NODES.length + b];
      Point2D p = at(view, NODES[a], NODES[b], z);
      if (corner == 0) {
        outline.moveTo(p.getX(), p.getY());
      } else {
        outline.lineTo(p.getX(), p.getY());
      }
      mean += z / 4;
    }
    outline.closePath();
    g.setColor(Style.shade(Style.HEIGHTS, mean));
    g.fill(outline);
    g.setColor(new Color(0x3e5c76));
    g.draw(outline);
  }

  private static void axis(
      Graphics2D g, DoubleFunction<Point2D> along, String name, int dx, int dy, TextAnchor anchor) {
    g.setColor(Style.MUTED);
    g.setStroke(Style.line(0.9));
    g.setFont(Style.SMALL);
    g.draw(new Line2D.Double(along.apply(0), along.apply(1)));
    for (double t : Grid.steps(0.25, 1, 4)) {
      Point2D p = along.apply(t);
      g.draw(new Line2D.Double(p.getX(), p.getY(), p.getX() + 0.6 * dx, p.getY() + 0.6 * dy));
      Style.write(g, NumberText.significant(t, 2), p.getX() + dx, p.getY() + dy, anchor);
    }
    Point2D middle = along.apply(0.5);
    g.setColor(Style.INK);
    g.setFont(Style.TEXT);
    Style.write(g, name, middle.getX() + 6 * dx, middle.getY() + 5 * dy, anchor);
  }

  private static Point2D at(AffineTransform view, double u, double v, double z) {
    return view.transform(
        new Point2D.Double(0.44 + 0.5 * u - 0.31 * v, 0.06 + 0.14 * u + 0.23 * v + 0.55 * z), null);
  }
}

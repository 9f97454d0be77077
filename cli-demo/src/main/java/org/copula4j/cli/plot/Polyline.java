package org.copula4j.cli.plot;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Stroke;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import org.jfree.chart.plot.XYPlot;

/** A line through points, which may leave the plot at the top, and breaks at NaN. */
final class Polyline extends Layer {
  private final double[] x;
  private final double[] y;
  private final Color colour;
  private final Stroke stroke;

  Polyline(double[] x, double[] y, Color colour, Stroke stroke) {
    this.x = x;
    this.y = y;
    this.colour = colour;
    this.stroke = stroke;
  }

  /** Adds the curve and its key. */
  void addTo(XYPlot plot, String label) {
    plot.addAnnotation(this);
    Style.addLineKey(plot, label, colour, stroke);
  }

  @Override
  void paint(Graphics2D g, Rectangle2D area, AffineTransform toPicture) {
    Path2D path = new Path2D.Double();
    for (int i = 0; i < x.length; i++) {
      Point2D p = toPicture.transform(new Point2D.Double(x[i], Math.min(y[i], 1e300)), null);
      // Renderers stall on dashes along a line that runs astronomically far out of the picture.
      double height = Math.max(p.getY(), area.getY() - 10 * area.getHeight());
      if (Double.isNaN(y[i])) {
        continue;
      }
      if (i == 0 || Double.isNaN(y[i - 1])) {
        path.moveTo(p.getX(), height);
      } else {
        path.lineTo(p.getX(), height);
      }
    }
    g.setColor(colour);
    g.setStroke(stroke);
    g.draw(path);
  }
}

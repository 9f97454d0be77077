package org.copula4j.cli.plot;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.copula4j.spi.Interval;
import org.jfree.chart.plot.XYPlot;

/** A pale region between two curves. */
final class Band extends Layer {
  private static final int OPACITY = 48;

  private final double[] x;
  private final List<Interval> ranges;
  private final Color colour;

  Band(double[] x, List<Interval> ranges, Color colour) {
    this.x = x;
    this.ranges = ranges;
    this.colour = new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), OPACITY);
  }

  /** Adds the band and its key. */
  void addTo(XYPlot plot, String label) {
    plot.addAnnotation(this);
    Style.addShapeKey(plot, label, new Rectangle2D.Double(-8, -4, 16, 8), colour);
  }

  @Override
  void paint(Graphics2D g, Rectangle2D area, AffineTransform toPicture) {
    Path2D outline = new Path2D.Double();
    outline.moveTo(x[0], ranges.get(0).lower());
    for (int i = 0; i < x.length; i++) {
      outline.lineTo(x[i], ranges.get(i).upper());
    }
    for (int i = x.length - 1; i > 0; i--) {
      outline.lineTo(x[i], ranges.get(i).lower());
    }
    outline.closePath();
    g.setColor(colour);
    g.fill(toPicture.createTransformedShape(outline));
  }
}

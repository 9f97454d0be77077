package org.copula4j.cli.plot;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.IntStream;

/** Translucent dots, which shrink and fade as they grow many. */
final class Dots extends Layer {
  /** Dots of one path do not darken each other, but a path for each would bloat an SVG file. */
  private static final int PATHS = 24;

  private final double[] x;
  private final double[] y;
  private final Color colour;

  Dots(double[] x, double[] y, Color colour) {
    this.x = x;
    this.y = y;
    this.colour = colour;
  }

  @Override
  void paint(Graphics2D g, Rectangle2D area, AffineTransform toPicture) {
    double room = Math.sqrt(area.getWidth() * area.getHeight() / x.length);
    int alpha = room > 20 ? 200 : room > 7 ? 150 : 110;
    g.setColor(new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), alpha));
    g.setStroke(Style.line(Math.min(5, Math.max(1.3, 1.05 * Math.sqrt(room)))));
    for (int first = 0; first < Math.min(PATHS, x.length); first++) {
      Path2D path = new Path2D.Double();
      for (int i = first; i < x.length; i += PATHS) {
        Point2D dot = toPicture.transform(new Point2D.Double(x[i], y[i]), null);
        path.moveTo(dot.getX(), dot.getY());
        path.lineTo(dot.getX() + 0.1, dot.getY());
      }
      g.draw(path);
    }
  }

  /** Returns where the dots are, in the units of the axes. */
  List<Point2D> places() {
    return IntStream.range(0, x.length)
        .<Point2D>mapToObj(i -> new Point2D.Double(x[i], y[i]))
        .toList();
  }
}

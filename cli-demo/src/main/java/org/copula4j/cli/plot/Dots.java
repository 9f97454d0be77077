package org.copula4j.cli.plot;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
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

  private static final double ARROW = 3.2;

  /** A place, and the direction in which the true one lies if a value is censored. */
  record Dot(double x, double y, int right, int up) {}

  private final List<Dot> dots;
  private final Color colour;

  Dots(List<Dot> dots, Color colour) {
    this.dots = dots;
    this.colour = colour;
  }

  Dots(double[] x, double[] y, Color colour) {
    this(IntStream.range(0, x.length).mapToObj(i -> new Dot(x[i], y[i], 0, 0)).toList(), colour);
  }

  @Override
  void paint(Graphics2D g, Rectangle2D area, AffineTransform toPicture) {
    double room = Math.sqrt(area.getWidth() * area.getHeight() / dots.size());
    int alpha = room > 20 ? 200 : room > 7 ? 150 : 110;
    g.setColor(new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), alpha));
    g.setStroke(Style.line(Math.min(5, Math.max(1.3, 1.05 * Math.sqrt(room)))));
    Path2D arrows = new Path2D.Double();
    for (int first = 0; first < Math.min(PATHS, dots.size()); first++) {
      Path2D path = new Path2D.Double();
      for (int i = first; i < dots.size(); i += PATHS) {
        Dot dot = dots.get(i);
        Point2D at = toPicture.transform(new Point2D.Double(dot.x(), dot.y()), null);
        if (dot.right() != 0 || dot.up() != 0) {
          arrows.append(arrowhead(at.getX(), at.getY(), dot.right(), dot.up()), false);
        } else {
          path.moveTo(at.getX(), at.getY());
          path.lineTo(at.getX() + 0.1, at.getY());
        }
      }
      g.draw(path);
    }
    if (arrows.getCurrentPoint() != null) {
      g.setColor(
          new Color(Style.INK.getRed(), Style.INK.getGreen(), Style.INK.getBlue(), alpha + 50));
      g.fill(arrows);
    }
  }

  /** Returns a triangle about a place of the picture, pointing right or up, or the other way. */
  static Shape arrowhead(double x, double y, int right, int up) {
    Path2D triangle = new Path2D.Double();
    triangle.moveTo(ARROW, 0);
    triangle.lineTo(-ARROW, 0.7 * ARROW);
    triangle.lineTo(-ARROW, -0.7 * ARROW);
    triangle.closePath();
    AffineTransform placing = AffineTransform.getTranslateInstance(x, y);
    placing.rotate(right, -up);
    return placing.createTransformedShape(triangle);
  }

  /** Returns where the dots are, in the units of the axes. */
  List<Point2D> places() {
    return dots.stream().<Point2D>map(dot -> new Point2D.Double(dot.x(), dot.y())).toList();
  }
}

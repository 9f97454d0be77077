package org.copula4j.cli.plot;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.copula4j.cli.output.NumberText;
import org.jfree.chart.ui.TextAnchor;

/** The level curves of a grid: first the filled bands, then the labelled lines. */
final class Contours {
  /** How far, in the picture's units, a drawn line may stray from the computed one. */
  private static final double SLACK = 0.08;

  private static final double ON_BORDER = 0.3;
  private static final double LABEL_HEIGHT = 11;
  private static final double DOT_RADIUS = 2;
  private static final Color LINE = new Color(0x12355b);

  private final double[] levels;
  private final List<List<List<Point2D>>> outlines;
  private final List<Color> ramp;

  Contours(Grid grid, double[] levels, List<Color> ramp) {
    this.levels = levels;
    this.outlines = Arrays.stream(levels).mapToObj(grid::outlines).toList();
    this.ramp = ramp;
  }

  Layer bands() {
    return new Layer() {
      @Override
      void paint(Graphics2D g, Rectangle2D area, AffineTransform toPicture) {
        g.setColor(levels.length == 0 ? Style.shade(ramp, 0.35) : band(0));
        g.fill(area);
        for (int k = 0; k < levels.length; k++) {
          Path2D region = new Path2D.Double(Path2D.WIND_EVEN_ODD);
          placed(k, toPicture).forEach(outline -> append(region, outline));
          g.setColor(band(k + 1));
          g.fill(region);
        }
      }
    };
  }

  /** Returns the lines, with labels wherever they hide none of some points of the axes. */
  Layer lines(List<Point2D> avoided) {
    return new Layer() {
      @Override
      void paint(Graphics2D g, Rectangle2D area, AffineTransform toPicture) {
        List<Label> labels = new ArrayList<>();
        List<Point2D> dots = avoided.stream().map(p -> toPicture.transform(p, null)).toList();
        g.setFont(Style.TINY);
        g.setStroke(Style.line(0.8));
        for (int k = 0; k < levels.length; k++) {
          String text = NumberText.significant(levels[k], 6);
          double reach = g.getFontMetrics().stringWidth(text) / 2.0 + 2.5;
          Path2D path = new Path2D.Double();
          for (List<Point2D> outline : placed(k, toPicture)) {
            for (List<Point2D> line : offBorder(outline, area)) {
              append(path, line);
              int at = labelPlace(line, area, labels, dots, reach);
              if (at >= 0) {
                labels.add(new Label(text, reach, line.get(at), direction(line, at)));
              }
            }
          }
          g.setColor(band(k).getGreen() < 135 ? Color.WHITE : LINE);
          g.draw(path);
        }
        labels.forEach(label -> label.paint(g));
      }
    };
  }

  /** A level on a pale plate, which keeps it legible over dark bands. */
  private record Label(String text, double reach, Point2D place, double angle) {
    void paint(Graphics2D g) {
      Graphics2D turned = (Graphics2D) g.create();
      turned.setClip(null);
      turned.translate(place.getX(), place.getY());
      turned.rotate(angle);
      turned.setColor(new Color(255, 255, 255, 235));
      turned.fill(
          new RoundRectangle2D.Double(-reach, -LABEL_HEIGHT / 2, 2 * reach, LABEL_HEIGHT, 7, 7));
      turned.setColor(LINE);
      Style.write(turned, text, 0, 3.6, TextAnchor.BASELINE_CENTER);
      turned.dispose();
    }
  }

  private Color band(int index) {
    return Style.shade(ramp, (double) index / levels.length);
  }

  private List<List<Point2D>> placed(int level, AffineTransform toPicture) {
    return outlines.get(level).stream()
        .map(outline -> outline.stream().map(p -> toPicture.transform(p, null)).toList())
        .toList();
  }

  private static double clearance(Point2D p, Rectangle2D area) {
    return Math.min(
        Math.min(p.getX() - area.getMinX(), area.getMaxX() - p.getX()),
        Math.min(p.getY() - area.getMinY(), area.getMaxY() - p.getY()));
  }

  /** Returns the stretches of an outline that do not run along the border. */
  private static List<List<Point2D>> offBorder(List<Point2D> outline, Rectangle2D area) {
    List<List<Point2D>> runs = new ArrayList<>();
    int start = 0;
    for (int i = 0; i <= outline.size(); i++) {
      if (i == outline.size() || clearance(outline.get(i), area) < ON_BORDER) {
        runs.add(new ArrayList<>(outline.subList(start, Math.min(i + 1, outline.size()))));
        start = i;
      }
    }
    if (runs.size() > 1) {
      // The outline is closed, so its last stretch goes on into the first.
      List<Point2D> first = runs.remove(0);
      runs.get(runs.size() - 1).addAll(first);
    }
    return runs.stream()
        .filter(run -> run.stream().anyMatch(p -> clearance(p, area) >= ON_BORDER))
        .toList();
  }

  /**
   * Returns a straight place on a line that is far from the border and from other labels, and free
   * of dots, or -1 if there is no room.
   */
  private static int labelPlace(
      List<Point2D> line, Rectangle2D area, List<Label> labels, List<Point2D> dots, double reach) {
    int best = -1;
    double bestScore = Double.NEGATIVE_INFINITY;
    for (int i = 4; i < line.size() - 4; i++) {
      Point2D p = line.get(i);
      double free =
          labels.stream()
              .mapToDouble(label -> p.distance(label.place) - label.reach)
              .min()
              .orElse(60);
      double edge = clearance(p, area);
      if (free < reach + 4
          || edge < reach + 3
          || p.distance(line.get(0)) < 2 * reach
          || p.distance(line.get(line.size() - 1)) < 2 * reach) {
        continue;
      }
      Point2D before = line.get(i - 4);
      Point2D after = line.get(i + 4);
      double bend = 1 - before.distance(after) / (before.distance(p) + p.distance(after) + SLACK);
      double score = Math.min(free, 60) + Math.min(edge, 40) - 600 * bend;
      if (score > bestScore && !hidesAny(dots, p, direction(line, i), reach)) {
        best = i;
        bestScore = score;
      }
    }
    return best;
  }

  private static boolean hidesAny(List<Point2D> dots, Point2D place, double angle, double reach) {
    double cos = StrictMath.cos(angle);
    double sin = StrictMath.sin(angle);
    return dots.stream()
        .anyMatch(
            dot -> {
              double dx = dot.getX() - place.getX();
              double dy = dot.getY() - place.getY();
              return Math.abs(dx * cos + dy * sin) < reach + DOT_RADIUS
                  && Math.abs(dy * cos - dx * sin) < LABEL_HEIGHT / 2 + DOT_RADIUS;
            });
  }

  /** Returns the angle of a line, turned so that text along it is upright. */
  private static double direction(List<Point2D> line, int at) {
    Point2D before = line.get(at - 3);
    Point2D after = line.get(at + 3);
    double angle = StrictMath.atan2(after.getY() - before.getY(), after.getX() - before.getX());
    return angle - Math.PI * Math.rint(angle / Math.PI);
  }

  private static void append(Path2D path, List<Point2D> line) {
    path.moveTo(line.get(0).getX(), line.get(0).getY());
    appendSimplified(path, line, 0, line.size() - 1);
  }

  /** Douglas and Peucker's simplification keeps the files small. */
  private static void appendSimplified(Path2D path, List<Point2D> line, int from, int to) {
    Line2D chord = new Line2D.Double(line.get(from), line.get(to));
    int farthest = -1;
    double distance = SLACK;
    for (int i = from + 1; i < to; i++) {
      double away = chord.ptSegDist(line.get(i));
      if (away > distance) {
        farthest = i;
        distance = away;
      }
    }
    if (farthest < 0) {
      path.lineTo(line.get(to).getX(), line.get(to).getY());
    } else {
      appendSimplified(path, line, from, farthest);
      appendSimplified(path, line, farthest, to);
    }
  }
}

package org.copula4j.cli.plot;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.copula4j.cli.output.NumberText;
import org.jfree.chart.ui.TextAnchor;

/** A symmetric matrix of values from -1 to 1 as coloured cells, with a scale beside it. */
final class HeatMap extends Layer {
  private static final List<Color> RAMP =
      List.of(new Color(0x7f2f00), Style.VERMILION, Color.WHITE, Style.BLUE, new Color(0x12355b));

  /** The shades on each side of 0. Cells of one shade share a path, which keeps an SVG small. */
  private static final int SHADES = 20;

  private static final double NAME_ROOM = 104;
  private static final double SCALE_ROOM = 64;
  private static final double LINE_HEIGHT = 11;
  private static final double NUMBER_ROOM = 29;

  private final List<String> names;
  private final double[][] values;

  HeatMap(List<String> names, double[][] values) {
    this.names = names;
    this.values = values;
  }

  @Override
  void paint(Graphics2D g, Rectangle2D area, AffineTransform unused) {
    int d = names.size();
    double side = Math.min(area.getWidth() - SCALE_ROOM, area.getHeight()) - NAME_ROOM;
    double pitch = side / d;
    Rectangle2D square =
        new Rectangle2D.Double(area.getX() + NAME_ROOM, area.getY() + 6, side, side);
    Map<Long, Path2D> cells = new TreeMap<>();
    for (int i = 0; i < d; i++) {
      for (int j = 0; j < d; j++) {
        if (i != j && !Double.isNaN(values[i][j])) {
          cells
              .computeIfAbsent(Math.round(SHADES * values[i][j]), shade -> new Path2D.Double())
              .append(
                  new Rectangle2D.Double(
                      square.getX() + j * pitch, square.getY() + i * pitch, pitch, pitch),
                  false);
        }
      }
    }
    Graphics2D crisp = (Graphics2D) g.create();
    crisp.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_OFF);
    cells.forEach(
        (shade, path) -> {
          crisp.setColor(colour(shade));
          crisp.fill(path);
        });
    scale(crisp, square);
    crisp.dispose();
    g.setColor(Style.MUTED);
    g.setStroke(Style.line(0.6));
    g.draw(square);
    g.setFont(Style.TINY);
    if (pitch >= NUMBER_ROOM) {
      numbers(g, square, pitch);
    }
    labels(g, square, pitch);
  }

  private void numbers(Graphics2D g, Rectangle2D square, double pitch) {
    for (int i = 0; i < values.length; i++) {
      for (int j = 0; j < values.length; j++) {
        if (i != j && !Double.isNaN(values[i][j])) {
          g.setColor(Math.abs(values[i][j]) > 0.35 ? Color.WHITE : Style.INK);
          Style.write(
              g,
              NumberText.fixed(values[i][j], 2),
              square.getX() + (j + 0.5) * pitch,
              square.getY() + (i + 0.5) * pitch,
              TextAnchor.CENTER);
        }
      }
    }
  }

  /** Names as many of the rows and columns as there is room for, and marks the scale. */
  private void labels(Graphics2D g, Rectangle2D square, double pitch) {
    g.setColor(Style.INK);
    for (int i = 0; i < names.size(); i += (int) Math.ceil(LINE_HEIGHT / pitch)) {
      String name = PlainText.of(names.get(i), 15);
      double along = (i + 0.5) * pitch;
      Style.write(g, name, square.getX() - 5, square.getY() + along, TextAnchor.CENTER_RIGHT);
      Graphics2D turned = (Graphics2D) g.create();
      turned.translate(square.getX() + along, square.getMaxY() + 5);
      turned.rotate(-Math.PI / 2);
      Style.write(turned, name, 0, 0, TextAnchor.CENTER_RIGHT);
      turned.dispose();
    }
    for (double value : Grid.steps(-1, 1, 5)) {
      Style.write(
          g,
          NumberText.significant(value, 2),
          square.getMaxX() + 36,
          square.getCenterY() - value * SHADES * scaleStep(square),
          TextAnchor.CENTER_LEFT);
    }
  }

  private static void scale(Graphics2D g, Rectangle2D square) {
    double step = scaleStep(square);
    for (int shade = -SHADES; shade <= SHADES; shade++) {
      g.setColor(colour(shade));
      g.fill(
          new Rectangle2D.Double(
              square.getMaxX() + 16, square.getCenterY() - (shade + 0.5) * step, 14, step));
    }
  }

  private static double scaleStep(Rectangle2D square) {
    return square.getHeight() / (2 * SHADES + 1);
  }

  private static Color colour(long shade) {
    return Style.shade(RAMP, (double) (shade + SHADES) / (2 * SHADES));
  }
}

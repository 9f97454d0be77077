package org.copula4j.cli.plot;

import com.google.common.collect.Lists;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.copula4j.api.Copula;
import org.copula4j.cli.output.NumberText;
import org.copula4j.cli.output.VineEdges;
import org.copula4j.engine.vine.Vine;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.TextAnchor;

/** The density of each pair of a vine as a small picture, with rows of their own for each tree. */
final class ContourMatrix extends Layer {
  private static final int MOST_COLUMNS = 10;
  private static final int MOST_ROWS = 10;
  private static final int NODES = 49;
  private static final double END = 3;
  private static final int MARGIN = 24;
  private static final int GAP = 8;
  private static final int CAPTION = 40;
  private static final double[] NORMAL_LEVELS = {0.005, 0.02, 0.05, 0.1, 0.15, 0.2};
  private static final double[] UNIFORM_LEVELS = {0.25, 0.5, 1, 1.5, 2, 4};

  private final VineEdges edges;
  private final List<List<Vine.Pair>> rows;
  private final AxisScale scale;
  private final int pitch;

  private ContourMatrix(VineEdges edges, List<List<Vine.Pair>> rows, AxisScale scale, int pitch) {
    this.edges = edges;
    this.rows = rows;
    this.scale = scale;
    this.pitch = pitch;
  }

  /** Returns the strongest dependent pairs of each of some trees. */
  static Figure figure(VineEdges edges, List<Integer> trees, AxisScale scale) {
    int room = MOST_COLUMNS * Math.max(1, MOST_ROWS / trees.size());
    List<List<Vine.Pair>> rows = new ArrayList<>();
    for (int tree : trees) {
      rows.addAll(
          Lists.partition(edges.dependent(tree).stream().limit(room).toList(), MOST_COLUMNS));
    }
    int columns = rows.stream().mapToInt(List::size).max().orElse(1);
    int pitch = columns <= 6 ? 160 : 128;
    long shown = rows.stream().mapToLong(List::size).sum();
    long all = edges.vine().pairs().stream().filter(pair -> pair.copula().isPresent()).count();
    XYPlot plot = Style.blank(new ContourMatrix(edges, rows, scale, pitch));
    JFreeChart chart =
        Style.chart(
            plot,
            shown == all
                ? "The vine's dependent pairs"
                : shown + " of the vine's " + all + " dependent pairs",
            "With tau and family, strongest first in each tree; the first variable runs across. Densities on "
                + (scale == AxisScale.NORMAL ? "normal margins from -3 to 3" : "uniform margins")
                + ", at "
                + Arrays.stream(levels(scale))
                    .mapToObj(z -> NumberText.significant(z, 2))
                    .collect(Collectors.joining(", ")));
    return new Figure(
        List.of(chart),
        Math.max(3, columns) * pitch + MARGIN + 30,
        rows.size() * (pitch + CAPTION) + 90);
  }

  private static double[] levels(AxisScale scale) {
    return scale == AxisScale.NORMAL ? NORMAL_LEVELS : UNIFORM_LEVELS;
  }

  @Override
  void paint(Graphics2D g, Rectangle2D area, AffineTransform unused) {
    for (int row = 0; row < rows.size(); row++) {
      double top = area.getY() + row * (pitch + CAPTION) + CAPTION;
      Graphics2D turned = (Graphics2D) g.create();
      turned.translate(area.getX() + 12, top + (pitch - GAP) / 2.0);
      turned.rotate(-Math.PI / 2);
      turned.setFont(Style.TEXT);
      turned.setColor(Style.INK);
      Style.write(
          turned, "Tree " + (rows.get(row).get(0).tree() + 1), 0, 2, TextAnchor.BASELINE_CENTER);
      turned.dispose();
      for (int column = 0; column < rows.get(row).size(); column++) {
        cell(
            g,
            rows.get(row).get(column),
            new Rectangle2D.Double(
                area.getX() + MARGIN + column * pitch, top, pitch - GAP, pitch - GAP));
      }
    }
  }

  private void cell(Graphics2D g, Vine.Pair pair, Rectangle2D cell) {
    Copula copula = pair.copula().orElseThrow();
    if (copula.singularMass() > 0) {
      g.setColor(Style.MUTED);
      g.setFont(Style.SMALL);
      Style.write(g, "no density", cell.getCenterX(), cell.getCenterY(), TextAnchor.CENTER);
    } else {
      double end = scale == AxisScale.NORMAL ? END : 1;
      Grid grid = SquarePanels.densities(copula, scale, scale.nodes(end, NODES));
      new Contours(grid, levels(scale), Style.HEIGHTS)
          .bands()
          .paint(g, cell, Layer.onto(cell, scale.start(end), end));
    }
    g.setColor(Style.MUTED);
    g.setStroke(Style.line(0.6));
    g.draw(cell);
    g.setFont(Style.TINY);
    String tau = edges.tau(pair).map(value -> NumberText.fixed(value, 2) + " ").orElse("");
    caption(g, tau + VineEdges.family(pair), cell, 4);
    caption(g, pair.tree() == 0 ? "" : "given " + edges.given(pair), cell, 15);
    g.setFont(Style.SMALL);
    g.setColor(Style.INK);
    int each = pitch / 14;
    caption(
        g,
        edges.name(pair).length() <= 2 * each
            ? edges.name(pair)
            : PlainText.of(edges.names().get(pair.first()), each)
                + ", "
                + PlainText.of(edges.names().get(pair.second()), each),
        cell,
        pair.tree() == 0 ? 16 : 27);
  }

  private static void caption(Graphics2D g, String text, Rectangle2D cell, double above) {
    if (!text.isEmpty()) {
      Style.write(
          g,
          Style.fitted(g, text, cell.getWidth() + GAP / 2.0),
          cell.getX(),
          cell.getY() - above,
          TextAnchor.BASELINE_LEFT);
    }
  }
}

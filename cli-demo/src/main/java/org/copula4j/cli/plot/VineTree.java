package org.copula4j.cli.plot;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Sets;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.copula4j.cli.output.NumberText;
import org.copula4j.cli.output.VineEdges;
import org.copula4j.engine.vine.Vine;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.TextAnchor;

/**
 * One tree of a vine as a network. A node of a later tree is named by the two variables of its
 * edge.
 */
final class VineTree extends Layer {
  /**
   * With more nodes, an edge has no room for a label, and beyond the second number nor has a node.
   */
  private static final int MOST_WITH_EDGE_LABELS = 30;

  private static final int MOST_WITH_NAMES = 150;
  private static final Color PLATE = new Color(0xf5f7fa);
  private static final Stroke INDEPENDENT =
      new BasicStroke(1, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {3, 3}, 0);

  private final VineEdges edges;
  private final List<Vine.Pair> pairs;

  /** By the set of all its variables, each node's number. */
  private final Map<Set<Integer>, Integer> nodes = new HashMap<>();

  private final List<String> labels = new ArrayList<>();

  private VineTree(VineEdges edges, int tree) {
    this.edges = edges;
    this.pairs = edges.vine().pairs().stream().filter(pair -> pair.tree() == tree).toList();
    if (tree == 0) {
      IntStream.range(0, edges.names().size())
          .forEach(j -> addNode(Set.of(j), PlainText.of(edges.names().get(j), 16)));
    }
    Set<Set<Integer>> ends =
        pairs.stream()
            .flatMap(pair -> Stream.of(end(pair, pair.first()), end(pair, pair.second())))
            .collect(Collectors.toSet());
    for (Vine.Pair earlier : edges.vine().pairs()) {
      if (earlier.tree() == tree - 1) {
        Set<Integer> all =
            Sets.union(end(earlier, earlier.first()), Set.of(earlier.second())).immutableCopy();
        if (ends.contains(all)) {
          addNode(
              all,
              PlainText.of(edges.names().get(earlier.first()), 10)
                  + ", "
                  + PlainText.of(edges.names().get(earlier.second()), 10));
        }
      }
    }
  }

  private void addNode(Set<Integer> variables, String label) {
    nodes.put(variables, labels.size());
    labels.add(label);
  }

  private static Set<Integer> end(Vine.Pair pair, int variable) {
    return ImmutableSet.<Integer>builder().addAll(pair.given()).add(variable).build();
  }

  private int node(Vine.Pair pair, int variable) {
    return Objects.requireNonNull(nodes.get(end(pair, variable)));
  }

  static JFreeChart chart(VineEdges edges, int tree) {
    VineTree picture = new VineTree(edges, tree);
    XYPlot plot = Style.blank(picture);
    if (picture.pairs.stream().anyMatch(pair -> edges.tau(pair).orElse(0.0) < 0)) {
      Style.addLineKey(plot, "positive", Style.BLUE, Style.line(3));
      Style.addLineKey(plot, "negative", Style.VERMILION, Style.line(3));
    }
    if (picture.pairs.stream().anyMatch(pair -> pair.copula().isEmpty())) {
      Style.addLineKey(plot, "independent", Style.MUTED, INDEPENDENT);
    }
    int size = picture.labels.size();
    return Style.chart(
        plot,
        "Tree " + (tree + 1) + " of " + Math.max(1, edges.vine().depth()),
        (tree == 0 ? "Nodes are variables" : "Nodes are edges of tree " + tree)
            + (size > MOST_WITH_NAMES ? ", too many to name" : "")
            + (size > MOST_WITH_EDGE_LABELS
                ? "; an edge's width shows its tau"
                : "; edges show family and tau"));
  }

  @Override
  void paint(Graphics2D g, Rectangle2D area, AffineTransform unused) {
    List<List<Integer>> neighbours =
        labels.stream().<List<Integer>>map(any -> new ArrayList<>()).toList();
    for (Vine.Pair pair : pairs) {
      neighbours.get(node(pair, pair.first())).add(node(pair, pair.second()));
      neighbours.get(node(pair, pair.second())).add(node(pair, pair.first()));
    }
    boolean named = labels.size() <= MOST_WITH_NAMES;
    g.setFont(Style.SMALL);
    double[] widths =
        labels.stream()
            .mapToDouble(label -> named ? g.getFontMetrics().stringWidth(label) + 12 : 5)
            .toArray();
    List<Rectangle2D> boxes = new TreeLayout(neighbours).boxes(area, widths, named ? 18 : 5);
    List<Line2D> lines = new ArrayList<>();
    for (Vine.Pair pair : pairs) {
      Rectangle2D from = boxes.get(node(pair, pair.first()));
      Rectangle2D to = boxes.get(node(pair, pair.second()));
      Line2D line =
          new Line2D.Double(from.getCenterX(), from.getCenterY(), to.getCenterX(), to.getCenterY());
      double tau = edges.tau(pair).orElse(0.0);
      g.setColor(pair.copula().isEmpty() ? Style.MUTED : tau < 0 ? Style.VERMILION : Style.BLUE);
      g.setStroke(
          pair.copula().isEmpty()
              ? INDEPENDENT
              : Style.line((0.7 + 6 * Math.abs(tau)) * (named ? 1 : 0.4)));
      g.draw(line);
      lines.add(line);
    }
    g.setStroke(Style.line(0.8));
    for (int k = 0; k < boxes.size(); k++) {
      Rectangle2D box = boxes.get(k);
      Shape plate =
          new RoundRectangle2D.Double(
              box.getX(), box.getY(), box.getWidth(), box.getHeight(), 8, 8);
      g.setColor(PLATE);
      g.fill(plate);
      g.setColor(Style.INK);
      g.draw(plate);
      if (named) {
        Style.write(
            g, labels.get(k), box.getCenterX(), box.getCenterY() + 4, TextAnchor.BASELINE_CENTER);
      }
    }
    List<Rectangle2D> taken = new ArrayList<>(boxes);
    g.setFont(Style.TINY);
    for (int k = 0; labels.size() <= MOST_WITH_EDGE_LABELS && k < pairs.size(); k++) {
      if (pairs.get(k).copula().isPresent()) {
        label(g, pairs.get(k), lines.get(k), taken);
      }
    }
  }

  /**
   * Writes the family and tau on an edge, or tau alone, at the first place that hides no other
   * text.
   */
  private void label(Graphics2D g, Vine.Pair pair, Line2D line, List<Rectangle2D> taken) {
    String tau = edges.tau(pair).map(value -> NumberText.fixed(value, 2)).orElse("?");
    for (List<String> text :
        List.of(List.of(PlainText.of(VineEdges.family(pair), 18), tau), List.of(tau))) {
      double width =
          text.stream().mapToInt(g.getFontMetrics()::stringWidth).max().orElseThrow() + 4;
      double height = 11 * text.size() + 1;
      for (double share : new double[] {0.5, 0.6, 0.4, 0.7, 0.3}) {
        double x = line.getX1() + share * (line.getX2() - line.getX1());
        double y = line.getY1() + share * (line.getY2() - line.getY1());
        Rectangle2D plate = new Rectangle2D.Double(x - width / 2, y - height / 2, width, height);
        if (taken.stream().noneMatch(plate::intersects)) {
          taken.add(plate);
          g.setColor(new Color(255, 255, 255, 235));
          g.fill(plate);
          g.setColor(Style.INK);
          for (int row = 0; row < text.size(); row++) {
            Style.write(
                g, text.get(row), x, plate.getY() + 9.5 + 11 * row, TextAnchor.BASELINE_CENTER);
          }
          return;
        }
      }
    }
  }
}

package org.copula4j.cli.plot;

import java.util.List;
import java.util.stream.IntStream;
import org.copula4j.api.CopulaException;
import org.copula4j.cli.output.VineEdges;
import org.jfree.chart.JFreeChart;

/**
 * The figures of a vine. Each takes the trees to show, numbered from 0, or none for as many as suit
 * its size.
 */
public final class VinePlots {
  private static final int MOST_TREES = 10;
  private static final int SMALL = 7;
  private static final int MEDIUM = 30;

  private VinePlots() {}

  public static Figure trees(VineEdges edges, List<Integer> chosen) {
    int d = edges.names().size();
    List<JFreeChart> charts =
        shown(edges, chosen, d <= SMALL ? 6 : d <= MEDIUM ? 2 : 1).stream()
            .map(tree -> VineTree.chart(edges, tree))
            .toList();
    return d <= SMALL
        ? new Figure(charts, d <= 4 ? 340 : 440, d <= 4 ? 260 : 340)
        : new Figure(charts, 1, d <= 12 ? 900 : 1320, d <= 12 ? 480 : d <= MEDIUM ? 700 : 1000);
  }

  public static Figure contours(VineEdges edges, List<Integer> chosen, AxisScale scale) {
    return ContourMatrix.figure(
        edges,
        shown(edges, chosen, edges.names().size() <= MOST_TREES + 1 ? MOST_TREES : MOST_TREES / 2),
        scale);
  }

  private static List<Integer> shown(VineEdges edges, List<Integer> chosen, int usual) {
    int depth = Math.max(1, edges.vine().depth());
    for (int tree : chosen) {
      if (tree < 0 || tree >= depth) {
        throw new CopulaException(
            "--trees " + (tree + 1L) + " is out of range, as the vine's depth is " + depth);
      }
    }
    if (chosen.size() > MOST_TREES) {
      throw new CopulaException("a figure holds " + MOST_TREES + " trees; give fewer");
    }
    return chosen.isEmpty() ? IntStream.range(0, Math.min(depth, usual)).boxed().toList() : chosen;
  }
}

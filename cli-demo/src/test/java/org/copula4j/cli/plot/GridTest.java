package org.copula4j.cli.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.Point2D;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.junit.jupiter.api.Test;

class GridTest {
  private static Grid of(DoubleBinaryOperator f, int count) {
    double[] nodes = Grid.steps(-1, 1, count);
    double[] values = new double[count * count];
    Arrays.setAll(values, k -> f.applyAsDouble(nodes[k / count], nodes[k % count]));
    return new Grid(nodes, values);
  }

  private static double area(List<Point2D> outline) {
    double twice = 0;
    for (int i = 1; i < outline.size(); i++) {
      Point2D a = outline.get(i - 1);
      Point2D b = outline.get(i);
      twice += a.getX() * b.getY() - b.getX() * a.getY();
    }
    return twice / 2;
  }

  @Test
  void aHillHasOneClosedEllipse() {
    List<List<Point2D>> outlines = of((x, y) -> -x * x - 4 * y * y, 101).outlines(-0.5);
    assertThat(outlines).hasSize(1);
    assertThat(outlines.get(0))
        .endsWith(outlines.get(0).get(0))
        .allSatisfy(
            p ->
                assertThat(p.getX() * p.getX() + 4 * p.getY() * p.getY())
                    .isCloseTo(0.5, within(1e-3)));
    assertThat(area(outlines.get(0))).isCloseTo(Math.PI / 4, within(2e-3));
  }

  @Test
  void aHollowIsAHoleInTheWholeSquare() {
    List<List<Point2D>> outlines = of((x, y) -> x * x + y * y, 101).outlines(0.3);
    assertThat(outlines).hasSize(2);
    assertThat(area(outlines.get(0)) + area(outlines.get(1)))
        .isCloseTo(4 - 0.3 * Math.PI, within(2e-3));
  }

  @Test
  void theCentreDecidesASaddle() {
    Grid saddle = of((x, y) -> x * y, 2);
    assertThat(saddle.outlines(0.1)).hasSize(2);
    assertThat(saddle.outlines(-0.1)).hasSize(1);
  }
}

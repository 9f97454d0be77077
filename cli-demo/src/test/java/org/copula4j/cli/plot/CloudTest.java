package org.copula4j.cli.plot;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Point2D;
import java.util.Arrays;
import java.util.List;
import org.copula4j.engine.data.PseudoObservations;
import org.junit.jupiter.api.Test;

class CloudTest {
  @Test
  void tiedValuesFillTheirIntervalsAndGapsAreLeftOut() {
    PseudoObservations data =
        PseudoObservations.builder()
            .weights(300, 100, 50)
            .keepMissing()
            .allowPerfectDependence()
            .buildFromColumns(new double[] {0, 1, Double.NaN}, new double[] {0, 1, 2});
    List<Point2D> dots =
        Cloud.observed(data, List.of(0, 1), 1000, AxisScale.UNIFORM).dots(0, 1).places();
    assertThat(dots).hasSize(400).doesNotHaveDuplicates();
    assertThat(dots.subList(0, 300))
        .allMatch(dot -> dot.getX() < 0.75 && dot.getY() < 300.0 / 450)
        .anyMatch(dot -> dot.getX() > 0.65 && dot.getY() < 0.1);
    assertThat(dots.subList(300, 400)).allMatch(dot -> dot.getX() >= 0.75);
  }

  @Test
  void aContourIsLabelledOnlyWhereThatHidesNoDot() {
    double[] nodes = Grid.steps(0, 1, 101);
    Contours level =
        new Contours(
            new Grid(nodes, Grid.points(nodes).column(1)), new double[] {0.505}, Style.BACKDROP);
    List<Point2D> alongIt =
        Arrays.stream(nodes).<Point2D>mapToObj(x -> new Point2D.Double(x, 0.505)).toList();
    assertThat(svg(level.lines(alongIt.subList(0, 70)))).contains(">0.505<");
    assertThat(svg(level.lines(alongIt))).doesNotContain(">0.505<");
  }

  private static String svg(Layer layer) {
    return new Figure(List.of(Style.chart(Style.blank(layer), "title", "subtitle")), 400, 400)
        .svg()
        .replaceAll("\\s*([<>])\\s*", "$1");
  }
}

package org.copula4j.cli.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.BivariateFunction;
import org.apache.commons.math3.analysis.interpolation.PiecewiseBicubicSplineInterpolator;
import org.copula4j.api.Copula;
import org.copula4j.api.CopulaException;
import org.copula4j.api.Execution;
import org.copula4j.api.Sample;
import org.copula4j.cli.output.ModelLabel;
import org.copula4j.cli.output.NumberText;
import org.copula4j.engine.describe.Description;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.XYPlot;

/** The panels whose axes are two variables: contours, dots, or both. */
record SquarePanels(Subject subject, List<Integer> pair, AxisScale scale) {
  private static final int DENSITY_NODES = 241;
  private static final int CDF_NODES = 121;
  private static final int INTEGRATED_NODES = 41;

  /** A log-density far below every contour. */
  private static final double UNSEEN_LOG = -30;

  private static final int MOST_DOTS_OVER_CONTOURS = 4000;
  private static final double[] UNIFORM_LEVELS = {0.1, 0.25, 0.5, 1, 1.5, 2, 3, 5, 10, 20, 50};
  private static final double[] NORMAL_LEVELS = {
    0.001, 0.005, 0.02, 0.05, 0.1, 0.15, 0.2, 0.3, 0.5, 1, 2, 5
  };

  JFreeChart cdf(Copula model) {
    double end = scale.end();
    double[] nodes = scale.nodes(end, CDF_NODES);
    Copula margin = Subject.margin(model, pair);
    double[] values =
        atNodes(margin, nodes, some -> Description.of(margin).cdf(points(scale, some)));
    Contours contours =
        new Contours(new Grid(nodes, values), Grid.steps(0.1, 0.9, 9), Style.HEIGHTS);
    return Style.chart(
        plot(end, contours.bands(), contours.lines(List.of())),
        ModelLabel.of(model),
        "Distribution function, on " + scale + " margins");
  }

  JFreeChart density(Copula model) {
    double end = scale.end();
    Grid grid = densities(model, end);
    double[] levels = levels(grid);
    Contours contours = new Contours(grid, levels, Style.HEIGHTS);
    return Style.chart(
        plot(end, contours.bands(), contours.lines(List.of())),
        ModelLabel.of(model),
        "Density, on "
            + scale
            + " margins"
            + (levels.length > 0
                ? ""
                : ": " + NumberText.significant(grid.greatest(), 4) + " throughout"));
  }

  JFreeChart overlay(Copula model) {
    Cloud data = subject.observed(pair, MOST_DOTS_OVER_CONTOURS, scale);
    double end = Cloud.end(List.of(data), scale);
    Grid grid = densities(model, end);
    double[] levels = levels(grid);
    Contours contours = new Contours(grid, levels, Style.BACKDROP);
    Dots dots = data.dots(0, 1);
    XYPlot plot = plot(end, contours.bands(), dots, contours.lines(dots.places()));
    Style.addDotKey(plot, "Data, " + data.size(), data.colour());
    data.addCensoredKey(plot);
    // Where the dots leave no room for a label, the levels can be counted off.
    Style.addLineKey(
        plot,
        "Density"
            + Arrays.stream(levels)
                .mapToObj(z -> " " + NumberText.significant(z, 3))
                .collect(Collectors.joining(",")),
        Style.INK,
        Style.line(1));
    return Style.chart(
        plot,
        PlainText.of(subject.name(pair.get(0)), 18)
            + " and "
            + PlainText.of(subject.name(pair.get(1)), 18),
        "Data against " + ModelLabel.of(model) + data.remarked());
  }

  /** Returns a panel for the data and one for each model, on the same axes. */
  List<JFreeChart> scatter() {
    List<Cloud> clouds = new ArrayList<>();
    if (subject.data().isPresent()) {
      clouds.add(subject.observed(pair, Subject.MOST_DOTS, scale));
    }
    subject.models().forEach(m -> clouds.add(subject.drawn(m, pair, Subject.MOST_DOTS, scale)));
    double end = Cloud.end(clouds, scale);
    return clouds.stream().map(cloud -> scatter(cloud, end)).toList();
  }

  private JFreeChart scatter(Cloud cloud, double end) {
    XYPlot plot = plot(end, cloud.dots(0, 1));
    cloud.addCensoredKey(plot);
    return Style.chart(plot, cloud.name(), cloud.size() + cloud.remarked());
  }

  private static Sample points(AxisScale scale, double[] nodes) {
    return Grid.points(Arrays.stream(nodes).map(scale::probability).toArray());
  }

  private Grid densities(Copula model, double end) {
    Copula margin = Subject.margin(model, pair);
    if (margin.singularMass() > 0) {
      throw new CopulaException(
          ModelLabel.of(model)
              + " has a singular part, so it has no density to draw; use --kind scatter or cdf");
    }
    return densities(margin, scale, scale.nodes(end, DENSITY_NODES));
  }

  /** Returns the density of a pair, on the scale of the axes. */
  static Grid densities(Copula margin, AxisScale scale, double[] nodes) {
    double[] values =
        atNodes(
            margin,
            nodes,
            some -> margin.logDensities(points(scale, some), Execution.sequential()));
    double[] stretch = Arrays.stream(nodes).map(scale::stretch).toArray();
    int n = nodes.length;
    Arrays.setAll(values, k -> StrictMath.exp(values[k]) * stretch[k / n] * stretch[k % n]);
    return new Grid(nodes, values);
  }

  /**
   * Where each value of a pair is an integral, as between a vine's variables, most are
   * interpolated.
   */
  private static double[] atNodes(Copula margin, double[] nodes, UnaryOperator<double[]> function) {
    int n = nodes.length;
    if (n <= INTEGRATED_NODES || !Description.of(margin).hasRoughMeasures()) {
      return function.apply(nodes);
    }
    double[] few =
        IntStream.range(0, INTEGRATED_NODES)
            .mapToDouble(i -> nodes[i * (n - 1) / (INTEGRATED_NODES - 1)])
            .toArray();
    double[] found = function.apply(few);
    double[][] table = new double[few.length][few.length];
    for (int k = 0; k < found.length; k++) {
      table[k / few.length][k % few.length] = Math.max(UNSEEN_LOG, found[k]);
    }
    BivariateFunction smooth =
        new PiecewiseBicubicSplineInterpolator().interpolate(few, few, table);
    return IntStream.range(0, n * n)
        .mapToDouble(k -> smooth.value(nodes[k / n], nodes[k % n]))
        .toArray();
  }

  private double[] levels(Grid grid) {
    double least = grid.least();
    double greatest = grid.greatest();
    if (greatest - least < 1e-4) {
      return new double[0];
    }
    double[] levels = scale == AxisScale.NORMAL ? NORMAL_LEVELS : UNIFORM_LEVELS;
    if (scale == AxisScale.UNIFORM && greatest - least < 2.5) {
      double step = Style.roundStep((greatest - least) / 13);
      levels =
          IntStream.rangeClosed(0, 13)
              .mapToDouble(k -> step * (Math.ceil(least / step) + k))
              .toArray();
    }
    return Arrays.stream(levels).filter(z -> z > least && z < greatest).toArray();
  }

  private XYPlot plot(double end, Layer... layers) {
    XYPlot plot = Style.plot(axis(0, end), axis(1, end));
    Arrays.stream(layers).forEach(plot::addAnnotation);
    return plot;
  }

  private NumberAxis axis(int side, double end) {
    return Style.axis(scale.label(subject.name(pair.get(side))), scale.start(end), end);
  }
}

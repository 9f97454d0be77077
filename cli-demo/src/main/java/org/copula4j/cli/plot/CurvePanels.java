package org.copula4j.cli.plot;

import java.awt.Color;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.copula4j.api.Copula;
import org.copula4j.api.CopulaException;
import org.copula4j.api.Estimate;
import org.copula4j.cli.output.ModelLabel;
import org.copula4j.engine.data.EmpiricalCopula;
import org.copula4j.engine.data.PickandsEstimate;
import org.copula4j.engine.data.PseudoObservations;
import org.copula4j.engine.data.ValueKind;
import org.copula4j.engine.describe.Description;
import org.copula4j.spi.Interval;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.plot.XYPlot;

/** The panels of a function on the unit interval, with a curve for each model and for the data. */
record CurvePanels(Subject subject, List<Integer> pair) {
  private static final Color GUIDE = new Color(0x9aa5b1);

  /** An estimate of a tail from fewer rows than this is noise. */
  private static final double LEAST_TAIL_ROWS = 10;

  /** Where ties or censoring leave more open than this, a curve would only show an assumption. */
  private static final double WIDEST_BAND = 0.25;

  JFreeChart generator() {
    double[] u = AxisScale.UNIFORM.nodes(1, 201);
    List<double[]> values = subject.models().stream().map(m -> of(m).generator(u)).toList();
    // Most generators have a pole at 0, so the height is set by their values farther in.
    double top = 0;
    for (double[] phi : values) {
      top = Math.max(top, Math.min(1.05 * phi[0], 8 * phi[u.length / 2]));
    }
    if (!(top > 1e-300 && top < 1e290)) {
      throw new CopulaException(
          "the generator's values are too large or too small for an axis; use --kind kendall");
    }
    XYPlot plot = Style.plot(Style.axis("u", 0, 1), Style.axis("φ(u)", 0, top));
    addModels(plot, u, values);
    return Style.chart(plot, "Generator", "C(u, v) = ψ(φ(u) + φ(v)), where ψ inverts φ");
  }

  JFreeChart kendall() {
    double[] t = AxisScale.UNIFORM.nodes(1, 41);
    XYPlot plot = Style.plot(Style.axis("t", 0, 1), Style.axis("K(t)", 0, 1.02));
    double[] independent = Arrays.stream(t).map(x -> x - x * StrictMath.log(x)).toArray();
    new Polyline(t, independent, GUIDE, Style.line(1)).addTo(plot, "Independence");
    new Polyline(t, t, GUIDE, Style.seriesStroke(2)).addTo(plot, "Perfect dependence");
    Optional<PseudoObservations> data = subject.data().map(all -> all.columns(pair));
    boolean undetermined = data.flatMap(PseudoObservations::whyIntervals).isPresent();
    if (data.isPresent() && !undetermined) {
      double[] fine = AxisScale.UNIFORM.nodes(1, 201);
      addData(plot, fine, EmpiricalCopula.of(wholeRows(data.get())).kendallFunction(fine));
    }
    addModels(
        plot,
        t,
        subject.models().stream()
            .map(m -> of(m).kendallFunction(t).stream().mapToDouble(Estimate::value).toArray())
            .toList());
    return Style.chart(
        plot,
        "Kendall's function",
        names()
            + ": K(t) = P(C(U, V) ≤ t)"
            + (undetermined ? "; ties or censoring hide the data's" : ""));
  }

  JFreeChart tail() {
    double[] t = AxisScale.UNIFORM.nodes(1, 101);
    XYPlot plot = Style.plot(Style.axis("t", 0, 1), Style.axis("Concentration", 0, 1.02));
    new Polyline(Grid.steps(0, 1, 3), new double[] {0, 0.5, 0}, GUIDE, Style.line(1))
        .addTo(plot, "Independence");
    subject.data().ifPresent(data -> addTails(plot, data.columns(pair)));
    addModels(plot, t, subject.models().stream().map(m -> of(m).tailConcentration(t)).toList());
    return Style.chart(
        plot, "Tail concentration", names() + ": P(V ≤ t | U ≤ t) up to ½, then P(V > t | U > t)");
  }

  JFreeChart pickands() {
    double[] t = Grid.steps(0, 1, 101);
    List<double[]> values =
        subject.models().stream()
            .map(m -> Subject.margin(m, pair))
            .map(m -> Arrays.stream(t).map(x -> PickandsEstimate.ofModel(m, x)).toArray())
            .toList();
    Optional<PseudoObservations> data = subject.data().map(all -> all.columns(pair));
    boolean undetermined = data.flatMap(both -> PickandsEstimate.whyNone(both, 0, 1)).isPresent();
    Optional<double[]> estimate =
        data.filter(both -> !undetermined || values.isEmpty())
            .map(both -> Arrays.stream(t).map(PickandsEstimate.of(both, 0, 1)::cfg).toArray());
    // Negative dependence rises above 1, where no extreme-value copula goes.
    double top =
        Stream.concat(values.stream(), estimate.stream())
            .flatMapToDouble(Arrays::stream)
            .filter(Double::isFinite)
            .reduce(1, Math::max);
    XYPlot plot = Style.plot(Style.axis("t", 0, 1), Style.axis("A(t)", 0.48, 1.02 * top));
    new Polyline(Grid.steps(0, 1, 2), new double[] {1, 1}, GUIDE, Style.line(1))
        .addTo(plot, "Independence");
    new Polyline(Grid.steps(0, 1, 3), new double[] {1, 0.5, 1}, GUIDE, Style.seriesStroke(2))
        .addTo(plot, "Perfect dependence");
    estimate.ifPresent(a -> addData(plot, t, a));
    addModels(plot, t, values);
    return Style.chart(
        plot,
        "Pickands's function",
        names()
            + ": A(t) = −ln C(exp(t − 1), exp(−t))"
            + (undetermined ? "; ties or censoring hide the data's" : ""));
  }

  /** Leaves out the rows with a gap, and thins weighted ones, whose cost is quadratic. */
  private static PseudoObservations wholeRows(PseudoObservations data) {
    if (data.isComplete() && !data.isWeighted()) {
      return data;
    }
    double[] counts = new double[data.size()];
    for (int row : Thinning.observations(data, Subject.MOST_DOTS)) {
      counts[row] += hasGap(data, row, List.of(0, 1)) ? 0 : 1;
    }
    return data.withWeights(counts);
  }

  private static void addTails(XYPlot plot, PseudoObservations data) {
    double first = Math.min(0.25, Math.max(0.001, LEAST_TAIL_ROWS / data.totalWeight()));
    double[] levels = Grid.steps(first, 1 - first, 199);
    EmpiricalCopula empirical = EmpiricalCopula.of(data);
    List<Interval> band = empirical.tailConcentrationBand(levels);
    double[] values = empirical.tailConcentration(levels);
    if (data.whyIntervals().isPresent()) {
      Arrays.setAll(
          values,
          k -> band.get(k).upper() - band.get(k).lower() > WIDEST_BAND ? Double.NaN : values[k]);
    }
    double top = Arrays.stream(values).filter(Double::isFinite).reduce(1, Math::max);
    plot.setRangeAxis(Style.axis("Concentration", 0, 1.02 * top));
    if (Arrays.stream(values).anyMatch(Double::isFinite)) {
      addData(plot, levels, values);
    }
    new Band(levels, band, Style.VERMILION).addTo(plot, "95% band");
  }

  private Description of(Copula model) {
    return Description.of(Subject.margin(model, pair));
  }

  private String names() {
    return pair.stream()
            .map(j -> PlainText.of(subject.name(j), 24))
            .collect(Collectors.joining(" and "))
        + (hasGaps() ? ", without gaps" : "");
  }

  private boolean hasGaps() {
    return subject
        .data()
        .filter(
            data ->
                !data.isComplete()
                    && IntStream.range(0, data.size()).anyMatch(row -> hasGap(data, row, pair)))
        .isPresent();
  }

  private static boolean hasGap(PseudoObservations data, int row, List<Integer> columns) {
    return columns.stream().anyMatch(j -> data.kind(row, j) == ValueKind.MISSING);
  }

  private static void addData(XYPlot plot, double[] x, double[] y) {
    new Polyline(x, y, Style.VERMILION, Style.line(1.3)).addTo(plot, "Data");
  }

  private void addModels(XYPlot plot, double[] x, List<double[]> values) {
    for (int k = 0; k < values.size(); k++) {
      new Polyline(x, values.get(k), Style.seriesColour(k), Style.seriesStroke(k))
          .addTo(plot, ModelLabel.of(subject.models().get(k)));
    }
  }
}

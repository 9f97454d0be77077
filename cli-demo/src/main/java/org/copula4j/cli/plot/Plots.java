package org.copula4j.cli.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.copula4j.api.Copula;
import org.copula4j.api.CopulaException;
import org.copula4j.engine.gof.PowerCurve;
import org.copula4j.engine.gof.StudyResult;
import org.jfree.chart.JFreeChart;

/** Makes the figure of each kind. Call {@link Fonts#require} first. */
public final class Plots {
  /** The most variables in a pair plot. */
  public static final int MOST_VARIABLES = PairMatrix.MOST_VARIABLES;

  private static final int MOST_PANELS = 12;

  private Plots() {}

  /** Returns the panels of each kind for each pair of variables, side by side. */
  public static Figure panels(
      Subject subject, List<PlotKind> kinds, List<List<Integer>> pairs, AxisScale scale) {
    List<JFreeChart> panels = new ArrayList<>();
    for (List<Integer> pair : pairs) {
      for (PlotKind kind : kinds) {
        panels.addAll(panels(subject, kind, pair, scale));
        if (panels.size() > MOST_PANELS) {
          throw new CopulaException(
              "a figure holds " + MOST_PANELS + " panels; give fewer kinds, pairs or models");
        }
      }
    }
    return new Figure(panels, 460, kinds.contains(PlotKind.OVERLAY) ? 500 : 480);
  }

  private static List<JFreeChart> panels(
      Subject subject, PlotKind kind, List<Integer> pair, AxisScale scale) {
    SquarePanels square = new SquarePanels(subject, pair, scale);
    CurvePanels curves = new CurvePanels(subject, pair);
    return switch (kind) {
      case DENSITY -> models(subject, kind).map(square::density).toList();
      case CDF -> models(subject, kind).map(square::cdf).toList();
      case SURFACE -> models(subject, kind).map(m -> Surface.chart(subject, pair, m)).toList();
      case SCATTER -> square.scatter();
      case OVERLAY -> {
        if (subject.data().isEmpty()) {
          throw new CopulaException(
              "--kind overlay draws data against a model; give a FILE, and the model by --model");
        }
        yield models(subject, kind).map(square::overlay).toList();
      }
      case GENERATOR -> models(subject, kind).limit(1).map(unused -> curves.generator()).toList();
      case KENDALL -> List.of(curves.kendall());
      case TAIL -> List.of(curves.tail());
      case PICKANDS -> List.of(curves.pickands());
      case PAIRS, TREES, CONTOURS, STUDY, POWER ->
          throw new CopulaException("--kind " + kind + " fills a figure; give it alone");
    };
  }

  private static Stream<Copula> models(Subject subject, PlotKind kind) {
    if (subject.models().isEmpty()) {
      throw new CopulaException(
          "--kind " + kind + " needs a model; fit one to the data, as in --model 'gumbel(?)'");
    }
    return subject.models().stream();
  }

  /** Returns the scatter plots of all pairs of at most {@link #MOST_VARIABLES} variables. */
  public static Figure pairs(Subject subject, List<Integer> variables, AxisScale scale) {
    int side = Math.max(620, 110 * variables.size() + 60);
    return new Figure(List.of(PairMatrix.chart(subject, variables, scale)), side, side + 56);
  }

  /** Returns a heat map of the data's tau. */
  public static Figure tau(List<String> names, double[][] tau) {
    int side = Math.min(900, Math.max(440, 37 * names.size() + 200));
    return new Figure(
        List.of(
            Style.chart(
                Style.blank(new HeatMap(names, tau)),
                "Kendall's tau",
                "All pairs of " + names.size() + " columns")),
        side,
        side - 16);
  }

  public static Figure statistic(StudyResult study) {
    return new Figure(List.of(StudyPanels.statistic(study)), 680, 440);
  }

  public static Figure power(PowerCurve curve) {
    return new Figure(List.of(StudyPanels.power(curve)), 680, 440);
  }
}

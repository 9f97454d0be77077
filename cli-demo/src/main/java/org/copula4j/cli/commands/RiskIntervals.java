package org.copula4j.cli.commands;

import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.copula4j.api.Execution;
import org.copula4j.cli.output.JsonObject;
import org.copula4j.cli.output.NumberText;
import org.copula4j.cli.output.TextTable;
import org.copula4j.engine.calibration.Bootstrap;
import org.copula4j.engine.joint.JointDistribution;
import org.copula4j.engine.risk.Portfolio;
import org.copula4j.engine.risk.Risk;
import org.copula4j.engine.saved.SavedModel;
import org.copula4j.spi.Interval;

/**
 * The bootstrap intervals of a portfolio. Figure 2k is the VaR at level k, and 2k + 1 its
 * shortfall.
 */
record RiskIntervals(
    Bootstrap bootstrap, double confidence, List<Risk> risks, List<String> warnings) {
  private static final int DIGITS = 4;

  /** Resampling cannot go beyond the data, which matters with fewer rows than this in the tail. */
  private static final int FEW_IN_THE_TAIL = 15;

  /**
   * Runs the bootstrap, if one is wanted.
   *
   * @param risks those of the fitted model
   * @param portfolio makes the same portfolio of another fit
   */
  static Optional<RiskIntervals> of(
      Subcommand command,
      BootstrapOptions options,
      ModelArgument model,
      JointDistribution joint,
      Function<JointDistribution, Portfolio> portfolio,
      List<Risk> risks) {
    double[] levels = risks.stream().mapToDouble(Risk::level).toArray();
    long seed = command.seed();
    Function<JointDistribution, double[]> figures =
        refit ->
            portfolio
                .apply(refit)
                .risks(risks.get(0).scenarios(), seed, Execution.sequential(), levels)
                .stream()
                .flatMapToDouble(
                    risk -> DoubleStream.of(risk.valueAtRisk(), risk.expectedShortfall()))
                .toArray();
    return options
        .run(command, model, joint, figures)
        .map(
            bootstrap -> {
              List<String> thin = thinTail(model, joint, Doubles.max(levels)).stream().toList();
              command.warn(thin);
              return new RiskIntervals(
                  bootstrap,
                  options.confidence(),
                  risks,
                  Stream.concat(bootstrap.warnings().stream(), thin.stream()).toList());
            });
  }

  private static Optional<String> thinTail(
      ModelArgument model, JointDistribution joint, double level) {
    boolean empirical =
        joint.margins().stream()
            .anyMatch(
                margin ->
                    margin.isDiscrete()
                        && margin.labels().isEmpty()
                        && Double.isFinite(margin.quantile(1)));
    return model
        .saved()
        .flatMap(SavedModel::fit)
        .map(fit -> fit.rows() * (1 - level))
        .filter(rows -> empirical && rows < FEW_IN_THE_TAIL)
        .map(
            rows ->
                "only about "
                    + NumberText.significant(rows, 2)
                    + " rows of the data lie beyond the level "
                    + NumberText.exact(level)
                    + ", and an empirical margin knows nothing worse than these, so the upper ends of the intervals are too low; fit margins that have tails");
  }

  JsonObject addTo(JsonObject object, int level) {
    return object.put("var_interval", ends(2 * level)).put("es_interval", ends(2 * level + 1));
  }

  JsonObject describeIn(JsonObject object) {
    return object.put("confidence", confidence).put("replicates", bootstrap.replicates());
  }

  private double[] ends(int figure) {
    Interval interval = bootstrap.interval(figure, confidence);
    return new double[] {interval.lower(), interval.upper()};
  }

  String text() {
    TextTable table = TextTable.of("level", "VaR from", "to", "shortfall from", "to");
    for (int k = 0; k < risks.size(); k++) {
      table.row(
          Stream.concat(
                  Stream.of(NumberText.exact(risks.get(k).level())),
                  Arrays.stream(Doubles.concat(ends(2 * k), ends(2 * k + 1)))
                      .mapToObj(end -> NumberText.significant(end, DIGITS)))
              .toList());
    }
    return "\nIntervals of confidence "
        + NumberText.exact(confidence)
        + ", from "
        + bootstrap.replicates()
        + " fits to resampled data:\n\n"
        + table;
  }
}

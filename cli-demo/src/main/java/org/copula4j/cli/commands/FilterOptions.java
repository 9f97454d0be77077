package org.copula4j.cli.commands;

import com.google.common.collect.Streams;
import java.util.List;
import java.util.Optional;
import org.copula4j.cli.output.JsonObject;
import org.copula4j.cli.output.NumberText;
import org.copula4j.cli.output.TextTable;
import org.copula4j.engine.calibration.JointEstimator;
import org.copula4j.engine.volatility.Filter;
import org.copula4j.engine.volatility.Volatility;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The volatility filter that {@code fit} and {@code backtest} apply first. */
final class FilterOptions {
  private static final int DIGITS = 4;

  @Option(
      names = "--filter",
      paramLabel = "garch|ewma",
      description =
          "Take changing volatility out of each column of returns, and model the next day. ewma(0.97) sets the decay, by default 0.94.")
  private @Nullable String text;

  Optional<Filter> filter() {
    return Optional.ofNullable(text).map(Filter::parse);
  }

  JointEstimator applyTo(JointEstimator estimator) {
    return filter().map(estimator::filteredBy).orElse(estimator);
  }

  static List<JsonObject> toJson(List<Volatility> filters, List<String> names) {
    return Streams.zip(
            filters.stream(),
            names.stream(),
            (filter, name) ->
                new JsonObject()
                    .put("column", name)
                    .put("mean", filter.mean())
                    .put("omega", filter.omega())
                    .put("alpha", filter.alpha())
                    .put("beta", filter.beta())
                    .put("next_sd", filter.nextSd()))
        .toList();
  }

  static String text(List<Volatility> filters, List<String> names) {
    TextTable table = TextTable.of("column", "mean", "omega", "alpha", "beta", "next sd");
    for (int j = 0; j < filters.size(); j++) {
      Volatility filter = filters.get(j);
      table.row(
          names.get(j),
          NumberText.significant(filter.mean(), DIGITS),
          NumberText.significant(filter.omega(), DIGITS),
          NumberText.fixed(filter.alpha(), DIGITS),
          NumberText.fixed(filter.beta(), DIGITS),
          NumberText.significant(filter.nextSd(), DIGITS));
    }
    return filters.isEmpty()
        ? ""
        : "\nCopula and margins are those of the residuals of these filters:\n\n" + table;
  }
}

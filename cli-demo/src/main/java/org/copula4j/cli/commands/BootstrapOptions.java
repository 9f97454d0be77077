package org.copula4j.cli.commands;

import java.util.Optional;
import java.util.function.Function;
import org.copula4j.api.CopulaException;
import org.copula4j.api.Sample;
import org.copula4j.cli.table.TableOptions;
import org.copula4j.engine.calibration.Bootstrap;
import org.copula4j.engine.calibration.JointEstimator;
import org.copula4j.engine.calibration.JointFit;
import org.copula4j.engine.joint.JointDistribution;
import org.copula4j.engine.margin.Margin;
import org.copula4j.engine.saved.SavedFit;
import org.copula4j.engine.saved.SavedModel;
import org.copula4j.engine.volatility.NextDayMargin;
import org.copula4j.tables.Table;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The data that a saved model was fitted to, and a bootstrap of that fit. */
final class BootstrapOptions {
  /** A fit from another start, or by another release, ends within this share of a figure. */
  private static final double AGREEMENT = 1e-3;

  @Option(
      names = "--bootstrap",
      paramLabel = "B",
      description =
          "Add intervals for the error of estimation, from B refits to resampled --data. 200 or more suit.")
  private @Nullable Integer replicates;

  @Option(
      names = "--confidence",
      paramLabel = "P",
      description = "The confidence of those intervals. Default: 0.95.")
  private double confidence = 0.95;

  @Option(
      names = "--data",
      paramLabel = "FILE",
      description = "The table that the model file was fitted to. Read it with the same options.")
  private @Nullable String file;

  @Mixin private TableOptions tableOptions = new TableOptions();
  @Mixin private ObservationOptions observationOptions = new ObservationOptions();

  /** Read once, as it may come from a pipe. */
  private @Nullable Table table;

  boolean isWanted() {
    return replicates != null;
  }

  boolean hasData() {
    return file != null;
  }

  double confidence() {
    return confidence;
  }

  /** Returns the columns of {@code --data} that stand for the model's variables. */
  Optional<Table> table(Subcommand command, ModelArgument model) {
    if (table == null && file != null) {
      if (model.saved().stream()
          .flatMap(saved -> saved.margins().stream())
          .anyMatch(NextDayMargin.class::isInstance)) {
        tableOptions.requireTimeOrder();
      }
      table = model.select(command, observationOptions.read(command, tableOptions, file));
    }
    return Optional.ofNullable(table);
  }

  /**
   * Runs the bootstrap, if one is wanted, and passes on its warnings.
   *
   * @param joint the distribution that the command works with, which must be the file's
   * @param figures runs on several threads at once, so it should itself be sequential
   */
  Optional<Bootstrap> run(
      Subcommand command,
      ModelArgument model,
      JointDistribution joint,
      Function<JointDistribution, double[]> figures) {
    if (replicates == null) {
      return Optional.empty();
    } else if (!(confidence > 0 && confidence < 1)) {
      throw new CopulaException(
          "--confidence must lie strictly between 0 and 1, but is " + confidence);
    }
    JointEstimator estimator =
        model
            .saved()
            .flatMap(saved -> saved.estimator(command.copulas()))
            .orElseThrow(
                () ->
                    new CopulaException(
                        "--bootstrap needs a model file that says how it was fitted; make one with 'copula fit FILE -o model.json'"));
    if (!joint.margins().equals(model.saved().orElseThrow().margins(command.copulas()))) {
      throw new CopulaException(
          "--bootstrap refits the margins of the model file; leave out --margin, or give it to fit");
    }
    Table data =
        table(command, model)
            .orElseThrow(
                () ->
                    new CopulaException(
                        "--bootstrap resamples the table that the model was fitted to; add --data FILE"));
    JointFit fit =
        estimator.fit(
            Sample.ofColumns(data.columns()),
            joint.names(),
            DataArgument.named(data, observationOptions.builder(data)));
    if (!agree(fit, joint, model.saved().flatMap(SavedModel::fit))) {
      throw new CopulaException(
          data.source()
              + " does not give the saved model; read it with the options that fit had, such as --returns, or fit again");
    }
    Bootstrap bootstrap =
        Bootstrap.of(fit, figures, replicates, command.seed(), command.execution("Bootstrapping"));
    command.endProgress();
    command.warn(bootstrap.warnings());
    return Optional.of(bootstrap);
  }

  private static boolean agree(JointFit fit, JointDistribution saved, Optional<SavedFit> summary) {
    for (int j = 0; j < saved.dimension(); j++) {
      Margin own = saved.margins().get(j);
      double spread = own.quantile(0.99) - own.quantile(0.01);
      for (double p : new double[] {0.01, 0.5, 0.99}) {
        if (Math.abs(fit.distribution().margins().get(j).quantile(p) - own.quantile(p))
            > AGREEMENT * spread) {
          return false;
        }
      }
    }
    return summary.stream()
        .allMatch(
            known ->
                known.rows() == fit.copula().rows()
                    && known.logLikelihood().stream()
                        .allMatch(
                            value ->
                                Math.abs(value - fit.copula().logLikelihood())
                                    <= AGREEMENT * (1 + Math.abs(value))));
  }
}

package org.copula4j.cli.commands;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.copula4j.api.Copula;
import org.copula4j.api.CopulaException;
import org.copula4j.engine.gof.Coarsening;
import org.copula4j.engine.gof.GoodnessOfFit;
import org.copula4j.engine.gof.PowerCurve;
import org.copula4j.engine.gof.Study;
import org.copula4j.engine.gof.StudyResult;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that set up a simulation study, or a series of them, but for the true model. */
public final class StudyOptions {
  @Option(
      names = "--null",
      paramLabel = "MODEL",
      description = "The hypothesis, with ? for what is to be fitted.")
  private @Nullable String hypothesis;

  @Mixin private TestOptions test = new TestOptions();

  @Option(names = "-n", paramLabel = "N", description = "The rows in each sample.")
  private @Nullable Integer rows;

  @Option(
      names = "--replicates",
      paramLabel = "R",
      description = "The number of samples. Default: 1000.")
  private int replicates = GoodnessOfFit.defaultReplicates();

  @Option(
      names = "--bootstrap",
      paramLabel = "B",
      description =
          "The size of each sample's bootstrap. Default: 1000, or none where the chi-square law"
              + " holds.")
  private @Nullable Integer bootstrap;

  @Option(names = "--uniform", description = "The margins are known, so do not rank the samples.")
  private boolean uniform;

  @Option(
      names = "--vary",
      paramLabel = "w=0:1:0.25",
      description =
          "Run a study for each number of a list or a range, in place of {w} and {1-w} in MODEL.")
  private @Nullable String vary;

  @Option(
      names = "--cuts",
      split = ",",
      paramLabel = "P",
      description = "Cut each variable into classes at these quantiles; 0.5 makes it binary.")
  private double[] cuts = {};

  @Option(
      names = "--zeros",
      paramLabel = "SHARE",
      description = "Make the lowest share of each variable equal.")
  private double zeros;

  @Option(
      names = "--censoring",
      paramLabel = "SHARE",
      description = "Censor a share of the values on the right, at random limits.")
  private double censoring;

  @Option(
      names = "--gaps",
      paramLabel = "SHARE",
      description = "Make a share of the values missing at random, and keep their rows.")
  private double gaps;

  /** Returns whether a series of studies is asked for. */
  public boolean varies() {
    return vary != null;
  }

  boolean hasHypothesis() {
    return hypothesis != null;
  }

  boolean hasRows() {
    return rows != null;
  }

  int rowsOr(int otherwise) {
    return rows == null ? otherwise : rows;
  }

  boolean hasKnownMargins() {
    return uniform;
  }

  /** Runs the study of one true model. */
  public StudyResult study(Subcommand command, ModelArgument truth) {
    return study(command, truth.copula(command.copulas()), truth.names());
  }

  private StudyResult study(Subcommand command, Copula truth, List<String> names) {
    if (hypothesis == null || rows == null) {
      throw new CopulaException(
          "a study needs a hypothesis and a sample size, as in --null 'frank(?)' -n 500");
    }
    GoodnessOfFit chosen =
        test.of(command.copulas(), ModelArgument.of(hypothesis, null).inOrderOf(names), bootstrap);
    long seed = command.seed();
    Study study =
        chosen
            .on(command.execution("Simulating"))
            .study(truth, rows, seed)
            .coarsened(
                Coarsening.none()
                    .withCuts(cuts)
                    .withZeros(zeros)
                    .withCensoring(censoring)
                    .withGaps(gaps));
    StudyResult result =
        command.workers().run(command, uniform ? study.withKnownMargins() : study, replicates);
    command.endProgress();
    return result;
  }

  /** Runs the series of studies. Every model is built first, so that a bad one wastes no time. */
  public PowerCurve curve(Subcommand command, String text, Function<String, Copula> builder) {
    if (vary == null) {
      throw new CopulaException("a power curve needs --vary, as in --vary w=0:1:0.25");
    }
    Variation variation = Variation.parse(vary);
    double[] values = variation.values().stream().mapToDouble(BigDecimal::doubleValue).toArray();
    Map<Double, Copula> models = new HashMap<>();
    for (double value : values) {
      models.put(value, builder.apply(variation.substitute(text, value)));
    }
    return PowerCurve.of(
        variation.name(),
        values,
        value -> study(command, Objects.requireNonNull(models.get(value)), List.of()));
  }
}

package org.copula4j.cli.commands;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.copula4j.cli.output.Destination;
import org.copula4j.cli.output.JsonObject;
import org.copula4j.cli.output.NumberText;
import org.copula4j.cli.output.TextTable;
import org.copula4j.engine.gof.PowerCurve;
import org.copula4j.engine.gof.StudyResult;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "study",
    description = "Find a test's level or power by simulation from a true MODEL.",
    footer = {
      "%nExamples:",
      "  copula study 'frank(3.45)' --null 'frank(?)' --test chi2 --grid 5x5 -n 2500",
      "  copula study 'mix([{1-w}, {w}], frank(5), gumbel(2))' --vary w=0:1:0.25"
          + " --null 'frank(?)' --test chi2 -n 1000"
    })
public final class StudyCommand extends Subcommand {
  private static final List<String> LEVELS = List.of("0.01", "0.05", "0.10");

  @Mixin private ModelArgument model = new ModelArgument();

  @Mixin private StudyOptions options = new StudyOptions();

  @Option(names = "--json", description = "Print JSON.")
  private boolean json;

  @Override
  protected int execute(Destination out) {
    if (options.varies()) {
      write(
          options.curve(this, model.text(copulas()), text -> model.with(text).copula(copulas())),
          out);
    } else {
      write(options.study(this, model), out);
    }
    return 0;
  }

  private void write(StudyResult study, Destination out) {
    study.notes().forEach(this::remark);
    warn(study.warnings());
    if (json) {
      toJson(study).writeTo(out);
    } else {
      out.print(
          heading(study, " from " + study.truth()) + moments(study) + "\n" + rejections(study));
    }
  }

  private void write(PowerCurve curve, Destination out) {
    List<StudyResult> studies = curve.studies();
    List<String> warnings =
        studies.stream().flatMap(study -> study.warnings().stream()).distinct().toList();
    warn(warnings);
    TextTable table =
        TextTable.of(curve.name(), "Mean statistic", "Rejected at 0.01", "at 0.05", "at 0.10");
    for (int i = 0; i < studies.size(); i++) {
      StudyResult study = studies.get(i);
      String value = NumberText.significant(curve.values()[i], 6);
      study
          .notes()
          .forEach(note -> note("Note, " + curve.name() + " = " + value + ": " + note + "."));
      table.row(
          Stream.concat(
                  Stream.of(value, NumberText.significant(study.meanStatistic(), 5)),
                  LEVELS.stream().map(level -> NumberText.fixed(rate(study, level), 4)))
              .toList());
    }
    if (json) {
      new JsonObject()
          .put("vary", curve.name())
          .put("values", curve.values())
          .put("warnings", warnings)
          .put("studies", studies.stream().map(StudyCommand::toJson).toList())
          .writeTo(out);
    } else {
      out.print(heading(studies.get(0), " each") + table);
    }
  }

  private static double rate(StudyResult study, String level) {
    return study.rejectionRate(Double.parseDouble(level));
  }

  private static JsonObject toJson(StudyResult study) {
    JsonObject rejection = new JsonObject();
    LEVELS.forEach(level -> rejection.put(level, rate(study, level)));
    OptionalInt df = study.degreesOfFreedom();
    return new JsonObject()
        .put("model", study.truth().toString())
        .put("null", study.test().estimator().term().toString())
        .put("test", study.test().kind().toString())
        .put("n", study.rows())
        .put("replicates", study.replicates().size())
        .put("failed", GofCommand.failed(study.replicates()))
        .put("df", df.isPresent() ? df.getAsInt() : null)
        .put("mean_statistic", study.meanStatistic())
        .put("var_statistic", study.varianceOfStatistic())
        .put("parameters", study.parameterNames())
        .put("mean_parameters", study.meanParameters())
        .put("var_parameters", study.varianceOfParameters())
        .put("true_parameters", study.trueParameters())
        .put("coverage", study.coverage())
        .put("rejection", rejection)
        .put("notes", study.notes())
        .put("warnings", study.warnings());
  }

  private static String heading(StudyResult study, String source) {
    OptionalInt df = study.degreesOfFreedom();
    return study.test()
        + (df.isPresent() ? ", " + df.getAsInt() + " degrees of freedom\n" : "\n")
        + study.replicates().size()
        + " samples of "
        + study.rows()
        + " rows"
        + source
        + "\n\n";
  }

  private static TextTable moments(StudyResult study) {
    double[] truth = study.trueParameters();
    double[] coverage = study.coverage();
    boolean known = truth.length > 0;
    TextTable table =
        TextTable.of("", "Mean", "Variance", known ? "Bias" : "", known ? "95% coverage" : "");
    table.row(
        "statistic", figure(study.meanStatistic()), figure(study.varianceOfStatistic()), "", "");
    List<String> names = study.parameterNames();
    double[] means = study.meanParameters();
    double[] variances = study.varianceOfParameters();
    for (int k = 0; k < names.size(); k++) {
      table.row(
          names.get(k),
          figure(means[k]),
          figure(variances[k]),
          known ? NumberText.significant(means[k] - truth[k], 2) : "",
          known ? NumberText.fixed(coverage[k], 3) : "");
    }
    return table;
  }

  private static String figure(double value) {
    return NumberText.significant(value, 5);
  }

  private static TextTable rejections(StudyResult study) {
    TextTable table = TextTable.of("Level", "Rejected", "Std. error");
    for (String level : LEVELS) {
      table.row(
          level,
          NumberText.fixed(rate(study, level), 4),
          NumberText.fixed(study.rejectionStandardError(Double.parseDouble(level)), 4));
    }
    return table;
  }
}

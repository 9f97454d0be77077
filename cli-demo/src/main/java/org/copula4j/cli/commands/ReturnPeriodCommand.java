package org.copula4j.cli.commands;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.copula4j.api.Copula;
import org.copula4j.api.CopulaException;
import org.copula4j.api.Sample;
import org.copula4j.cli.output.Destination;
import org.copula4j.cli.output.JsonObject;
import org.copula4j.cli.output.ModelLabel;
import org.copula4j.cli.output.NumberText;
import org.copula4j.engine.calibration.Bootstrap;
import org.copula4j.engine.joint.JointDistribution;
import org.copula4j.engine.margin.Margin;
import org.copula4j.engine.margin.Margins;
import org.copula4j.engine.periods.CurveFan;
import org.copula4j.engine.periods.PeriodKind;
import org.copula4j.engine.periods.ReturnPeriods;
import org.copula4j.engine.saved.SavedFit;
import org.copula4j.engine.saved.SavedModel;
import org.copula4j.tables.Table;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "return-period",
    description = "The joint return periods of events, and the design events of periods.",
    footer = {
      "%nLarge values are the severe ones. With -o FILE.svg or FILE.png, the curves of each --period",
      "are drawn there over any --data, and the result is still printed.",
      "%nExamples:",
      "  copula return-period 'gumbel(2.5)' --at 0.99,0.99",
      "  copula return-period model.json --period 10,100 --data floods.csv --bootstrap 200 -o p.svg"
    })
public final class ReturnPeriodCommand extends Subcommand {
  private static final int MOST_CURVES = 8;

  @Mixin private ModelArgument model = new ModelArgument();
  @Mixin private MarginOptions margins = new MarginOptions();

  @Option(
      names = "--at",
      paramLabel = "X,Y",
      description = "An event, with one value for each variable. Repeatable.")
  private List<String> events = new ArrayList<>();

  @Option(
      names = "--period",
      split = ",",
      paramLabel = "T",
      description =
          "Periods whose design events to find. Default for a plot: 10 and 100 intervals.")
  private List<Double> periods = new ArrayList<>();

  @Option(
      names = "--kind",
      split = ",",
      paramLabel = "KIND",
      description = "Any of or, and, kendall. Default: all three.")
  private List<PeriodKind> kinds = new ArrayList<>();

  @Option(
      names = "--interval",
      paramLabel = "YEARS",
      description = "The mean time between events, in whose unit the periods then are. Default: 1.")
  private double interval = 1;

  @Option(
      names = "--variables",
      split = ",",
      paramLabel = "VARIABLE",
      description = "Some of the model's variables, by name or by number from 1. A plot needs two.")
  private List<String> variables = new ArrayList<>();

  @Option(names = "--json", description = "Print JSON, with one array for each kind.")
  private boolean json;

  @Mixin private BootstrapOptions bootstrap = new BootstrapOptions();

  @Override
  protected boolean opensOutputItself() {
    return PictureFile.isNamed(outputName());
  }

  @Override
  protected int execute(Destination out) {
    checkOptions();
    int width = events.isEmpty() || !variables.isEmpty() ? 0 : events.get(0).split(",", -1).length;
    Copula copula = model.copula(copulas(), Math.max(margins.leastDimension(), width));
    Optional<JointDistribution> withMargins = margins.applyTo(copula, model);
    JointDistribution joint =
        withMargins.orElseGet(
            () ->
                JointDistribution.of(copula, Margins.uniform(0, 1))
                    .withNames(
                        model.names().isEmpty()
                            ? SampleCommand.unitNames(copula.dimension())
                            : model.names()));
    ReturnPeriods own = periodsOf(joint);
    Optional<Sample> data =
        bootstrap.table(this, model).map(table -> points(table, joint, withMargins.isEmpty()));
    PeriodFigures.Request request = request(own, data, withMargins.isEmpty());
    PeriodFigures figures = new PeriodFigures(own, request);
    Optional<Bootstrap> refits =
        bootstrap.run(
            this, model, joint, refit -> new PeriodFigures(periodsOf(refit), request).numbers());
    PeriodReport report =
        new PeriodReport(
            own,
            request,
            figures,
            refits.map(found -> place -> found.interval(place, bootstrap.confidence())));
    String spread =
        refits
            .map(
                found ->
                    NumberText.significant(100 * bootstrap.confidence(), 6)
                        + "% intervals from "
                        + found.replicates()
                        + " fits to resampled data")
            .orElse("");
    List<String> warnings = new ArrayList<>(report.warnings());
    if (!request.periods().isEmpty() && !request.designs()) {
      warnings.add("the copula has a singular part, so it has no density and no design events");
    }
    if (opensOutputItself()) {
      new PictureFile(outputName())
          .write(
              report.plot(
                  data, ModelLabel.of(copula) + (spread.isEmpty() ? "" : "; bands are " + spread)));
    }
    if (json) {
      JsonObject object =
          report
              .json()
              .put("model", copula.toString())
              .put("interval", interval)
              .put(
                  "warnings",
                  Stream.concat(
                          warnings.stream(),
                          refits.stream().flatMap(found -> found.warnings().stream()))
                      .toList());
      refits.ifPresent(
          found ->
              object
                  .put("confidence", bootstrap.confidence())
                  .put("replicates", found.replicates()));
      object.writeTo(out);
    } else {
      out.print(report.text() + (spread.isEmpty() ? "" : "\nIn brackets: " + spread + ".\n"));
    }
    out.flush();
    if (request.designs() && own.distribution().margins().stream().anyMatch(Margin::isDiscrete)) {
      remark(
          "an empirical or discrete margin has no density, so the design events take that of its normal score");
    }
    remarkOnShortRecord(figures.longest(), refits.isPresent());
    warn(warnings);
    return 0;
  }

  private void remarkOnShortRecord(double longest, boolean hasIntervals) {
    model
        .saved()
        .flatMap(SavedModel::fit)
        .map(SavedFit::rows)
        .filter(rows -> longest > rows * interval)
        .ifPresent(
            rows ->
                remark(
                    "a period is longer than the record of "
                        + rows
                        + " events, so "
                        + (hasIntervals
                            ? "its intervals miss more often than they say, mostly by being too mild"
                            : "it rests on the shapes of the tails; --bootstrap shows how unsure it is")));
  }

  private void checkOptions() {
    if (opensOutputItself()) {
      new PictureFile(outputName()).check();
      if (periods.size() > MOST_CURVES) {
        throw new CopulaException("a plot holds " + MOST_CURVES + " periods; give fewer");
      }
    } else if (events.isEmpty() && periods.isEmpty()) {
      throw new CopulaException(
          "give an event with --at, as in --at 0.99,0.99, or a period with --period, as in --period 100");
    } else if (bootstrap.hasData() && !bootstrap.isWanted()) {
      throw new CopulaException(
          "--data is for a plot or for --bootstrap; add -o FILE.svg or that option");
    }
  }

  private int[] chosen(JointDistribution joint) {
    int[] chosen = variables.stream().mapToInt(name -> joint.indexOf(name.strip())).toArray();
    if (!variables.isEmpty()
        && (chosen.length < 2 || Arrays.stream(chosen).distinct().count() < chosen.length)) {
      throw new CopulaException("--variables needs two or more different variables");
    }
    return variables.isEmpty() ? IntStream.range(0, joint.dimension()).toArray() : chosen;
  }

  private ReturnPeriods periodsOf(JointDistribution joint) {
    return (variables.isEmpty() ? ReturnPeriods.of(joint) : ReturnPeriods.of(joint, chosen(joint)))
        .withInterval(interval);
  }

  private Sample points(Table table, JointDistribution joint, boolean unitScale) {
    if (table.names().size() != joint.dimension()) {
      throw new CopulaException(
          "the model has "
              + joint.dimension()
              + " variables, but "
              + table.source()
              + " has "
              + table.names().size()
              + "; --columns chooses among them");
    }
    double[][] columns =
        Arrays.stream(chosen(joint)).mapToObj(j -> table.columns()[j]).toArray(double[][]::new);
    if (unitScale
        && Arrays.stream(columns).flatMapToDouble(Arrays::stream).anyMatch(u -> u < 0 || u > 1)) {
      throw new CopulaException(
          "the model has no margins, so it knows nothing of the units of "
              + table.source()
              + "; give --margin, or a model file from fit");
    }
    return Sample.ofColumns(columns);
  }

  private PeriodFigures.Request request(
      ReturnPeriods own, Optional<Sample> data, boolean unitScale) {
    Optional<Sample> at =
        events.isEmpty() ? Optional.empty() : Optional.of(UnitPoints.parse(events, unitScale));
    // Refuses an event of the wrong length before it is drawn.
    at.ifPresent(rows -> own.ownPeriods(rows.row(0)));
    List<Double> wanted =
        periods.isEmpty() && opensOutputItself()
            ? List.of(10 * interval, 100 * interval)
            : periods.stream().distinct().toList();
    Optional<CurveFan> fan = Optional.empty();
    if (opensOutputItself()) {
      if (own.distribution().dimension() != 2) {
        throw new CopulaException(
            "a plot shows two variables, but the model has "
                + own.distribution().dimension()
                + "; choose them with --variables");
      }
      fan =
          Optional.of(
              CurveFan.around(
                  own,
                  Collections.max(wanted),
                  Stream.concat(data.stream(), at.stream()).toArray(Sample[]::new)));
    }
    // With nothing else to show, the search itself says why there is no design event.
    boolean designs =
        !wanted.isEmpty() && (own.hasDesignEvents() || (at.isEmpty() && fan.isEmpty()));
    return new PeriodFigures.Request(
        kinds.isEmpty() ? List.of(PeriodKind.values()) : kinds.stream().distinct().toList(),
        at,
        wanted,
        designs,
        fan);
  }
}

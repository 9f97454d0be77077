package org.copula4j.cli.commands;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.copula4j.api.Copula;
import org.copula4j.api.CopulaException;
import org.copula4j.cli.output.Destination;
import org.copula4j.cli.output.ModelLabel;
import org.copula4j.cli.output.RankingTable;
import org.copula4j.cli.output.VineEdges;
import org.copula4j.cli.plot.AxisScale;
import org.copula4j.cli.plot.Figure;
import org.copula4j.cli.plot.Fonts;
import org.copula4j.cli.plot.PlotKind;
import org.copula4j.cli.plot.Plots;
import org.copula4j.cli.plot.Subject;
import org.copula4j.cli.plot.VinePlots;
import org.copula4j.cli.table.TableOptions;
import org.copula4j.engine.data.PseudoObservations;
import org.copula4j.engine.fit.Fit;
import org.copula4j.engine.gof.PowerCurve;
import org.copula4j.engine.gof.StudyResult;
import org.copula4j.engine.vine.Vine;
import org.copula4j.tables.Table;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "plot",
    description = "Draw a model, data, or data against models, as SVG or PNG.",
    footer = {
      "%nKinds:",
      "  density, cdf, surface, generator   of a model",
      "  scatter, pairs, kendall, tail      of a model, data, or both",
      "  pickands                           the same, for extreme-value dependence",
      "  overlay                            data over a model's density",
      "  trees, contours                    of a vine: its trees, and its pairs' densities",
      "  study, power                       a test's statistic or power, with the options of study",
      "%nExamples:",
      "  copula plot 'clayton(2)' --kind density,scatter --axes normal -o clayton.svg",
      "  copula plot examples/eustocks.csv --returns log --model 't(?matrix, ?)' --pair DAX,CAC"
          + " -o t.png",
      "  copula plot 'frank(3)' --null 'frank(?)' --test chi2 --grid 5x5 -n 2500 -o study.svg"
    })
public final class PlotCommand extends Subcommand {
  private static final int DEFAULT_DRAWS = 2000;

  /** No model text ends in an extension; a saved model's is .json. */
  private static final Pattern DATA_FILE = Pattern.compile("-|/.*|.*\\.[A-Za-z]\\w*");

  @Parameters(
      index = "0",
      paramLabel = "MODEL|FILE",
      description = "Model text, a saved .json model, or a table; - is standard input.")
  private String argument = "";

  @Option(
      names = "--kind",
      split = ",",
      paramLabel = "KIND",
      description = "What to draw; several kinds stand side by side. Default: one that suits.")
  private List<String> kindNames = new ArrayList<>();

  @Option(
      names = "--model",
      paramLabel = "MODEL",
      description = "A further model; with a FILE, any ? in it is fitted. Repeatable.")
  private List<String> others = new ArrayList<>();

  @Option(
      names = "--pair",
      paramLabel = "A,B",
      description = "Two variables, by name or by number from 1. Repeatable. Default: 1,2.")
  private List<String> pairs = new ArrayList<>();

  @Option(
      names = "--trees",
      split = ",",
      paramLabel = "K",
      description = "The trees of a vine to show, from 1. Default: the first few.")
  private List<Integer> trees = new ArrayList<>();

  @Option(
      names = "--axes",
      paramLabel = "uniform|normal",
      description =
          "The scale of the axes. Default: uniform, but normal for an overlay or contours.")
  private @Nullable String axes;

  @Option(
      names = "--dim",
      paramLabel = "D",
      description = "The dimension of MODEL, where nothing else fixes it. Default: 2.")
  private @Nullable Integer dimension;

  @Mixin private StudyOptions study = new StudyOptions();

  @Mixin private TableOptions tableOptions = new TableOptions();
  @Mixin private ObservationOptions observationOptions = new ObservationOptions();

  @Override
  protected int execute(Destination out) {
    String target = outputName().toLowerCase(Locale.ROOT);
    if (!target.endsWith(".svg") && !target.endsWith(".png")) {
      throw new CopulaException(
          "a plot goes to a file whose name ends in .svg or .png, as in -o plot.svg");
    }
    List<PlotKind> kinds =
        kindNames.stream().map(k -> OptionValues.choice("--kind", k, PlotKind.values())).toList();
    List<String> ofFile =
        Stream.concat(tableOptions.arguments().stream(), observationOptions.arguments().stream())
            .toList();
    if (!isData() && !ofFile.isEmpty()) {
      throw new CopulaException(ofFile.get(0) + " is for a FILE, but there is no file " + argument);
    }
    Fonts.require();
    boolean isStudy =
        study.hasHypothesis()
            || study.varies()
            || kinds.contains(PlotKind.STUDY)
            || kinds.contains(PlotKind.POWER);
    Figure figure = isStudy ? studyFigure(kinds) : figure(subject(), kinds);
    if (target.endsWith(".png")) {
      out.write(figure.png());
    } else {
      out.print(figure.svg());
    }
    return 0;
  }

  private boolean isData() {
    return !ModelArgument.namesModelFile(argument)
        && (DATA_FILE.matcher(argument).matches() || new File(argument).isFile());
  }

  private Figure studyFigure(List<PlotKind> kinds) {
    boolean isPower = study.varies() || kinds.contains(PlotKind.POWER);
    PlotKind kind = isPower ? PlotKind.POWER : PlotKind.STUDY;
    if (!kinds.stream().allMatch(kind::equals)) {
      throw new CopulaException(
          "--null goes with --kind study alone, and --null and --vary with --kind power alone");
    }
    if (isData() || !others.isEmpty() || !pairs.isEmpty() || !trees.isEmpty() || axes != null) {
      throw new CopulaException(
          "a study takes one true MODEL, and no FILE, --model, --pair, --trees or --axes");
    }
    ModelArgument model = ModelArgument.of(argument, dimension);
    if (isPower) {
      PowerCurve curve =
          study.curve(this, model.text(copulas()), text -> model.with(text).copula(copulas()));
      curve.studies().stream().flatMap(s -> s.notes().stream()).distinct().forEach(this::remark);
      warn(curve.studies().stream().flatMap(s -> s.warnings().stream()).distinct().toList());
      return Plots.power(curve);
    }
    StudyResult result = study.study(this, model);
    result.notes().forEach(this::remark);
    warn(result.warnings());
    return Plots.statistic(result);
  }

  private Subject subject() {
    int draws = study.rowsOr(DEFAULT_DRAWS);
    if (draws < 1) {
      throw new CopulaException("-n must be at least 1, but is " + draws);
    }
    List<Copula> models = new ArrayList<>();
    if (!isData()) {
      ModelArgument model = ModelArgument.of(argument, dimension);
      Copula first = model.copula(copulas());
      models.add(first);
      others.forEach(
          m ->
              models.add(
                  copulas()
                      .parse(
                          model.with(m).inOrderOf(model.names()).text(copulas()),
                          first.dimension())));
      return new Subject(models, model.names(), Optional.empty(), draws, this::seed);
    }
    if (dimension != null) {
      throw new CopulaException("the FILE sets the dimension; use --columns in place of --dim");
    }
    ModelList named = new ModelList(others);
    Table table = named.select(this, observationOptions.read(this, tableOptions, argument));
    PseudoObservations.Builder builder =
        observationOptions.builder(table).uniform(study.hasKnownMargins());
    PseudoObservations data =
        DataArgument.observations(
            this, table, others.isEmpty() ? builder.allowPerfectDependence() : builder);
    named.texts(copulas()).forEach(text -> models.add(fitted(text, data)));
    return new Subject(
        models,
        data.names(),
        Optional.of(data),
        study.rowsOr(Subject.usualDraws(data)),
        this::seed);
  }

  private Copula fitted(String text, PseudoObservations data) {
    if (!text.contains("?")) {
      return copulas().parse(text, data.dimension());
    }
    Fit fit = copulas().estimator(text).on(execution("Fitting")).fit(data);
    note("Fitted " + ModelLabel.of(fit.copula()) + ".");
    RankingTable.whyMethod(fit).ifPresent(this::remark);
    fit.notes().forEach(this::remark);
    warn(fit.warnings());
    return fit.copula();
  }

  private Figure figure(Subject subject, List<PlotKind> given) {
    List<PlotKind> kinds =
        !given.isEmpty()
            ? given
            : showsEdges(subject)
                ? List.of(PlotKind.TREES, PlotKind.CONTOURS)
                : List.of(defaultKind(subject));
    if (axes != null && kinds.stream().noneMatch(PlotKind::hasMargins)) {
      throw new CopulaException("--kind " + kinds.get(0) + " has no margins; leave out --axes");
    }
    if (study.hasRows()
        && (subject.models().isEmpty() || kinds.stream().noneMatch(PlotKind::drawsRows))) {
      throw new CopulaException(
          "-n counts the rows drawn from a model, and this plot draws none; leave it out, or plot a"
              + " model with --kind scatter or pairs");
    }
    AxisScale usual =
        kinds.contains(PlotKind.OVERLAY) || kinds.contains(PlotKind.CONTOURS)
            ? AxisScale.NORMAL
            : AxisScale.UNIFORM;
    AxisScale scale =
        axes == null ? usual : OptionValues.choice("--axes", axes, AxisScale.values());
    if (!trees.isEmpty() || kinds.stream().anyMatch(PlotKind::needsVine)) {
      return vineFigure(subject, kinds, scale);
    }
    if (kinds.equals(List.of(PlotKind.PAIRS))) {
      if (!pairs.isEmpty()) {
        throw new CopulaException("--kind pairs shows every pair; use --kind scatter with --pair");
      }
      int shown = Math.min(subject.dimension(), Plots.MOST_VARIABLES);
      if (shown < subject.dimension()) {
        remark("only the first " + shown + " variables are shown; --pair chooses any two");
      }
      return Plots.pairs(subject, IntStream.range(0, shown).boxed().toList(), scale);
    }
    if (pairs.isEmpty() && subject.dimension() > 2) {
      remark(
          "this shows the first two of "
              + subject.dimension()
              + " variables; --pair chooses others");
    }
    List<List<Integer>> chosen =
        pairs.isEmpty() ? List.of(List.of(0, 1)) : pairs.stream().map(subject::pair).toList();
    return Plots.panels(subject, kinds, chosen, scale);
  }

  private boolean showsEdges(Subject subject) {
    return !trees.isEmpty()
        || (subject.data().isEmpty()
            && pairs.isEmpty()
            && !study.hasRows()
            && subject.dimension() > 2
            && subject.models().size() == 1
            && Vine.of(subject.models().get(0)).isPresent());
  }

  private Figure vineFigure(Subject subject, List<PlotKind> kinds, AxisScale scale) {
    if (!pairs.isEmpty() || !kinds.stream().allMatch(PlotKind::needsVine)) {
      throw new CopulaException(
          "--kind trees and contours, and --trees, go with no other kind and no --pair");
    }
    VineEdges edges =
        subject.models().stream()
            .filter(model -> subject.models().size() == 1)
            .flatMap(model -> VineEdges.of(model, subject.names()).stream())
            .findAny()
            .orElseThrow(
                () ->
                    new CopulaException(
                        "--kind "
                            + kinds.get(0)
                            + " needs one model, a vine; with a FILE, fit one by --model 'vine(?)'"));
    List<Integer> chosen = trees.stream().distinct().map(tree -> tree - 1).toList();
    return kinds.stream()
        .distinct()
        .map(
            kind ->
                kind == PlotKind.TREES
                    ? VinePlots.trees(edges, chosen)
                    : VinePlots.contours(edges, chosen, scale))
        .reduce(Figure::above)
        .orElseThrow();
  }

  private PlotKind defaultKind(Subject subject) {
    if (subject.dimension() > 2 && pairs.isEmpty() && subject.models().size() < 2) {
      return PlotKind.PAIRS;
    }
    if (subject.models().isEmpty()
        || subject.models().stream().anyMatch(m -> m.singularMass() > 0)) {
      return PlotKind.SCATTER;
    }
    return subject.data().isPresent() ? PlotKind.OVERLAY : PlotKind.DENSITY;
  }
}

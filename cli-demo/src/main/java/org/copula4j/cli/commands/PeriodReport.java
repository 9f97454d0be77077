package org.copula4j.cli.commands;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.copula4j.api.Estimate;
import org.copula4j.api.Sample;
import org.copula4j.cli.commands.PeriodFigures.Request;
import org.copula4j.cli.output.JsonObject;
import org.copula4j.cli.output.NumberText;
import org.copula4j.cli.output.TextTable;
import org.copula4j.cli.plot.Figure;
import org.copula4j.cli.plot.PeriodPanels;
import org.copula4j.engine.periods.CurveFan;
import org.copula4j.engine.periods.PeriodKind;
import org.copula4j.engine.periods.ReturnPeriods;
import org.copula4j.spi.Interval;

/**
 * Shows return periods as text, as JSON and as a plot.
 *
 * @param intervals gives the bootstrap interval at a place of the figures, if there was a bootstrap
 */
record PeriodReport(
    ReturnPeriods model,
    Request request,
    PeriodFigures figures,
    Optional<IntFunction<Interval>> intervals) {
  private static final int DIGITS = 4;

  /** A smaller share of a period does not show in its digits. */
  private static final double NOTABLE_ERROR = 1e-3;

  private List<String> names() {
    return model.distribution().names();
  }

  private List<double[]> events() {
    return IntStream.range(0, request.eventCount())
        .mapToObj(row -> request.events().orElseThrow().row(row))
        .toList();
  }

  List<String> warnings() {
    return Stream.concat(
            events().stream().flatMap(event -> model.warnings(event).stream()),
            figures.designs().values().stream().flatMap(design -> design.warnings().stream()))
        .distinct()
        .toList();
  }

  private static String field(PeriodKind kind) {
    return kind.name().toLowerCase(Locale.ROOT);
  }

  private static String label(PeriodKind kind) {
    return kind == PeriodKind.KENDALL ? "Kendall" : kind.name();
  }

  JsonObject json() {
    JsonObject object = new JsonObject().put("columns", names()).put("at", events());
    for (PeriodKind kind : request.kinds()) {
      object
          .put(field(kind), figures.periods(kind).stream().map(Estimate::value).toList())
          .put(
              field(kind) + "_error", figures.periods(kind).stream().map(Estimate::error).toList());
      intervals.ifPresent(
          known ->
              object.put(
                  field(kind) + "_interval",
                  ends(known, figures.placeOfPeriod(kind, 0), request.eventCount())));
    }
    List<JsonObject> designs = new ArrayList<>();
    figures
        .designs()
        .forEach(
            (target, design) -> {
              JsonObject each =
                  new JsonObject()
                      .put("period", target.period())
                      .put("kind", field(target.kind()))
                      .put("event", design.values())
                      .put("own_periods", design.ownPeriods());
              intervals.ifPresent(
                  known ->
                      each.put(
                          "event_interval",
                          ends(known, figures.placeOfDesign(target, 0), names().size())));
              designs.add(each);
            });
    return object
        .put("own_periods", events().stream().map(model::ownPeriods).toList())
        .put("design_events", designs);
  }

  private static List<List<Double>> ends(IntFunction<Interval> known, int first, int count) {
    return IntStream.range(first, first + count)
        .mapToObj(known)
        .map(interval -> List.of(interval.lower(), interval.upper()))
        .toList();
  }

  String text() {
    return Stream.of(periodsText(), designsText())
        .filter(text -> !text.isEmpty())
        .collect(Collectors.joining("\n"));
  }

  private String periodsText() {
    List<String> headings = new ArrayList<>(names());
    names().forEach(name -> headings.add(name + " alone"));
    request.kinds().forEach(kind -> headings.add(label(kind)));
    TextTable table = TextTable.of(headings);
    List<double[]> events = events();
    for (int row = 0; row < events.size(); row++) {
      List<String> cells = new ArrayList<>();
      Arrays.stream(events.get(row)).forEach(x -> cells.add(NumberText.significant(x, 15)));
      model
          .ownPeriods(events.get(row))
          .forEach(period -> cells.add(NumberText.significant(period, DIGITS)));
      for (PeriodKind kind : request.kinds()) {
        Estimate period = figures.periods(kind).get(row);
        cells.add(
            NumberText.significant(period.value(), DIGITS)
                + (period.error() > NOTABLE_ERROR * period.value()
                    ? " +- " + NumberText.significant(period.error(), 2)
                    : "")
                + interval(figures.placeOfPeriod(kind, row), DIGITS - 1));
      }
      table.row(cells);
    }
    return events.isEmpty() ? "" : "Return periods:\n\n" + table;
  }

  private String designsText() {
    List<String> headings = new ArrayList<>(List.of("period", "kind"));
    headings.addAll(names());
    names().forEach(name -> headings.add(name + " alone"));
    TextTable table = TextTable.of(headings);
    figures
        .designs()
        .forEach(
            (target, design) -> {
              List<String> cells =
                  new ArrayList<>(
                      List.of(NumberText.significant(target.period(), 15), label(target.kind())));
              for (int j = 0; j < names().size(); j++) {
                cells.add(
                    NumberText.significant(design.values().get(j), DIGITS + 1)
                        + interval(figures.placeOfDesign(target, j), DIGITS));
              }
              design
                  .ownPeriods()
                  .forEach(period -> cells.add(NumberText.significant(period, DIGITS)));
              table.row(cells);
            });
    return figures.designs().isEmpty()
        ? ""
        : "Design events, the likeliest of each period:\n\n" + table;
  }

  private String interval(int place, int digits) {
    return intervals
        .map(known -> known.apply(place))
        .map(
            ends ->
                " ("
                    + NumberText.significant(ends.lower(), digits)
                    + " to "
                    + NumberText.significant(ends.upper(), digits)
                    + ")")
        .orElse("");
  }

  Figure plot(Optional<Sample> data, String remark) {
    CurveFan fan = request.fan().orElseThrow();
    List<PeriodPanels.Curve> curves = new ArrayList<>();
    figures
        .curves()
        .forEach(
            (target, distances) -> {
              List<Sample> band =
                  intervals.stream()
                      .flatMap(
                          known -> {
                            List<Interval> rays =
                                IntStream.range(0, distances.length)
                                    .mapToObj(ray -> known.apply(figures.placeOfCurve(target, ray)))
                                    .toList();
                            return Stream.of(
                                fan.points(rays.stream().mapToDouble(Interval::lower).toArray()),
                                fan.points(rays.stream().mapToDouble(Interval::upper).toArray()));
                          })
                      .toList();
              curves.add(
                  new PeriodPanels.Curve(
                      target.kind(),
                      target.period(),
                      fan.points(distances),
                      band,
                      Optional.ofNullable(figures.designs().get(target))));
            });
    return PeriodPanels.of(fan, names(), curves, data, request.events(), remark);
  }
}

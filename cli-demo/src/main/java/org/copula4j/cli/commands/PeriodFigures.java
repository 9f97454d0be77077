package org.copula4j.cli.commands;

import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.copula4j.api.Estimate;
import org.copula4j.api.Sample;
import org.copula4j.engine.periods.CurveFan;
import org.copula4j.engine.periods.DesignEvent;
import org.copula4j.engine.periods.PeriodKind;
import org.copula4j.engine.periods.ReturnPeriods;

/**
 * What {@code return-period} computes of one model: the periods of some events, then design events,
 * then curves. A bootstrap takes them as one row of numbers, in that order.
 */
final class PeriodFigures {
  /** What is asked; the same for the fitted model and for each replicate. */
  record Request(
      List<PeriodKind> kinds,
      Optional<Sample> events,
      List<Double> periods,
      boolean designs,
      Optional<CurveFan> fan) {
    int eventCount() {
      return events.map(Sample::size).orElse(0);
    }

    List<Target> targets() {
      return periods.stream()
          .flatMap(period -> kinds.stream().map(kind -> new Target(kind, period)))
          .toList();
    }
  }

  /** A level curve. */
  record Target(PeriodKind kind, double period) {}

  private final List<Double> numbers = new ArrayList<>();
  private final Map<PeriodKind, List<Estimate>> periods = new EnumMap<>(PeriodKind.class);
  private final Map<Target, DesignEvent> designs = new LinkedHashMap<>();
  private final Map<Target, double[]> curves = new LinkedHashMap<>();

  /** Where the numbers of a kind's periods, of a design event and of a curve start. */
  private final Map<PeriodKind, Integer> periodsAt = new EnumMap<>(PeriodKind.class);

  private final Map<Target, Integer> designAt = new HashMap<>();
  private final Map<Target, Integer> curveAt = new HashMap<>();

  PeriodFigures(ReturnPeriods model, Request request) {
    for (PeriodKind kind : request.kinds()) {
      List<Estimate> found =
          IntStream.range(0, request.eventCount())
              .mapToObj(row -> model.period(kind, request.events().orElseThrow().row(row)))
              .toList();
      periods.put(kind, found);
      periodsAt.put(kind, append(found.stream().map(Estimate::value).toList()));
    }
    for (Target target : request.targets()) {
      if (request.designs()) {
        DesignEvent design = model.designEvent(target.kind(), target.period());
        designs.put(target, design);
        designAt.put(target, append(design.values()));
      }
      if (request.fan().isPresent()) {
        double[] distances = request.fan().get().distances(model, target.kind(), target.period());
        curves.put(target, distances);
        curveAt.put(target, append(Doubles.asList(distances)));
      }
    }
  }

  private int append(List<Double> more) {
    numbers.addAll(more);
    return numbers.size() - more.size();
  }

  /** Returns the longest period of an event or a design event. */
  double longest() {
    return DoubleStream.concat(
            periods.values().stream().flatMap(List::stream).mapToDouble(Estimate::value),
            designs.keySet().stream().mapToDouble(Target::period))
        .max()
        .orElse(0);
  }

  double[] numbers() {
    return Doubles.toArray(numbers);
  }

  List<Estimate> periods(PeriodKind kind) {
    return Objects.requireNonNull(periods.get(kind));
  }

  Map<Target, DesignEvent> designs() {
    return designs;
  }

  Map<Target, double[]> curves() {
    return curves;
  }

  int placeOfPeriod(PeriodKind kind, int event) {
    return Objects.requireNonNull(periodsAt.get(kind)) + event;
  }

  int placeOfDesign(Target target, int variable) {
    return Objects.requireNonNull(designAt.get(target)) + variable;
  }

  int placeOfCurve(Target target, int ray) {
    return Objects.requireNonNull(curveAt.get(target)) + ray;
  }
}

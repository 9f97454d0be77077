package org.copula4j.engine.margin.fit;

import com.google.common.collect.ImmutableMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.copula4j.api.CopulaException;
import org.copula4j.engine.margin.law.Families;
import org.copula4j.engine.margin.law.FiniteMargin;
import org.copula4j.engine.margin.law.MarginSlot;
import org.copula4j.engine.margin.law.PiecewiseMargin;
import org.copula4j.engine.margin.law.RoundedMargin;
import org.copula4j.engine.margin.law.ZeroInflatedMargin;
import org.copula4j.engine.model.language.MarginText;
import org.copula4j.engine.model.language.MarginText.Kind;
import org.copula4j.spi.Interval;
import org.copula4j.spi.MarginFamily;
import org.copula4j.spi.MarginLaw;

/**
 * Turns margin text into a recipe. A family's name goes before the forms that are built into the
 * language.
 */
public final class RecipeReader {
  private static final String EMPIRICAL = "empirical";
  private static final String AUTO = "auto";
  private static final String L_MOMENTS = "lmoments";
  private static final String VALUES = "values";
  private static final String LEVELS = "levels";
  private static final String PROBABILITIES = "probabilities";
  private static final String MARGIN = "margin";
  private static final MarginSlot SHARE = MarginSlot.of("share", Interval.open(0, 0.5));

  private static final ImmutableMap<String, Map<String, Kind>> FORMS =
      ImmutableMap.of(
          EMPIRICAL,
          ImmutableMap.of(VALUES, Kind.NUMBERS, "points", Kind.NUMBER),
          FiniteMargin.DISCRETE,
          ImmutableMap.of(VALUES, Kind.NUMBERS, PROBABILITIES, Kind.NUMBERS),
          FiniteMargin.CATEGORICAL,
          ImmutableMap.of("labels", Kind.LABELS, PROBABILITIES, Kind.NUMBERS),
          PiecewiseMargin.SMOOTHED,
          ImmutableMap.of(VALUES, Kind.NUMBERS, LEVELS, Kind.NUMBERS),
          PiecewiseMargin.GPD_TAILS,
          ImmutableMap.of(
              VALUES,
              Kind.NUMBERS,
              LEVELS,
              Kind.NUMBERS,
              "lower",
              Kind.NUMBERS,
              "upper",
              Kind.NUMBERS,
              SHARE.name(),
              Kind.NUMBER),
          ZeroInflatedMargin.NAME,
          ImmutableMap.of(MARGIN, Kind.MARGIN, "probability", Kind.NUMBER),
          RoundedMargin.NAME,
          ImmutableMap.of(MARGIN, Kind.MARGIN, "step", Kind.NUMBER),
          L_MOMENTS,
          ImmutableMap.of(MARGIN, Kind.MARGIN),
          AUTO,
          ImmutableMap.of());

  private final Map<String, MarginFamily> families = new LinkedHashMap<>();
  private final Map<String, Map<String, Kind>> signatures = new TreeMap<>(FORMS);

  /** Of two families with one name, the first is used. */
  public RecipeReader(List<? extends MarginFamily> installed) {
    installed.forEach(family -> families.putIfAbsent(family.name(), family));
    families.forEach(
        (name, family) ->
            signatures.put(
                name,
                Families.slots(family).stream()
                    .collect(ImmutableMap.toImmutableMap(MarginSlot::name, slot -> Kind.NUMBER))));
  }

  public MarginText parse(String text) {
    return MarginText.parse(text, signatures);
  }

  public MarginRecipe recipe(MarginText call) {
    MarginFamily family = families.get(call.name());
    if (family != null) {
      return parametric(call, family);
    }
    double[] values = call.list(VALUES);
    double[] probabilities = call.list(PROBABILITIES);
    return switch (call.name()) {
      case AUTO -> new AutomaticChoice(List.copyOf(families.values()), /* byLMoments= */ false);
      case EMPIRICAL -> empirical(call);
      case FiniteMargin.DISCRETE ->
          call.hasArguments()
              ? given(call, () -> FiniteMargin.discrete(values, probabilities))
              : Frequencies::discrete;
      case FiniteMargin.CATEGORICAL -> categorical(call);
      case PiecewiseMargin.SMOOTHED -> call.hasArguments() ? piecewise(call) : Smoothing::smoothed;
      case PiecewiseMargin.GPD_TAILS -> {
        double share = number(call, SHARE);
        if (call.mentions(SHARE.name())
            && Stream.of(VALUES, LEVELS, "lower", "upper").anyMatch(call::mentions)) {
          throw call.errorAt(
              SHARE.name(), "share is for a margin that is to be fitted; give it alone");
        }
        yield call.hasArguments() && !call.mentions(SHARE.name())
            ? piecewise(call)
            : column -> Smoothing.withTails(column, share);
      }
      case ZeroInflatedMargin.NAME ->
          new ZeroInflation(recipe(call.inner()), number(call, ZeroInflatedMargin.PROBABILITY));
      case RoundedMargin.NAME -> {
        double step = call.mentions("step") ? number(call, RoundedMargin.STEP) : 1;
        if (Double.isNaN(step)) {
          throw call.errorAt("step", "the step is not estimated; give it, or use auto");
        }
        yield Rounding.of(recipe(call.inner()), step);
      }
      default -> byLMoments(call.inner());
    };
  }

  private MarginRecipe byLMoments(MarginText call) {
    MarginRecipe recipe = recipe(call);
    if (recipe instanceof Parametric family && families.containsKey(call.name())) {
      return new LMoments(family);
    } else if (recipe instanceof AutomaticChoice choice) {
      return new AutomaticChoice(choice.families(), /* byLMoments= */ true);
    }
    throw call.error(
        "lmoments takes a continuous family or auto, as in zero_inflated(lmoments(gamma))");
  }

  private static MarginRecipe given(MarginText call, Supplier<MarginLaw> margin) {
    try {
      return MarginRecipe.of(margin.get());
    } catch (CopulaException e) {
      throw call.error(String.valueOf(e.getMessage()));
    }
  }

  private static MarginRecipe piecewise(MarginText call) {
    return given(
        call,
        () ->
            new PiecewiseMargin(
                call.list(VALUES), call.list(LEVELS), call.list("lower"), call.list("upper")));
  }

  private static MarginRecipe categorical(MarginText call) {
    List<String> labels = call.labels();
    double[] probabilities = call.list(PROBABILITIES);
    if (labels.isEmpty()) {
      return column -> {
        throw new CopulaException(
            "it needs labels, but the column holds numbers, whose table is the margin discrete");
      };
    }
    return probabilities.length > 0
        ? given(call, () -> FiniteMargin.categorical(labels, probabilities))
        : column -> Frequencies.categorical(column, labels);
  }

  private static MarginRecipe empirical(MarginText call) {
    double points = call.mentions("points") ? call.number("points") : Integer.MAX_VALUE;
    if (!(points >= 1 && points == Math.rint(points))) {
      throw call.errorAt("points", "points must be a whole number, at least 1");
    }
    MarginRecipe recipe = column -> Frequencies.empirical(column, points);
    double[] values = call.list(VALUES);
    return values.length == 0
        ? recipe
        : MarginRecipe.of(recipe.fit(ObservedColumn.of(values)).margin());
  }

  private static Parametric parametric(MarginText call, MarginFamily family) {
    List<MarginSlot> slots = Families.slots(family);
    if (!call.hasArguments()) {
      return Parametric.unknown(family);
    }
    double[] p = new double[slots.size()];
    for (int i = 0; i < p.length; i++) {
      MarginSlot slot = slots.get(i);
      p[i] = call.mentions(slot.name()) ? number(call, slot) : slot.byDefault();
      if (Double.isNaN(p[i]) && !call.mentions(slot.name())) {
        throw call.error(slot.name() + " is missing from " + call.usage());
      } else if (Double.isNaN(p[i]) && slot.role() == MarginSlot.Role.KNOWN) {
        throw call.errorAt(
            slot.name(), slot.name() + " of " + family.name() + " is not estimated; give it");
      }
    }
    return Parametric.of(family, p);
  }

  /** Returns a parameter's number, which is in range, or NaN. */
  private static double number(MarginText call, MarginSlot slot) {
    double value = call.number(slot.name());
    if (!Double.isNaN(value) && !slot.admits(value)) {
      throw call.errorAt(slot.name(), slot.refusal(call.name(), value));
    }
    return value;
  }
}

package org.copula4j.engine.margin;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.copula4j.api.CopulaException;
import org.copula4j.spi.Argument;

/** The parametric families: their parameters, and how a member is made and estimated. */
@SuppressWarnings("ImmutableEnumChecker") // The lists come from List.of.
enum MarginFamily {
  NORMAL(Slot.real("mean"), Slot.positive("sd")),
  LOGNORMAL(Slot.real("mu"), Slot.positive("sigma")),
  STUDENT(Slot.positive("df"), Slot.real("location").orElse(0), Slot.positive("scale").orElse(1)),
  GAMMA(Slot.positive("shape"), Slot.positive("scale").orElse(1)),
  PARETO(Slot.positive("shape"), Slot.positive("scale").orElse(1)),
  WEIBULL(Slot.positive("shape"), Slot.positive("scale").orElse(1)),
  EXPONENTIAL(Slot.positive("rate")),
  UNIFORM(Slot.real("lower"), Slot.real("upper")),
  POISSON(Slot.positive("mean")),
  GEV(Slot.real("location"), Slot.positive("scale"), Slot.real("shape")),
  GPD(Slot.real("location"), Slot.positive("scale"), Slot.real("shape")),
  LOMAX(Slot.positive("shape"), Slot.positive("scale").orElse(1));

  /** A parameter; its default is NaN if it has none. */
  record Slot(String name, boolean mustBePositive, double byDefault) {
    static Slot real(String name) {
      return new Slot(name, /* mustBePositive= */ false, Double.NaN);
    }

    static Slot positive(String name) {
      return new Slot(name, /* mustBePositive= */ true, Double.NaN);
    }

    Slot orElse(double value) {
      return new Slot(name, mustBePositive, value);
    }

    boolean admits(double value) {
      return Double.isFinite(value) && (value > 0 || !mustBePositive);
    }
  }

  private final List<Slot> slots;

  MarginFamily(Slot... slots) {
    this.slots = List.of(slots);
  }

  List<Slot> slots() {
    return slots;
  }

  String refusal(Slot slot, double value) {
    String range = slot.mustBePositive() ? "positive and finite" : "finite";
    return slot.name() + " of " + this + " must be " + range + ", but is " + print(value);
  }

  Margin create(double... p) {
    for (int i = 0; i < p.length; i++) {
      if (!slots.get(i).admits(p[i])) {
        throw new CopulaException(refusal(slots.get(i), p[i]));
      }
    }
    return switch (this) {
      case NORMAL -> new NormalMargin(p[0], p[1]);
      case LOGNORMAL -> new LognormalMargin(p[0], p[1]);
      case STUDENT -> new StudentMargin(p[0], p[1], p[2]);
      case GAMMA -> new GammaMargin(p[0], p[1]);
      case PARETO -> new ParetoMargin(p[0], p[1]);
      case WEIBULL -> new WeibullMargin(text(p), p[0], p[1]);
      case EXPONENTIAL -> {
        if (Double.isInfinite(1 / p[0])) {
          throw new CopulaException(
              "the mean of " + text(p) + " is beyond the range of a double; use larger units");
        }
        yield new WeibullMargin(text(p), 1, 1 / p[0]);
      }
      case UNIFORM -> new UniformMargin(p[0], p[1]);
      case POISSON -> new PoissonMargin(p[0]);
      case GEV -> new GevMargin(p[0], p[1], p[2]);
      case GPD -> new GpdMargin(text(p), p[0], p[1], p[2], 1 / p[2]);
      case LOMAX -> new GpdMargin(text(p), 0, p[1] / p[0], 1 / p[0], p[0]);
    };
  }

  String text(double... p) {
    return Arrays.stream(p)
        .mapToObj(MarginFamily::print)
        .collect(Collectors.joining(", ", this + "(", ")"));
  }

  static String print(double value) {
    return new Argument.Scalar(value).toString();
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}

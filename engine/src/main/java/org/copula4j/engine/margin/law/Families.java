package org.copula4j.engine.margin.law;

import java.util.List;
import java.util.Set;
import org.copula4j.api.CopulaException;
import org.copula4j.spi.MarginFamily;
import org.copula4j.spi.MarginLaw;

/** Treats built-in families and those of plugins alike. */
public final class Families {
  private static final Set<String> FIRST_NAMES =
      Set.of(
          "normal",
          "lognormal",
          "student",
          "gamma",
          "pareto",
          "weibull",
          "exponential",
          "uniform",
          "poisson",
          "empirical",
          "auto",
          "none",
          "saved");

  private Families() {}

  /** Returns the bundled families, for the entry points that have no engine to ask. */
  public static List<MarginFamily> builtIn() {
    return List.of(
        new NormalMargin.Family(),
        new LognormalMargin.Family(),
        new StudentMargin.Family(),
        new GammaMargin.Family(),
        new ParetoMargin.Family(),
        new WeibullMargin.Family(),
        new WeibullMargin.Exponential(),
        new UniformMargin.Family(),
        new PoissonMargin.Family(),
        new GevMargin.Family(),
        new GpdMargin.Family(),
        new GpdMargin.Lomax(),
        new PearsonMargin.Family(),
        new LogPearsonMargin.Family(),
        new BetaMargin.Family(),
        new NegativeBinomialMargin.Family(),
        new BinomialMargin.Family());
  }

  /** Returns whether a name had a meaning in release 1.0.0, so that no plugin can take it. */
  public static boolean isOfFirstRelease(String name) {
    return FIRST_NAMES.contains(name);
  }

  public static List<MarginSlot> slots(MarginFamily family) {
    return family instanceof BuiltInFamily builtIn
        ? builtIn.slots()
        : family.parameters().stream().map(p -> MarginSlot.of(p.name(), p.range())).toList();
  }

  /** Returns a member, after checking each value against its range. */
  public static MarginLaw member(MarginFamily family, double... p) {
    List<MarginSlot> slots = slots(family);
    for (int i = 0; i < p.length; i++) {
      if (!slots.get(i).admits(p[i])) {
        throw new CopulaException(slots.get(i).refusal(family.name(), p[i]));
      }
    }
    return family instanceof BuiltInFamily builtIn
        ? builtIn.create(p)
        : new PluginMargin(family, p);
  }
}

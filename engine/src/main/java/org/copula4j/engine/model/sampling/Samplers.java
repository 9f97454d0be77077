package org.copula4j.engine.model.sampling;

import com.google.common.base.Preconditions;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CancellationException;
import java.util.function.ToDoubleFunction;
import org.copula4j.api.CopulaException;
import org.copula4j.engine.model.ArchimedeanFormula;
import org.copula4j.engine.model.ForwardingFormula;
import org.copula4j.engine.model.Level;
import org.copula4j.engine.model.Model;
import org.copula4j.engine.model.Reflected;
import org.copula4j.engine.model.language.Suggestions;
import org.copula4j.engine.numerics.formula.FormulaEvaluator;
import org.copula4j.spi.CopulaFormula;
import org.copula4j.spi.Dependence;
import org.copula4j.spi.Evaluator;
import org.copula4j.spi.Noise;
import org.copula4j.spi.Real;
import org.copula4j.spi.Sampler;

/** Chooses among the installed samplers. */
public final class Samplers {
  public static final String AUTO = "auto";

  /** The one method whose rows are approximate: some of a vine's variables come from a chain. */
  public static final String MARKOV_CHAIN = "markov_chain";

  private static final int MOST_SOLVED_IN_A_TREE = 8;

  /** Given far levels, a frailty's table costs as much as a Taylor series of this order. */
  private static final int MOST_RADIAL_FAR_OUT = 40;

  private final Map<String, Sampler> installed;

  /**
   * The formula of a row.
   *
   * @param method the name of the sampler that made it
   * @param row one number for each variable
   */
  public record Draw(String method, List<Real> row) {}

  private record ModelTarget(Dependence dependence, CopulaFormula copula, Evaluator evaluator)
      implements Sampler.Target {}

  public Samplers(Map<String, Sampler> installed) {
    this.installed = installed;
  }

  /** Draws by the named sampler or, for {@link #AUTO}, by the cheapest that applies. */
  public Draw draw(Model model, String method, Noise noise) {
    List<String> refusals = new ArrayList<>();
    for (Sampler sampler : candidates(model, method)) {
      try {
        List<Real> row =
            sampler.draw(
                new ModelTarget(model.dependence(), model.formula(), FormulaEvaluator.INSTANCE),
                noise);
        Preconditions.checkState(
            row.size() == model.dimension(), "%s drew %s values", sampler.name(), row.size());
        return new Draw(sampler.name(), row);
      } catch (CopulaException e) {
        refusals.add(refusal(sampler.name(), e));
      }
    }
    throw new CopulaException("cannot sample " + model + ": " + String.join("; ", refusals));
  }

  /** Draws the variables that are not given; only three of the methods can. */
  Draw drawGiven(Model model, String method, Map<Integer, Level> given, Noise noise) {
    CopulaFormula copula = model.formula();
    if (method.equals(FrailtySampler.NAME)
        || (method.equals(AUTO) && favoursFrailty(copula, given.size(), noise))) {
      Optional<List<Real>> row = FrailtySampler.drawGiven(copula, given, noise);
      if (row.isPresent()) {
        return new Draw(FrailtySampler.NAME, row.get());
      }
    }
    String name =
        !method.equals(AUTO)
            ? candidates(model, method).get(0).name()
            : RadialSampler.appliesTo(copula, given, noise)
                ? RadialSampler.NAME
                : ConditionalSampler.NAME;
    try {
      if (!name.equals(RadialSampler.NAME) && !name.equals(ConditionalSampler.NAME)) {
        throw new CopulaException(
            "it cannot hold variables fixed"
                + (name.equals(FrailtySampler.NAME) ? " in this model" : "")
                + "; use auto, conditional or, if the model is Archimedean, radial");
      }
      return new Draw(
          name,
          name.equals(RadialSampler.NAME) && given.size() < model.dimension()
              ? RadialSampler.drawGiven(copula, given, noise)
              : ConditionalSampler.drawGiven(copula, given, noise));
    } catch (CopulaException e) {
      throw new CopulaException(
          "cannot sample " + model + " with given values: " + refusal(name, e));
    }
  }

  /**
   * The other methods need derivatives up to the order d, and the frailty only one per given value.
   */
  private static boolean favoursFrailty(CopulaFormula copula, int given, Noise noise) {
    CopulaFormula plain = ForwardingFormula.unwrap(copula);
    if (plain instanceof Reflected reflected) {
      return favoursFrailty(reflected.base(), given, noise);
    }
    int free = copula.dimension() - given;
    boolean radialIsQuicker = noise instanceof AnchoredNoise && free <= MOST_RADIAL_FAR_OUT;
    return plain instanceof ArchimedeanFormula flat
        ? given < free && !radialIsQuicker && RadialSampler.needsLongSeries(flat.generator(), free)
        : free > MOST_SOLVED_IN_A_TREE;
  }

  private static String refusal(String method, CopulaException cause) {
    return "the " + method + " method does not apply, as " + cause.getMessage();
  }

  /** A sampler that cannot say its cost is used on request only, so that it blocks no other. */
  private static double cost(Sampler sampler, Model model) {
    try {
      return sampler.cost(model.dependence(), model.dimension());
    } catch (CancellationException e) {
      throw e;
    } catch (RuntimeException | LinkageError e) {
      return Double.POSITIVE_INFINITY;
    }
  }

  private List<Sampler> candidates(Model model, String method) {
    if (method.equals(AUTO)) {
      ToDoubleFunction<Sampler> cost = sampler -> cost(sampler, model);
      return installed.values().stream()
          .filter(sampler -> Double.isFinite(cost.applyAsDouble(sampler)))
          .sorted(Comparator.comparingDouble(cost))
          .toList();
    }
    Sampler sampler = installed.get(method);
    if (sampler == null) {
      Set<String> names = new TreeSet<>(installed.keySet());
      names.add(AUTO);
      throw new CopulaException(
          "unknown sampling method '" + method + "'" + Suggestions.hint(method, names));
    }
    return List.of(sampler);
  }
}

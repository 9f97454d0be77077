package org.copula4j.engine.fit.ranking;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.copula4j.api.Execution;
import org.copula4j.engine.data.PseudoObservations;
import org.copula4j.engine.fit.Estimator;
import org.copula4j.engine.fit.Fit;
import org.copula4j.engine.fit.Ranking;
import org.copula4j.engine.fit.estimator.ModelEstimator;
import org.copula4j.engine.model.language.ModelText;
import org.copula4j.spi.Argument;
import org.copula4j.spi.Parameter;
import org.copula4j.spi.Term;

/**
 * Thins the default candidates for a wide table. A model of a few numbers gives every pair the same
 * copula, so a few columns tell which such model suits. The others are always fitted.
 */
final class Screening {
  private static final int WIDEST_UNSCREENED = 50;
  private static final int COLUMNS = 20;

  /** So many of the models with one parameter, which are cheap, stay beside the best of all. */
  private static final int SIMPLE_RIVALS = 3;

  private Screening() {}

  /** Returns the models, with a refusal in place of each that is left out. */
  static List<Estimator> thin(
      List<Estimator> models, PseudoObservations data, Execution execution) {
    if (data.dimension() <= WIDEST_UNSCREENED) {
      return models;
    }
    Map<String, Estimator> trials = new LinkedHashMap<>();
    for (Estimator model : models) {
      if (model instanceof ModelEstimator own && hasOnlyUnknownNumbers(own.term())) {
        own.forTrial(execution).ifPresent(trial -> trials.put(own.toString(), trial));
      }
    }
    if (trials.size() <= SIMPLE_RIVALS + 1) {
      return models;
    }
    List<Integer> columns =
        IntStream.range(0, COLUMNS).mapToObj(j -> j * data.dimension() / COLUMNS).toList();
    Map<String, String> reasons =
        leftOut(ModelRanking.of(List.copyOf(trials.values()), data.columns(columns), execution));
    return models.stream()
        .map(
            model -> {
              String reason =
                  model instanceof ModelEstimator own && own.forTrial(execution).isPresent()
                      ? reasons.get(model.toString())
                      : null;
              return reason == null ? model : new BrokenCandidate(model.toString(), reason);
            })
        .toList();
  }

  private static Map<String, String> leftOut(Ranking trial) {
    String where = "on " + COLUMNS + " of the columns";
    Map<String, String> reasons = new HashMap<>();
    trial.skipped().forEach(model -> reasons.put(model.model(), where + ", " + model.reason()));
    // BIC, as a model that merely contains the best would lead by AIC one time in six.
    List<Fit> fits = trial.fits().stream().sorted(Comparator.comparingDouble(Fit::bic)).toList();
    List<Fit> simple =
        fits.stream()
            .skip(1)
            .filter(fit -> fit.freeParameters() == 1)
            .limit(SIMPLE_RIVALS)
            .toList();
    fits.stream()
        .skip(1)
        .filter(fit -> !simple.contains(fit))
        .forEach(
            fit ->
                reasons.put(
                    fit.estimator().toString(),
                    String.format(
                        Locale.ROOT,
                        "left out: %s it trails %s by %.0f in BIC",
                        where,
                        fits.get(0).estimator(),
                        fit.bic() - fits.get(0).bic())));
    return reasons;
  }

  /** Returns whether a term has unknowns, all of them plain numbers, and suits any dimension. */
  private static boolean hasOnlyUnknownNumbers(Term<?> term) {
    List<Parameter.Kind> kinds = unknownKinds(term).toList();
    return ModelText.fixedDimension(term).isEmpty()
        && !kinds.isEmpty()
        && kinds.stream().allMatch(Parameter.Kind.NUMBER::equals);
  }

  private static Stream<Parameter.Kind> unknownKinds(Term<?> term) {
    Stream<Parameter.Kind> own =
        term.definition().parameters().stream()
            .filter(p -> term.arguments().get(p.name()) instanceof Argument.Unknown)
            .map(
                p ->
                    p.kind() == Parameter.Kind.CORRELATION
                            && term.arguments().get(p.name()) == Argument.Unknown.NUMBER
                        ? Parameter.Kind.NUMBER
                        : p.kind());
    return Stream.concat(own, term.operands().stream().flatMap(Screening::unknownKinds));
  }
}

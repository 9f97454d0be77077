package org.copula4j.engine.fit.ranking;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.copula4j.engine.fit.Fit;
import org.copula4j.engine.fit.estimator.VineFit;
import org.copula4j.engine.model.Model;

/**
 * A selected vine is the best of a great many, which its AIC does not count. So it leads even the
 * true model: in simulations by about 1.7 for each pair, with a spread of 2.5 times the root of
 * their number, and by more where the first tree is picked from many columns.
 */
final class SearchedLead {
  private static final double PER_PAIR = 1.7;
  private static final double TWO_SPREADS = 5;

  private SearchedLead() {}

  /**
   * Returns the reason if the best of some fits is a vine whose lead over all other kinds may be
   * chance.
   */
  static Optional<String> doubt(List<Fit> bestFirst) {
    if (bestFirst.isEmpty()
        || !(bestFirst.get(0) instanceof VineFit vine)
        || vine.searchedPairs() == 0) {
      return Optional.empty();
    }
    int d = vine.copula().dimension();
    double chance =
        PER_PAIR * vine.searchedPairs()
            + TWO_SPREADS * Math.sqrt(vine.searchedPairs())
            + 2 * (d - 1) * StrictMath.log(Math.max(1, d / 4.0));
    return bestFirst.stream()
        .filter(fit -> !(fit instanceof VineFit))
        .findFirst()
        .filter(rival -> rival.aic() - vine.aic() < chance)
        .map(
            rival ->
                String.format(
                    Locale.ROOT,
                    "its AIC of %.1f leads %s by %.1f, but a search among so many vines gains up to %.0f by chance",
                    vine.aic(),
                    Model.abbreviate(rival.estimator()),
                    rival.aic() - vine.aic(),
                    chance));
  }
}

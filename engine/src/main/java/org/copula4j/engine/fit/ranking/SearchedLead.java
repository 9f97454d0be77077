package org.copula4j.engine.fit.ranking;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.copula4j.engine.fit.Fit;
import org.copula4j.engine.fit.estimator.VineFit;
import org.copula4j.engine.model.Model;

/**
 * The lead in AIC of a selected vine over the best model of another kind. The vine is the best of a
 * great many, which its AIC does not count. So it leads even the true model: in simulations by
 * about 2.2 for each pair, with a spread of 2.5 times the root of their number, and by more where
 * the first tree is picked from many columns.
 */
record SearchedLead(VineFit vine, Fit rival) {
  private static final double PER_PAIR = 2.2;
  private static final double TWO_SPREADS = 5;

  /** Returns the lead, if the best of some fits is a selected vine that has a rival. */
  static Optional<SearchedLead> of(List<Fit> bestFirst) {
    return !bestFirst.isEmpty()
            && bestFirst.get(0) instanceof VineFit vine
            && vine.searchedPairs() > 0
        ? bestFirst.stream()
            .filter(fit -> !(fit instanceof VineFit))
            .findFirst()
            .map(rival -> new SearchedLead(vine, rival))
        : Optional.empty();
  }

  /** Returns the reason if the rival may be the truth. */
  Optional<String> mayBeChance() {
    return below(meanGain() + margin(), "can come from chance");
  }

  /**
   * Returns the reason if the rival may predict better: noise that is fitted is lost again on new
   * rows.
   */
  Optional<String> mayNotLast() {
    return below(2 * meanGain() + margin(), "can be lost on new rows");
  }

  private double meanGain() {
    int d = vine.copula().dimension();
    return PER_PAIR * vine.searchedPairs() + 2 * (d - 1) * StrictMath.log(Math.max(1, d / 4.0));
  }

  private double margin() {
    return TWO_SPREADS * Math.sqrt(vine.searchedPairs());
  }

  private Optional<String> below(double bar, String effect) {
    double lead = rival.aic() - vine.aic();
    return lead < bar
        ? Optional.of(
            String.format(
                Locale.ROOT,
                "its AIC of %.1f leads %s by %.1f, but after a search among so many vines a lead of %.0f %s",
                vine.aic(),
                Model.abbreviate(rival.estimator()),
                lead,
                bar,
                effect))
        : Optional.empty();
  }
}

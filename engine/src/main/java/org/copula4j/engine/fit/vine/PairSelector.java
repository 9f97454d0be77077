package org.copula4j.engine.fit.vine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.StatUtils;
import org.copula4j.api.CopulaException;
import org.copula4j.api.Execution;
import org.copula4j.engine.fit.advice.UnboundedLikelihood;
import org.copula4j.engine.model.PairKernel;
import org.copula4j.engine.model.boxes.Boxes;
import org.copula4j.engine.numerics.optimise.Optimum;

/** Chooses the copula of an edge among some families; no choice is independence. Thread-safe. */
final class PairSelector {
  /** A quick fit errs by about this much in log-likelihood, and by this share of it. */
  private static final double DOUBT = 1;

  private static final double SHARE_IN_DOUBT = 0.01;
  private static final double SHARE_UNRESOLVED = 0.2;
  private static final int MOST_FITTED = 4;

  /** Beyond this correlation the grid resolves few families, and the others are all fitted. */
  private static final double STRONG = 0.85;

  /** From so many standard errors on, only turns of the data's sign are tried. */
  private static final double CLEAR_SIGN = 2;

  /** Boxes hide part of each gain from a quick fit, so this many more families are fitted. */
  private static final int MORE_FOR_BOXES = 2;

  private static final double[][] CORNERS = {
    {1e-6, 1e-6, 1 - 1e-6, 1 - 1e-6}, {1e-6, 1 - 1e-6, 1e-6, 1 - 1e-6}
  };

  private final List<PairFamily> families;
  private final VineOptions options;
  private final double rows;

  /** Takes the number of observations, which BIC needs. */
  PairSelector(List<PairFamily> families, VineOptions options, double rows) {
    this.families = families;
    this.options = options;
    this.rows = rows;
  }

  List<PairFamily> families() {
    return families;
  }

  int candidateCount() {
    return families.stream().mapToInt(family -> family.turns.size()).sum();
  }

  /** Returns the log-likelihood less the criterion's penalty, which is 0 for independence. */
  double gain(PairEstimate estimate, int tree) {
    return estimate.optimum().value - options.penalty().of(estimate.parameters(), tree, rows);
  }

  /** Returns the best of the quick fits. */
  Optional<PairEstimate> quick(PairRows data, int tree) {
    return screen(data, tree).stream()
        .findFirst()
        .filter(best -> best.gain > 0)
        .map(best -> PairEstimate.at(best.family, best.turn, best.optimum));
  }

  /** A quick fit. */
  private record Guess(PairFamily family, Turn turn, Optimum optimum, double gain) {}

  private static boolean hasQuickFit(PairFamily family) {
    return family.size() > 0 && family.size() <= Lattice.MOST_AXES && family.lattice().isUsable();
  }

  boolean canScreen() {
    return families.stream().anyMatch(PairSelector::hasQuickFit);
  }

  /** Returns the quick fits, best first. */
  private List<Guess> screen(PairRows data, int tree) {
    ScoreGrid grid = LatentScores.of(data);
    double correlation = data.correlation();
    boolean signIsClear =
        Math.abs(correlation) * Math.sqrt(StatUtils.sum(data.weights)) > CLEAR_SIGN;
    Map<Turn, double[]> weights = new EnumMap<>(Turn.class);
    List<Guess> guesses = new ArrayList<>();
    for (PairFamily family : families) {
      for (Turn turn : hasQuickFit(family) ? family.turns : List.<Turn>of()) {
        if (!signIsClear
            || family.turns.size() <= 2
            || family.lattice().reaches(correlation * turn.sign())) {
          Optimum peak = family.lattice().peak(weights.computeIfAbsent(turn, grid::weights));
          guesses.add(
              new Guess(
                  family,
                  turn,
                  peak,
                  peak.value - options.penalty().of(family.size(), tree, rows)));
        }
      }
    }
    guesses.sort(Comparator.comparingDouble(guess -> -guess.gain));
    return guesses;
  }

  Optional<PairEstimate> select(PairRows all, int tree, Execution execution) {
    PairRows data = all.distinct();
    if (data.size() < 2) {
      return Optional.empty();
    }
    Map<Turn, Boxes> turned = new EnumMap<>(Turn.class);
    Function<Turn, Boxes> boxes = turn -> turned.computeIfAbsent(turn, data::boxes);
    List<PairEstimate> fits = new ArrayList<>();
    for (PairFamily family : families) {
      for (Turn turn : options.screens() && hasQuickFit(family) ? List.<Turn>of() : family.turns) {
        attempt(
                () ->
                    PairEstimate.fit(family, turn, boxes.apply(turn), Optional.empty(), execution),
                boxes.apply(turn))
            .ifPresent(fits::add);
      }
    }
    if (options.screens()) {
      fitScreened(data, tree, boxes, fits, execution);
    }
    fits.sort(Comparator.comparingDouble(fit -> -gain(fit, tree)));
    return fits.stream().filter(fit -> gain(fit, tree) > 0).findFirst().map(PairEstimate::valid);
  }

  /** Fits the best guesses for as long as one may beat all fits so far. */
  private void fitScreened(
      PairRows data,
      int tree,
      Function<Turn, Boxes> boxes,
      List<PairEstimate> fits,
      Execution execution) {
    List<Guess> guesses = screen(data, tree);
    boolean strong = Math.abs(data.correlation()) > STRONG;
    boolean coarse = data.side(0).isCoarse(data.weights) || data.side(1).isCoarse(data.weights);
    int left = MOST_FITTED + (coarse ? MORE_FOR_BOXES : 0);
    double bar = 0;
    ToDoubleFunction<Guess> doubt =
        guess ->
            DOUBT * (coarse ? 3 : 1)
                + Math.abs(guess.optimum.value)
                    * (guess.optimum.converged ? SHARE_IN_DOUBT : strong ? 100 : SHARE_UNRESOLVED);
    guesses.sort(Comparator.comparingDouble(guess -> -guess.gain - doubt.applyAsDouble(guess)));
    for (Guess guess : guesses) {
      double hope = guess.gain + doubt.applyAsDouble(guess);
      if (left == 0 || hope < bar) {
        break;
      }
      Boxes rowsInTurn = boxes.apply(guess.turn);

      Optional<PairEstimate> fit =
          attempt(
              () ->
                  strong || coarse
                      ? PairEstimate.fit(
                          guess.family,
                          guess.turn,
                          rowsInTurn,
                          Optional.of(guess.optimum.z),
                          execution)
                      : PairEstimate.near(
                          guess.family, guess.turn, rowsInTurn, guess.optimum.z, execution),
              rowsInTurn);
      if (fit.isPresent()) {
        fits.add(fit.get());
        // Quick fits of boxes are of drawn points, so they compare with each other alone.
        bar = Math.max(bar, coarse ? guess.gain : gain(fit.get(), tree));
        left -= guess.optimum.converged ? 1 : 0;
      }
    }
  }

  /** A pair that rules out part of the square would rule out rows that it has not seen. */
  private static Optional<PairEstimate> attempt(
      Supplier<Optional<PairEstimate>> fitter, Boxes turned) {
    try {
      return fitter
          .get()
          .filter(
              fit ->
                  Double.isFinite(
                      StatUtils.sum(
                          new PairKernel(fit.unturned()).logDensity(CORNERS[0], CORNERS[1]))))
          .filter(fit -> hasMaximum(fit, turned));
    } catch (CopulaException doesNotSuit) {
      return Optional.empty();
    }
  }

  private static boolean hasMaximum(PairEstimate fit, Boxes turned) {
    return fit.family()
        .problem
        .flatMap(problem -> UnboundedLikelihood.reason(problem, fit.optimum().z, turned))
        .isEmpty();
  }
}

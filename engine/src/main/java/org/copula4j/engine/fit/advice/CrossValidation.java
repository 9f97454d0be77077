package org.copula4j.engine.fit.advice;

import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.copula4j.api.CopulaException;
import org.copula4j.api.Execution;
import org.copula4j.engine.data.PseudoObservations;
import org.copula4j.engine.fit.Fit;
import org.copula4j.engine.numerics.tasks.Tasks;

/** Scores each observation under a fit to the folds that do not hold it. */
public final class CrossValidation {
  private static final int MOST_FOLDS = 100;
  private static final int MOST_OBSERVATIONS = 100_000_000;

  private final PseudoObservations data;

  /**
   * The fold of each observation: a row of weight w has ceil(w) in a run, which share its weight.
   */
  private final byte[] folds;

  private CrossValidation(PseudoObservations data, int count) {
    long observations =
        IntStream.range(0, data.size()).mapToLong(i -> (long) Math.ceil(data.weight(i))).sum();
    if (observations > MOST_OBSERVATIONS) {
      throw new CopulaException(
          "cross-validation takes at most "
              + MOST_OBSERVATIONS
              + " observations; at this size the AIC says the same");
    } else if (count < 2 || count > Math.min(MOST_FOLDS, observations)) {
      throw new CopulaException(
          "the folds must number from 2 to "
              + Math.min(MOST_FOLDS, observations)
              + ", but are "
              + count);
    }
    this.data = data;
    this.folds = new byte[(int) observations];
    // Shuffled, as the table may be sorted; by a fixed seed, so that all models meet the same
    // folds.
    SplittableRandom random = new SplittableRandom(0);
    for (int i = 0; i < folds.length; i++) {
      int other = random.nextInt(i + 1);
      folds[i] = folds[other];
      folds[other] = (byte) (i % count);
    }
  }

  /** Returns the sum of the held-out log-likelihoods, on the unit scale of all the data. */
  public static double logLikelihood(
      PseudoObservations data,
      int count,
      Function<PseudoObservations, Fit> fitter,
      Execution execution) {
    CrossValidation validation = new CrossValidation(data.distinct(), count);
    double[] sum = {0};
    Tasks.inOrder(
        execution, count, fold -> validation.score((int) fold, fitter), part -> sum[0] += part);
    return sum[0];
  }

  private double score(int fold, Function<PseudoObservations, Fit> fitter) {
    double[] heldOut = new double[data.size()];
    double[] kept = new double[data.size()];
    for (int row = 0, next = 0; row < heldOut.length; row++) {
      int parts = (int) Math.ceil(data.weight(row));
      int inFold = 0;
      for (int end = next + parts; next < end; next++) {
        inFold += folds[next] == fold ? 1 : 0;
      }
      heldOut[row] = data.weight(row) * inFold / parts;
      kept[row] = data.weight(row) * (parts - inFold) / parts;
    }
    double[] logs;
    try {
      logs = fitter.apply(data.withWeights(kept)).logLikelihoods(data);
    } catch (CopulaException e) {
      throw new CopulaException("without fold " + (fold + 1) + ", " + e.getMessage(), e);
    }
    double sum = 0;
    for (int row = 0; row < logs.length; row++) {
      sum += heldOut[row] == 0 ? 0 : heldOut[row] * logs[row];
    }
    return sum;
  }
}

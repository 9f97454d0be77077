package org.copula4j.engine.model.sampling.laplace;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.copula4j.api.Estimate;

/**
 * Gaver, Wynn and rho, spared most of their work by a {@link FourierSeries}. The series drafts each
 * piece of the table, and they confirm its ends as far as a few terms can tell. Where the two
 * disagree, or the series has no answer, they go on alone.
 */
final class DraftedInversion extends GaverWynnRho {
  /** The spread of their last estimates can understate their error by about this factor. */
  private static final double UNDERSTATED = 100;

  private final FourierSeries series;
  private final Map<Double, Double> drafts = new HashMap<>();
  private final Map<Double, Boolean> confirmed = new HashMap<>();

  DraftedInversion(PrecisePsi psi) {
    super(psi::at, 1, -0x1p100);
    this.series = new FourierSeries(psi.program());
  }

  @Override
  public Optional<double[]> draft(double[] z) {
    return Optional.of(Arrays.stream(z).map(this::draftAt).toArray());
  }

  @Override
  public double at(double z, double error) {
    return confirmed.computeIfAbsent(z, this::confirms) ? draftAt(z) : super.at(z, error);
  }

  private boolean confirms(double z) {
    double draft = draftAt(z);
    if (Double.isNaN(draft)) {
      return false;
    }
    Estimate rough = estimate(z, FEWEST_TERMS);
    return Math.abs(draft - rough.value()) <= UNDERSTATED * rough.error() + errorInW(draft);
  }

  private double draftAt(double z) {
    return drafts.computeIfAbsent(
        z,
        key -> {
          double cdf = series.cdf(z);
          return Math.abs(cdf - 0.5) < 0.5 + FLOOR ? logOdds(cdf, 1 - cdf) : Double.NaN;
        });
  }
}

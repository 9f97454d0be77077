package org.copula4j.engine.model.boxes;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.copula4j.api.CopulaException;
import org.copula4j.api.Execution;
import org.copula4j.api.Sample;
import org.copula4j.engine.model.Density;
import org.copula4j.engine.model.ForwardingFormula;
import org.copula4j.engine.model.Likelihood;
import org.copula4j.engine.model.Model;
import org.copula4j.engine.model.Reflected;
import org.copula4j.engine.model.transform.copula.Mixture;
import org.copula4j.engine.model.vine.VineFormula;
import org.copula4j.spi.CopulaFormula;

/**
 * The likelihood of {@link Boxes}: the cdf, differentiated by a row's points, differenced over its
 * intervals and divided by their widths. So independence scores 0, and narrow intervals tend to the
 * density. A row for which the formula is undefined gets NaN.
 */
public final class BoxLikelihood {
  private final Model model;
  private final boolean searching;

  private BoxLikelihood(Model model, boolean searching) {
    this.model = model;
    this.searching = searching;
  }

  public static BoxLikelihood of(Model model) {
    return new BoxLikelihood(model, /* searching= */ false);
  }

  /** For the many trial models of an optimiser, whose integrals may be rougher. */
  public static BoxLikelihood forSearch(Model model) {
    return new BoxLikelihood(model, /* searching= */ true);
  }

  public double sum(Boxes boxes, Execution execution) {
    return each(boxes, execution).sum(boxes);
  }

  public RowLikelihoods each(Boxes boxes, Execution execution) {
    if (boxes.dimension() != model.dimension()) {
      throw new CopulaException(
          "the data has "
              + boxes.dimension()
              + " columns, but the model has dimension "
              + model.dimension());
    }
    Optional<Sample> points = boxes.asPoints();
    if (points.isPresent()) {
      Likelihood likelihood =
          searching ? Likelihood.forSearch(model) : Likelihood.of(new Density(model));
      return new RowLikelihoods(likelihood.each(points.get(), execution), 0);
    }
    CopulaFormula formula = ForwardingFormula.unwrap(model.formula());

    // From three variables on, a cdf can be too costly to difference.
    if (model.dimension() > 2) {
      Optional<EllipticalBoxes> elliptical = EllipticalBoxes.of(formula);
      if (formula instanceof VineFormula vine) {
        return VineBoxes.each(model, vine, boxes, execution);
      } else if (elliptical.isPresent()) {
        return elliptical.get().each(boxes, searching, execution);
      } else if (formula instanceof Mixture mixture) {
        return ofMixture(mixture, UnaryOperator.identity(), boxes, execution);
      } else if (formula instanceof Reflected reflected
          && ForwardingFormula.unwrap(reflected.base()) instanceof Mixture mixture) {
        return ofMixture(
            mixture, part -> Reflected.of(part, reflected.flipped()), boxes, execution);
      }
    }
    return new RowLikelihoods(new Corners(model).logs(boxes, execution), 0);
  }

  private RowLikelihoods ofMixture(
      Mixture mixture, UnaryOperator<CopulaFormula> turn, Boxes boxes, Execution execution) {
    double[] logs = new double[boxes.size()];
    Arrays.fill(logs, Double.NEGATIVE_INFINITY);
    double error = 0;
    for (int k = 0; k < mixture.components().size(); k++) {
      Model component =
          new Model(
              model.term(), turn.apply(mixture.components().get(k)), model.dimension(), List.of());
      RowLikelihoods part = new BoxLikelihood(component, searching).each(boxes, execution);
      double logWeight = StrictMath.log(mixture.weights().get(k).value());
      Arrays.setAll(logs, row -> RowLikelihoods.logOfSum(logs[row], logWeight + part.logs[row]));
      error += part.error;
    }
    return new RowLikelihoods(logs, error);
  }
}

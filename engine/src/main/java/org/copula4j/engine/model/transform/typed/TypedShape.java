package org.copula4j.engine.model.transform.typed;

import java.util.Locale;
import java.util.stream.IntStream;
import org.copula4j.api.CopulaException;
import org.copula4j.engine.model.Model;
import org.copula4j.engine.model.language.FormulaText;
import org.copula4j.engine.numerics.formula.FormulaEvaluator;
import org.copula4j.spi.Argument;
import org.copula4j.spi.Arguments;
import org.copula4j.spi.Evaluator;
import org.copula4j.spi.Shape;
import org.copula4j.spi.ShapeFamily;

/** {@code shape("...")}: a typed shape. */
public final class TypedShape extends TypedDefinition implements ShapeFamily {
  private static final double END_TOLERANCE = 1e-12;
  private static final int POINTS = 200;

  @Override
  public String name() {
    return "shape";
  }

  @Override
  public String description() {
    return "A typed shape s(u) with s(1) = 0, as in shape(\"1 - u^2\")";
  }

  @Override
  public Shape create(Arguments arguments) {
    FormulaText.Bound formula = reader.read(arguments);
    String name = Model.abbreviate(arguments.term());
    if (formula.inverse().isPresent()) {
      throw new CopulaException("a shape takes no inverse; leave it out of " + name);
    }
    Evaluator.Compiled shape =
        new FormulaEvaluator(reader.compiler(arguments), "shape").compile(formula.function());
    double end = shape.at(1);
    if (!(Math.abs(end) <= END_TOLERANCE)) {
      throw new CopulaException(
          "a shape must be 0 at u = 1, but "
              + name
              + " is "
              + (Double.isNaN(end) ? "undefined" : new Argument.Scalar(end))
              + " there");
    }
    double[] points =
        IntStream.rangeClosed(1, POINTS)
            .mapToDouble(i -> i / (POINTS + Math.E - 2))
            .map(u -> u * u * u)
            .toArray();
    double[] values = shape.over(points);
    for (int i = 0; i < POINTS; i++) {
      if (Double.isNaN(values[i]) && Double.isNaN(shape.at(points[i]))) {
        throw new CopulaException(
            "a shape must be defined on (0, 1], but "
                + name
                + String.format(Locale.ROOT, " is not at %.3g", points[i]));
      }
    }
    return formula.function()::apply;
  }
}

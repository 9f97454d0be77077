package org.copula4j.engine.model.measure;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.copula4j.api.Estimate;
import org.copula4j.engine.numerics.formula.Program;
import org.copula4j.engine.numerics.formula.Recorder;
import org.copula4j.engine.numerics.formula.Tolerance;
import org.copula4j.spi.Real;

/** Shorthands for formulas with one output. */
final class Programs {
  private Programs() {}

  static Program of(int arity, Function<List<Real>, Real> formula) {
    return Recorder.compile(arity, u -> List.of(formula.apply(u)));
  }

  static Estimate at(Program program, Tolerance tolerance, double... point) {
    return program.evaluate(point, tolerance).get(0);
  }

  static double[] overRows(Program program, List<double[]> rows) {
    return program.evaluateColumns(columns(rows))[0];
  }

  static double[][] columns(List<double[]> rows) {
    double[][] columns = new double[rows.get(0).length][];
    Arrays.setAll(columns, j -> rows.stream().mapToDouble(row -> row[j]).toArray());
    return columns;
  }
}

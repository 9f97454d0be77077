package org.copula4j.engine.data.checkerboard;

import java.util.List;
import java.util.OptionalInt;
import org.copula4j.api.CopulaException;
import org.copula4j.engine.data.PseudoObservations;
import org.copula4j.engine.data.steps.DataSteps;
import org.copula4j.spi.Argument;
import org.copula4j.spi.Arguments;
import org.copula4j.spi.CopulaFamily;
import org.copula4j.spi.Dependence;
import org.copula4j.spi.Parameter;
import org.copula4j.spi.Term;

/** {@code checkerboard(rows)}: the multilinear extension of the empirical copula of a table. */
public final class CheckerboardFamily implements CopulaFamily {
  private static final String ROWS = "rows";

  /** Returns the call for data. Its table holds ranks, which are short to write. */
  public static Term<Dependence> termOf(PseudoObservations given) {
    if (!given.isComplete()) {
      throw new CopulaException(
          "a checkerboard copula needs the rank of every value, which censored and missing ones lack; fit a model");
    }
    PseudoObservations data = DataSteps.repeated(given, "a checkerboard copula");
    double[][] rows = new double[data.size()][data.dimension()];
    for (int j = 0; j < data.dimension(); j++) {
      double[] ranks = data.ranks(j);
      for (int i = 0; i < rows.length; i++) {
        rows[i][j] = ranks[i];
      }
    }
    return Term.of(new CheckerboardFamily(), (Object) rows);
  }

  @Override
  public String name() {
    return "checkerboard";
  }

  @Override
  public String description() {
    return "The empirical copula of a table, with each row's mass spread evenly over its ranks";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(Parameter.of(ROWS, Parameter.Kind.TABLE));
  }

  @Override
  public OptionalInt dimension(Term<?> call) {
    return call.arguments().get(ROWS) instanceof Argument.Sequence table
            && table.items().get(0) instanceof Argument.Sequence row
        ? OptionalInt.of(row.items().size())
        : OptionalInt.empty();
  }

  @Override
  public Dependence create(Arguments arguments) {
    return new Checkerboard(Checkerboard.ranked(arguments.table(ROWS)));
  }
}

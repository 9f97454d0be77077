package org.copula4j.engine.model.transform.copula;

import java.util.List;
import java.util.OptionalInt;
import org.copula4j.api.CopulaException;
import org.copula4j.engine.model.ArchimedeanFormula;
import org.copula4j.engine.model.ForwardingFormula;
import org.copula4j.engine.model.Model;
import org.copula4j.spi.Arguments;
import org.copula4j.spi.CopulaFormula;
import org.copula4j.spi.Dependence;
import org.copula4j.spi.Parameter;
import org.copula4j.spi.Term;
import org.copula4j.spi.Transformation;

/**
 * {@code archimax(A, E)}: the pair psi(l(phi(u), phi(v))), for A's generator and E's function l.
 */
public final class ArchimaxTransformation implements Transformation {
  @Override
  public String name() {
    return "archimax";
  }

  @Override
  public String description() {
    return "Joins an Archimedean generator with the Pickands function of an extreme-value pair";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(
        Parameter.of("archimedean", Parameter.Kind.GENERATOR),
        Parameter.of("extreme", Parameter.Kind.COPULA));
  }

  @Override
  public OptionalInt dimension(Term<?> call) {
    return OptionalInt.of(2);
  }

  @Override
  public boolean bindsLate() {
    return true;
  }

  @Override
  public boolean yieldsName() {
    return true;
  }

  @Override
  public Dependence apply(Arguments arguments) {
    CopulaFormula archimedean = arguments.copula("archimedean");
    CopulaFormula extreme = arguments.copula("extreme");
    if (!(ForwardingFormula.unwrap(archimedean) instanceof ArchimedeanFormula plain)) {
      throw lacking(arguments, 0, "an Archimedean model first", "generator");
    } else if (extreme.asPickands().isEmpty()) {
      throw lacking(arguments, 1, "an extreme-value model second", "Pickands function");
    }
    return new Archimax(archimedean, plain.psi(), extreme);
  }

  private static CopulaException lacking(
      Arguments arguments, int operand, String wanted, String part) {
    return new CopulaException(
        "archimax needs "
            + wanted
            + ", but "
            + Model.abbreviate(arguments.term().operands().get(operand))
            + " has no "
            + part);
  }
}

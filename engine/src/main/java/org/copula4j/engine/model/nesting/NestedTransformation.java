package org.copula4j.engine.model.nesting;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.TreeMap;
import org.copula4j.api.CopulaException;
import org.copula4j.engine.model.InverseGenerator;
import org.copula4j.engine.model.Model;
import org.copula4j.spi.Argument;
import org.copula4j.spi.Arguments;
import org.copula4j.spi.Dependence;
import org.copula4j.spi.Parameter;
import org.copula4j.spi.Term;
import org.copula4j.spi.Transformation;

/**
 * {@code nested(G, branch, ...)}: the copula psi(phi(branch 1) + phi(branch 2) + ...) of the
 * generator G, where each branch is a variable or another {@code nested}.
 */
public final class NestedTransformation implements Transformation {
  private static final String GENERATOR = "generator";
  private static final String BRANCHES = "branches";
  private static final List<Parameter> PARAMETERS =
      List.of(
          Parameter.of(GENERATOR, Parameter.Kind.GENERATOR),
          Parameter.of(BRANCHES, Parameter.Kind.BRANCHES));

  @Override
  public String name() {
    return "nested";
  }

  @Override
  public String description() {
    return "An Archimedean copula of variables and of other nested copulas";
  }

  @Override
  public List<Parameter> parameters() {
    return PARAMETERS;
  }

  /** Only a whole tree is asked, so this is where its variables must be 1 to d, once each. */
  @Override
  public OptionalInt dimension(Term<?> call) {
    TreeMap<Integer, Term<?>> homes = new TreeMap<>();
    if (!collect(call, homes)) {
      return OptionalInt.empty();
    }
    int expected = 1;
    for (Map.Entry<Integer, Term<?>> home : homes.entrySet()) {
      if (home.getKey() != expected) {
        throw new CopulaException(
            "the tree skips variable "
                + expected
                + ", though "
                + Model.abbreviate(home.getValue())
                + " has variable "
                + home.getKey()
                + "; use each of the variables 1 to "
                + homes.size()
                + " once");
      }
      expected++;
    }
    return OptionalInt.of(homes.size());
  }

  /** Notes the node of each variable, and returns whether the whole tree is known. */
  private static boolean collect(Term<?> call, Map<Integer, Term<?>> homes) {
    boolean known = true;
    Argument branches = Objects.requireNonNull(call.arguments().get(BRANCHES));
    for (Argument branch : ((Argument.Sequence) branches).items()) {
      if (branch instanceof Argument.Scalar variable) {
        Term<?> earlier = homes.put((int) variable.value(), call);
        if (earlier != null) {
          throw new CopulaException(
              "the tree repeats variable "
                  + variable
                  + " in "
                  + Model.abbreviate(call)
                  + (earlier.equals(call) ? "" : " and in " + Model.abbreviate(earlier))
                  + "; use each variable once");
        }
      } else if (branch instanceof Term<?> child) {
        known &= collect(requireNested(child), homes);
      } else {
        known = false;
      }
    }
    return known;
  }

  private static Term<?> requireNested(Term<?> branch) {
    if (!(branch.definition() instanceof NestedTransformation)) {
      throw new CopulaException(
          "the branch "
              + Model.abbreviate(branch)
              + " is neither a variable nor a tree; write an Archimedean model with its"
              + " variables, as in nested(gumbel(3), 2, 3)");
    }
    return branch;
  }

  @Override
  public Dependence apply(Arguments arguments) {
    List<Integer> variables = arguments.variables(BRANCHES);
    InverseGenerator psi = new InverseGenerator(arguments.generator(GENERATOR));
    List<Tree> children =
        arguments.branches(BRANCHES).stream().map(child -> ((NestedFormula) child).tree()).toList();
    return new NestedFormula(Tree.of(arguments.term(), psi, variables, children));
  }
}

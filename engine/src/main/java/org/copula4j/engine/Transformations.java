package org.copula4j.engine;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.copula4j.api.CopulaException;
import org.copula4j.engine.model.nesting.NestedTransformation;
import org.copula4j.engine.model.transform.copula.ArchimaxTransformation;
import org.copula4j.engine.model.transform.copula.DistortTransformation;
import org.copula4j.engine.model.transform.copula.FlipTransformation;
import org.copula4j.engine.model.transform.copula.KhoudrajiTransformation;
import org.copula4j.engine.model.transform.copula.MarginTransformation;
import org.copula4j.engine.model.transform.copula.MixTransformation;
import org.copula4j.engine.model.transform.copula.PowerMeanTransformation;
import org.copula4j.engine.model.transform.copula.SurvivalTransformation;
import org.copula4j.engine.model.transform.generator.InnerTransformation;
import org.copula4j.engine.model.transform.generator.OuterTransformation;
import org.copula4j.engine.model.transform.typed.TypedGenerator;
import org.copula4j.engine.model.transform.typed.TypedPickands;
import org.copula4j.engine.model.transform.typed.TypedShape;
import org.copula4j.spi.Dependence;
import org.copula4j.spi.Generator;
import org.copula4j.spi.MonotoneMap;
import org.copula4j.spi.Pickands;
import org.copula4j.spi.Shape;
import org.copula4j.spi.Term;

/**
 * Typed calls for the transformations and typed formulas of the model language. They check the
 * ranges of numbers; {@link Copulas#build} decides whether the result is a copula. Variables are
 * numbered from 0 here, and from 1 in model text.
 */
public final class Transformations {
  private Transformations() {}

  /** Returns the generator phi(g(u)), for a map g that increases on [0, 1] to g(1) = 1. */
  public static Term<Generator> inner(Term<? extends Generator> copula, Term<MonotoneMap> map) {
    return Term.of(new InnerTransformation(), copula, map);
  }

  /** Returns the generator f(phi(u)), for a map f that increases from f(0) = 0. */
  public static Term<Generator> outer(Term<? extends Generator> copula, Term<MonotoneMap> map) {
    return Term.of(new OuterTransformation(), copula, map);
  }

  /**
   * Returns g<sup>-1</sup>(C(g(u), g(v), ...)), for an increasing bijection g of [0, 1]. Of an
   * Archimedean copula it is {@link #inner}.
   */
  public static Term<Dependence> distort(Term<? extends Dependence> copula, Term<MonotoneMap> map) {
    return Term.of(new DistortTransformation(), copula, map);
  }

  /** Returns the law of 1 - U. */
  public static Term<Dependence> survival(Term<? extends Dependence> copula) {
    return Term.of(new SurvivalTransformation(), copula);
  }

  /** Returns the law of U with 1 - U in place of one or more distinct variables. */
  public static Term<Dependence> flip(Term<? extends Dependence> copula, int... variables) {
    return Term.of(new FlipTransformation(), copula, fromOne(variables));
  }

  /** Returns the copula of two or more distinct variables, in the order given. */
  public static Term<Dependence> margin(Term<? extends Dependence> copula, int... variables) {
    return Term.of(new MarginTransformation(), copula, fromOne(variables));
  }

  /** Returns the mixture with one weight for each copula; the weights sum to 1. */
  public static Term<Dependence> mix(
      List<Double> weights, List<? extends Term<? extends Dependence>> copulas) {
    return Term.of(new MixTransformation(), weights, copulas);
  }

  /** Returns the mixture weight C1 + (1 - weight) C2. */
  public static Term<Dependence> mix(
      double weight, Term<? extends Dependence> first, Term<? extends Dependence> second) {
    return mix(List.of(weight, 1 - weight), List.of(first, second));
  }

  /**
   * Returns (alpha C1<sup>gamma</sup> + (1 - alpha) C2<sup>gamma</sup>)<sup>1/gamma</sup> for alpha
   * in [0, 1], and the geometric mean at gamma = 0. Within a family that is closed under this mean,
   * it builds as the member.
   */
  public static Term<Dependence> powerMean(
      Term<? extends Dependence> first,
      Term<? extends Dependence> second,
      double alpha,
      double gamma) {
    return Term.of(new PowerMeanTransformation(), first, second, alpha, gamma);
  }

  /**
   * Returns a node of a nested Archimedean copula: psi of the sum of phi over its variables and its
   * children. Each child is such a node, and the whole tree has each of the variables 0 to d - 1
   * once.
   */
  public static Term<Dependence> nested(
      Term<? extends Generator> generator,
      List<Integer> variables,
      List<? extends Term<? extends Dependence>> children) {
    List<Object> branches = new ArrayList<>(Ints.asList(fromOne(Ints.toArray(variables))));
    branches.addAll(children);
    return Term.of(new NestedTransformation(), generator, branches);
  }

  /** Returns a node of a nested copula that has two or more variables and no children. */
  public static Term<Dependence> nested(Term<? extends Generator> generator, int... variables) {
    return nested(generator, Ints.asList(variables), List.of());
  }

  /**
   * Returns the model with a typed generator, such as {@code "(1/u - 1)^a"}, which may go on with
   * {@code "; inverse = 1/(1 + t^(1/a))"}. Give its constants by {@link Term#with} or {@link
   * Term#withUnknown}.
   */
  public static Term<Generator> archimedean(String formula) {
    return Term.of(new TypedGenerator(), formula);
  }

  /**
   * Returns the extreme-value pair with a typed Pickands function, such as {@code "1 - a*t*(1 -
   * t)"}; see {@link #archimedean}.
   */
  public static Term<Pickands> pickands(String formula) {
    return Term.of(new TypedPickands(), formula);
  }

  /** Returns C1(u<sup>1 - a</sup>) C2(u<sup>a</sup>), with one a in [0, 1] for each variable. */
  public static Term<Dependence> khoudraji(
      Term<? extends Dependence> first, Term<? extends Dependence> second, double... a) {
    return Term.of(new KhoudrajiTransformation(), first, second, a);
  }

  /**
   * Returns the pair psi(l(phi(u), phi(v))), for a generator and the stable tail dependence
   * function l of a model that {@linkplain Dependence#asPickands has one}.
   */
  public static Term<Dependence> archimax(
      Term<? extends Generator> archimedean, Term<? extends Dependence> extreme) {
    return Term.of(new ArchimaxTransformation(), archimedean, extreme);
  }

  /** Returns a typed shape with s(1) = 0, such as {@code "1 - u^2"}; see {@link #archimedean}. */
  public static Term<Shape> shape(String formula) {
    return Term.of(new TypedShape(), formula);
  }

  private static int[] fromOne(int[] variables) {
    for (int variable : variables) {
      if (variable < 0) {
        throw new CopulaException("variables are numbered from 0, but one is " + variable);
      }
    }
    return Arrays.stream(variables).map(variable -> variable + 1).toArray();
  }
}

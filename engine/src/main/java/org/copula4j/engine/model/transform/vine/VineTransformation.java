package org.copula4j.engine.model.transform.vine;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.copula4j.api.CopulaException;
import org.copula4j.engine.model.Model;
import org.copula4j.engine.model.OperandSource;
import org.copula4j.engine.model.PairKernel;
import org.copula4j.engine.model.language.Enclosing;
import org.copula4j.engine.model.measure.Measures;
import org.copula4j.engine.model.vine.Edge;
import org.copula4j.engine.model.vine.PairedVine;
import org.copula4j.engine.model.vine.Structure;
import org.copula4j.engine.model.vine.VineFormula;
import org.copula4j.spi.Argument;
import org.copula4j.spi.Arguments;
import org.copula4j.spi.Definition;
import org.copula4j.spi.Dependence;
import org.copula4j.spi.Parameter;
import org.copula4j.spi.Term;
import org.copula4j.spi.Transformation;

/**
 * {@code vine(tree(pair(a, b, C), ...), ...)}: the copula whose density is the product over its
 * pairs.
 */
public final class VineTransformation implements Transformation, Enclosing {
  private static final int AMPLE_PAIRS = 250;
  private static final int LEAST_DEPTH = 2;

  @Override
  public String name() {
    return "vine";
  }

  @Override
  public String description() {
    return "Trees of pairs, each with a copula of its own; vine(?) selects them";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(
        Parameter.of(VineText.PARTS, Parameter.Kind.PARTS),
        Parameter.of("options", Parameter.Kind.OPTIONS));
  }

  /**
   * Wide tables get fewer trees, so that the pairs stay about as many as those of a full vine of 20
   * variables.
   */
  @Override
  public List<String> candidates(List<String> families, int dimension) {
    int depth = Math.max(LEAST_DEPTH, AMPLE_PAIRS / dimension);
    return dimension < 3
        ? List.of()
        : List.of(name() + (depth < dimension - 1 ? "(?, depth=" + depth + ")" : "(?)"));
  }

  @Override
  public boolean yieldsName() {
    return true;
  }

  @Override
  public Definition inner() {
    return VineText.TREE;
  }

  @Override
  public OptionalInt dimension(Term<?> call) {
    return VineText.isUnknown(call)
        ? OptionalInt.empty()
        : VineText.read(call).stream()
            .mapToInt(pair -> Math.max(pair.first(), pair.second()) + 1)
            .max();
  }

  /** Variables beyond the last one named are independent; a pair without a copula says so. */
  @Override
  public Term<?> inDimension(Term<?> call, int dimension) {
    if (dimension(call).orElse(dimension) == dimension) {
      return call;
    }
    List<VineText.Entry> pairs = new ArrayList<>(VineText.read(call));
    for (VineText.Entry pair : pairs) {
      if (Math.max(pair.first(), pair.second()) >= dimension) {
        throw new CopulaException(
            pair + " has a variable out of range, as the dimension is " + dimension);
      }
    }
    pairs.add(new VineText.Entry(0, 0, dimension - 1, Optional.empty()));
    Term<?> padded = VineText.write(pairs);
    for (Map.Entry<String, Argument> option : VineText.options(call).entrySet()) {
      padded = padded.with(option.getKey(), option.getValue());
    }
    return padded;
  }

  @Override
  public Dependence apply(Arguments arguments) {
    Term<?> call = arguments.term();
    if (VineText.isUnknown(call)) {
      throw unfilled(call);
    }
    List<VineText.Entry> entries = VineText.read(call);
    Structure structure = VineText.structure(entries, arguments.dimension());
    Map<Edge, Model> models = new LinkedHashMap<>();
    for (VineText.Entry entry : entries) {
      entry
          .copula()
          .map(copula -> pairModel(entry, copula, (OperandSource) arguments))
          .filter(model -> !isIndependence(model))
          .ifPresent(
              model ->
                  models.put(
                      structure.between(entry.first(), entry.second()).orElseThrow(), model));
    }
    if (!VineText.options(call).isEmpty()) {
      throw new CopulaException(
          "the option "
              + VineText.options(call).keySet().iterator().next()
              + " is for a vine with a ? to select");
    }
    requireSmoothInputs(structure, models);
    return new VineFormula(new PairedVine(structure, models));
  }

  private static Model pairModel(VineText.Entry entry, Argument copula, OperandSource operands) {
    if (!(copula instanceof Term<?> term)) {
      throw unfilled(entry);
    }
    try {
      return operands.operand(term, 2);
    } catch (CopulaException e) {
      throw new CopulaException(entry + ": " + e.getMessage(), e);
    }
  }

  private static CopulaException unfilled(Object part) {
    return new CopulaException(
        Model.abbreviate(part) + " has ? in place of a value; only fitting fills that in");
  }

  /** Returns whether a model has no numbers and a density of 1, whatever its name. */
  public static boolean isIndependence(Model model) {
    return model.term().arguments().isEmpty()
        && Measures.hasDensity(model)
        && Arrays.stream(
                new PairKernel(model)
                    .logDensity(new double[] {0.01, 0.3, 0.95}, new double[] {0.04, 0.8, 0.6}))
            .allMatch(log -> Math.abs(log) < 1e-14);
  }

  /** A conditional cdf that jumps is not uniform, so a later pair of it would not give a copula. */
  private static void requireSmoothInputs(Structure structure, Map<Edge, Model> models) {
    Map<Edge, Edge> dependants = new HashMap<>();
    for (Edge edge : Lists.reverse(structure.edges())) {
      Edge later = dependants.get(edge);
      if (later != null && models.containsKey(edge) && !Measures.hasDensity(models.get(edge))) {
        throw new CopulaException(
            edge
                + " has a singular part, so "
                + later
                + " cannot rest on it; such a pair must be the last of its branch");
      }
      Edge dependent = models.containsKey(edge) ? edge : later;
      for (int side = 0; dependent != null && side < 2; side++) {
        structure.source(edge.input(side)).ifPresent(parent -> dependants.put(parent, dependent));
      }
    }
  }
}

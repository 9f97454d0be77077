package org.copula4j.engine.fit.vine;

import com.google.common.base.Suppliers;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.copula4j.api.CopulaException;
import org.copula4j.engine.fit.FittedParameter;
import org.copula4j.engine.fit.errors.EstimatedValue;
import org.copula4j.engine.fit.unknowns.Edges;
import org.copula4j.engine.model.assembly.Assembler;
import org.copula4j.engine.model.assembly.BuiltCopula;
import org.copula4j.engine.model.transform.vine.VineText;
import org.copula4j.engine.model.vine.Edge;
import org.copula4j.engine.model.vine.Structure;

/** A fitted vine. Immutable and thread-safe; the standard errors are computed on first use. */
public final class VineEstimate {
  private static final int MOST_NAMED = 3;

  final Structure structure;

  /** By edge, the estimates before any {@link LatentCorrection}. */
  final List<Optional<PairEstimate>> stepwise;

  private final List<Optional<PairEstimate>> pairs;
  private final BuiltCopula copula;
  private final boolean searched;
  private final List<String> notes;
  private final Supplier<Errors> errors;

  private record Errors(Map<Edge, double[]> byEdge, String whyNone) {}

  VineEstimate(
      Assembler assembler,
      Structure structure,
      List<Optional<PairEstimate>> stepwise,
      List<Optional<PairEstimate>> pairs,
      boolean searched,
      List<String> notes,
      Supplier<Map<Edge, double[]>> errors) {
    this.structure = structure;
    this.stepwise = stepwise;
    this.pairs = pairs;
    this.copula = build(assembler, structure, pairs);
    this.searched = searched;
    this.notes = notes;
    this.errors =
        Suppliers.memoize(
            () -> {
              try {
                return new Errors(errors.get(), "the data has no bearing on it at this estimate");
              } catch (CopulaException e) {
                return new Errors(Map.of(), String.valueOf(e.getMessage()));
              }
            });
  }

  /**
   * Writes the first tree, which fixes the dimension, the dependent pairs, and all that they rest
   * on.
   */
  static BuiltCopula build(
      Assembler assembler, Structure structure, List<Optional<PairEstimate>> pairs) {
    BitSet needed = new BitSet();
    List<VineText.Entry> entries = new ArrayList<>();
    for (Edge edge : Lists.reverse(structure.edges())) {
      Optional<PairEstimate> pair = pairs.get(edge.index());
      if (edge.tree() == 0 || pair.isPresent() || needed.get(edge.index())) {
        entries.add(
            new VineText.Entry(
                edge.tree(), edge.first(), edge.second(), pair.map(PairEstimate::turnedTerm)));
        for (int side = 0; side < 2; side++) {
          structure.source(edge.input(side)).ifPresent(parent -> needed.set(parent.index()));
        }
      }
    }
    return assembler.build(VineText.write(Lists.reverse(entries)), structure.dimension());
  }

  public BuiltCopula copula() {
    return copula;
  }

  public double effectiveParameters() {
    return fitted().mapToDouble(PairEstimate::parameters).sum();
  }

  private Stream<PairEstimate> fitted() {
    return pairs.stream().flatMap(Optional::stream);
  }

  public boolean converged() {
    return fitted().allMatch(pair -> pair.optimum().converged);
  }

  /** Returns how many pairs were tried in a search for the structure; 0 if that was given. */
  public int searchedPairs() {
    return searched ? structure.edges().size() : 0;
  }

  public List<String> notes() {
    List<String> all = new ArrayList<>(notes);
    List<String> onEdge =
        parameters().stream().filter(FittedParameter::isOnEdge).map(FittedParameter::name).toList();
    if (!onEdge.isEmpty()) {
      all.add(
          "on the edge of a range: "
              + String.join(", ", Iterables.limit(onEdge, MOST_NAMED))
              + (onEdge.size() > MOST_NAMED
                  ? " and " + (onEdge.size() - MOST_NAMED) + " more"
                  : ""));
    }
    return all;
  }

  /**
   * Returns the parameters in the order of the text, each named with its two variables, as
   * theta[1,3].
   */
  public List<FittedParameter> parameters() {
    List<FittedParameter> parameters = new ArrayList<>();
    for (Edge edge :
        structure.edges().stream().sorted(Comparator.comparingInt(Edge::tree)).toList()) {
      pairs
          .get(edge.index())
          .ifPresent(
              pair ->
                  pair.family()
                      .problem
                      .ifPresent(
                          problem -> {
                            double[] values = problem.unknowns.values(pair.optimum().z);
                            Map<Integer, String> edges = Edges.of(problem, pair.optimum(), values);
                            for (int i = 0; i < values.length; i++) {
                              int index = i;
                              parameters.add(
                                  new EstimatedValue(
                                      problem.names.get(i)
                                          + "["
                                          + (edge.first() + 1)
                                          + ","
                                          + (edge.second() + 1)
                                          + "]",
                                      values[i],
                                      Optional.ofNullable(edges.get(i)),
                                      () ->
                                          Optional.ofNullable(errors.get().byEdge.get(edge))
                                              .map(each -> each[index])
                                              .orElse(0.0),
                                      () -> errors.get().whyNone));
                            }
                          }));
    }
    return List.copyOf(parameters);
  }
}

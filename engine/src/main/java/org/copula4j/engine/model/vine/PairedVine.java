package org.copula4j.engine.model.vine;

import com.google.common.base.Suppliers;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.copula4j.engine.model.Model;
import org.copula4j.engine.numerics.quadrature.SobolPoints;

/** A structure with a copula on each edge that is not independent. Immutable. */
public final class PairedVine {
  private final Structure structure;
  private final Map<Edge, VinePair> pairs;

  /** By variable, its edges that are dependent or feed one that is, tree by tree. */
  private final List<List<Edge>> live = new ArrayList<>();

  private final Supplier<SobolPoints> sobol;
  private final Supplier<RankSample> ranks = Suppliers.memoize(() -> new RankSample(this));

  private final Supplier<PairedVine> rough = Suppliers.memoize(this::withSearchPairs);

  public PairedVine(Structure structure, Map<Edge, Model> models) {
    this(structure, models, VinePair::of);
  }

  private PairedVine(Structure structure, Map<Edge, Model> models, Function<Model, VinePair> pair) {
    this.structure = structure;
    this.pairs = ImmutableMap.copyOf(Maps.transformValues(models, pair::apply));
    this.sobol = Suppliers.memoize(() -> new SobolPoints(structure.dimension()));
    BitSet needed = new BitSet();
    for (int j = 0; j < structure.dimension(); j++) {
      live.add(new ArrayList<>());
    }
    for (Edge edge : Lists.reverse(structure.edges())) {
      if (pairs.containsKey(edge) || needed.get(edge.output(0)) || needed.get(edge.output(1))) {
        for (int side = 0; side < 2; side++) {
          needed.set(edge.input(side));
          live.get(edge.variable(side)).add(edge);
        }
      }
    }
    live.forEach(edges -> edges.sort(Comparator.comparingInt(Edge::tree)));
  }

  public Structure structure() {
    return structure;
  }

  public int dimension() {
    return structure.dimension();
  }

  /** Returns the copula of an edge, unless it is independent. */
  public Optional<VinePair> pair(Edge edge) {
    return Optional.ofNullable(pairs.get(edge));
  }

  List<Edge> liveEdgesOf(int variable) {
    return live.get(variable);
  }

  /** Returns the same vine for an integral, which has fewer digits than a far tail keeps anyway. */
  PairedVine rough() {
    return rough.get();
  }

  private PairedVine withSearchPairs() {
    return new PairedVine(
        structure, Maps.transformValues(pairs, VinePair::model), VinePair::forSearch);
  }

  SobolPoints sobol() {
    return sobol.get();
  }

  RankSample ranks() {
    return ranks.get();
  }
}

package org.copula4j.engine.vine;

import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.copula4j.api.Copula;
import org.copula4j.engine.model.Model;
import org.copula4j.engine.model.assembly.BuiltCopula;
import org.copula4j.engine.model.transform.vine.VineText;
import org.copula4j.engine.model.validity.Validator;
import org.copula4j.engine.model.vine.Edge;
import org.copula4j.engine.model.vine.Structure;
import org.copula4j.engine.model.vine.VineFormula;
import org.copula4j.spi.Argument;
import org.copula4j.spi.CopulaFormula;
import org.copula4j.spi.Dependence;
import org.copula4j.spi.Term;

/**
 * The trees of a vine copula. Trees and variables are numbered from 0. Immutable and thread-safe.
 */
public final class Vine {
  private final BuiltCopula copula;
  private final VineFormula formula;
  private final Supplier<List<Pair>> pairs = Suppliers.memoize(this::listPairs);

  /**
   * An edge.
   *
   * @param tree the number of its tree, which is also the size of its conditioning set
   * @param first the copula's first variable
   * @param second the copula's second variable
   * @param given the conditioning set, in rising order
   * @param copula empty for independence
   */
  public record Pair(
      int tree, int first, int second, List<Integer> given, Optional<Copula> copula) {
    /** Copies the list. */
    public Pair {
      given = List.copyOf(given);
    }
  }

  private Vine(BuiltCopula copula, VineFormula formula) {
    this.copula = copula;
    this.formula = formula;
  }

  /** Returns the trees of a copula whose outermost call is {@code vine}. */
  public static Optional<Vine> of(Copula copula) {
    BuiltCopula built = BuiltCopula.of(copula);
    return VineText.isVine(built.model().term())
        ? VineFormula.behind(built.model().formula()).map(formula -> new Vine(built, formula))
        : Optional.empty();
  }

  /** Starts a vine with no pairs. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns the edges tree by tree: those written, and the independent ones that they rest on. */
  public List<Pair> pairs() {
    return pairs.get();
  }

  private List<Pair> listPairs() {
    Structure structure = formula.vine().structure();
    return structure.edges().stream()
        .sorted(Comparator.comparingInt(Edge::tree))
        .map(
            edge ->
                new Pair(
                    edge.tree(),
                    edge.first(),
                    edge.second(),
                    structure.given(edge),
                    formula.vine().pair(edge).map(pair -> asCopula(pair.model()))))
        .toList();
  }

  private Copula asCopula(Model pair) {
    return new BuiltCopula(copula.assembler(), pair, Validator.check(pair));
  }

  /** Returns the number of trees, up to the last with a pair that is not independent. */
  public int depth() {
    return formula.vine().structure().edges().stream()
        .filter(edge -> formula.vine().pair(edge).isPresent())
        .mapToInt(edge -> edge.tree() + 1)
        .max()
        .orElse(0);
  }

  /**
   * Returns the variables in the order in which the Rosenblatt transform conditions each on those
   * before it.
   */
  public List<Integer> order() {
    return formula.order().orElseThrow();
  }

  /**
   * Collects pairs, tree by tree. The structure is checked when the term is built into a copula or
   * fitted.
   */
  public static final class Builder {
    private final List<VineText.Entry> entries = new ArrayList<>();
    private int tree;

    private Builder() {}

    /**
     * Adds a pair to the current tree. Its copula may have unknowns, and {@code first} is its first
     * variable.
     */
    public Builder pair(int first, int second, Term<? extends Dependence> copula) {
      return add(first, second, Optional.of(copula));
    }

    /** Adds an independent pair. */
    public Builder independentPair(int first, int second) {
      return add(first, second, Optional.empty());
    }

    /** Adds a pair whose family a fit is to select. */
    public Builder unknownPair(int first, int second) {
      return add(first, second, Optional.of(Argument.Unknown.NUMBER));
    }

    private Builder add(int first, int second, Optional<Argument> copula) {
      entries.add(new VineText.Entry(tree, first, second, copula));
      return this;
    }

    /** Goes on to the next tree. */
    public Builder nextTree() {
      tree++;
      return this;
    }

    /** Returns the call, for {@code Copulas.build} or {@code Copulas.estimator}. */
    public Term<CopulaFormula> build() {
      return VineText.write(entries);
    }
  }
}

package org.copula4j.engine.vine;

import com.google.common.base.Ascii;
import java.util.Arrays;
import org.copula4j.engine.model.transform.vine.VineText;
import org.copula4j.spi.CopulaFormula;
import org.copula4j.spi.Term;

/**
 * How a vine is to be selected: the typed form of {@code vine(?, depth=3, ...)}. Pass its {@link
 * #term} to {@code Copulas.estimator}. Immutable; the choices are checked when it is fitted.
 */
public final class VineSelection {
  /** What decides between the families of a pair, independence among them. */
  public enum Criterion {
    /** Akaike's, the default. */
    AIC,
    /** Schwarz's. */
    BIC,
    /**
     * Schwarz's with a prior that favours independence in later trees (Nagler, Bumann and Czado).
     */
    MBICV
  }

  /** The form of the trees. */
  public enum Shape {
    /** Any regular vine, the default. */
    R,
    /** Each tree is a star. */
    C,
    /** Each tree is a path. */
    D
  }

  private final Term<CopulaFormula> term;

  private VineSelection(Term<CopulaFormula> term) {
    this.term = term;
  }

  /** Returns the selection of trees and pairs from all installed families. */
  public static VineSelection ofAll() {
    return new VineSelection(VineText.unknown());
  }

  /**
   * Returns the selection of the {@linkplain Vine.Builder#unknownPair unknown pairs} of given
   * trees.
   */
  public static VineSelection along(Vine.Builder trees) {
    return new VineSelection(trees.build());
  }

  /** Returns a copy with at most so many trees. */
  public VineSelection withDepth(int trees) {
    return with("depth", trees);
  }

  /**
   * Returns a copy that takes its pairs from these, in all turns: names such as {@code gumbel}, or
   * model text with unknowns.
   */
  public VineSelection withFamilies(String... families) {
    return with("families", String.join(", ", families).replace('"', '\''));
  }

  /** Returns a copy with a criterion. */
  public VineSelection by(Criterion criterion) {
    return with("criterion", Ascii.toLowerCase(criterion.name()));
  }

  /** Returns a copy with a form of the trees. */
  public VineSelection withShape(Shape shape) {
    return with("shape", Ascii.toLowerCase(shape.name()));
  }

  /** Returns a copy whose vine can be conditioned exactly on these variables, numbered from 0. */
  public VineSelection toBeGiven(int... variables) {
    return with("given", Arrays.stream(variables).map(j -> j + 1).toArray());
  }

  /**
   * Returns a copy that fits every family to every pair, and not just those that a quick fit leaves
   * in the running.
   */
  public VineSelection unscreened() {
    return with("screen", "off");
  }

  /** Returns a copy that tries so many other structures after the greedy one. */
  public VineSelection withTrials(int trials) {
    return with("trials", trials);
  }

  private VineSelection with(String option, Object value) {
    return new VineSelection(term.with(option, value));
  }

  /** Returns the call. */
  public Term<CopulaFormula> term() {
    return term;
  }

  @Override
  public String toString() {
    return term.toString();
  }
}

package org.copula4j.engine.model.validity;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.copula4j.api.Validity;
import org.copula4j.engine.model.Variables;
import org.copula4j.spi.CopulaFormula;

/**
 * The numerical search of a copula formula, whatever its plugin states. Above two dimensions it
 * takes margins of more and more variables, for as long as their densities stay affordable.
 */
public final class FormulaChecks {
  /** A density can cost three times as much with each further variable. */
  private static final long DEAREST_DENSITY = 30_000;

  private static final int MOST_VARIABLES = 16;

  /** How many margins of each size are searched, from pairs on; one of each further size. */
  private static final int[] MARGINS = {10, 10, 5};

  private FormulaChecks() {}

  /** Returns checked, with the extent of the search, or refuted, with a witness if one is found. */
  public static Validity search(CopulaFormula formula) {
    return search(formula, Effort.FULL);
  }

  static Validity search(CopulaFormula formula, Effort effort) {
    int dimension = formula.dimension();
    int limit = Math.min(dimension, effort == Effort.FULL ? MOST_VARIABLES : 4);
    ViolationSearch hunt = new ViolationSearch(effort);
    int size = 1;
    int margins = 0;
    int kinks = 0;
    boolean hasDensity = true;
    for (long cost = 0; size < limit && cost <= DEAREST_DENSITY; ) {
      size++;
      for (List<Integer> variables : subsets(dimension, size, effort)) {
        FormulaSearch search =
            new FormulaSearch(Variables.margin(formula, variables), effort, hunt);
        Optional<Validity> refutation = search.refutation();
        if (refutation.isPresent()) {
          return ofWhole(refutation.get(), variables, dimension);
        }
        margins++;
        kinks += search.kinkCount();
        hasDensity &= search.hasDensity();
        cost = Math.max(cost, search.cost());
      }
    }
    String tested = hasDensity ? "the density and the boxes are" : "the boxes are";
    String extent =
        dimension == 2
            ? ""
            : "; " + margins + " sets of 2 to " + size + " of the " + dimension + " variables";
    return Validity.checked(
        "the margins are uniform, and "
            + tested
            + " nowhere negative ("
            + hunt.visited()
            + " evaluations, from 1e-280 to 1 - 1e-15"
            + (hasDensity ? ", refined around the minima" : "")
            + (kinks > 0 ? ", with " + kinks + " points on kinks" : "")
            + extent
            + ")");
  }

  /** Returns a box of negative volume, confirmed with error bounds, if the search finds one. */
  public static Optional<Validity.Witness> witness(CopulaFormula formula) {
    return search(formula).witness();
  }

  /** Returns a margin's witness as one of the whole copula: the other variables span [0, 1]. */
  public static Validity.Witness embed(
      Validity.Witness box, List<Integer> variables, int dimension) {
    List<Double> lower = new ArrayList<>(Collections.nCopies(dimension, 0.0));
    List<Double> upper = new ArrayList<>(Collections.nCopies(dimension, 1.0));
    for (int j = 0; j < variables.size(); j++) {
      lower.set(variables.get(j), box.lower().get(j));
      upper.set(variables.get(j), box.upper().get(j));
    }
    return new Validity.Witness(lower, upper, box.volume());
  }

  static Validity refuted(String reason, Optional<Validity.Witness> witness) {
    return witness
        .map(box -> Validity.refuted(reason, box))
        .orElseGet(() -> Validity.refuted(reason));
  }

  private static Validity ofWhole(Validity refutation, List<Integer> variables, int dimension) {
    if (variables.size() == dimension) {
      return refutation;
    }
    return refuted(
        "in the margin of the variables "
            + variables.stream().map(j -> j + 1).toList()
            + ", "
            + refutation.reason(),
        refutation.witness().map(box -> embed(box, variables, dimension)));
  }

  /** The first variables, then fixed pseudo-random choices; these cover a small dimension. */
  private static Set<List<Integer>> subsets(int dimension, int size, Effort effort) {
    int wanted = effort == Effort.FULL && size - 2 < MARGINS.length ? MARGINS[size - 2] : 1;
    Set<List<Integer>> subsets = new LinkedHashSet<>(List.of(Variables.first(size)));
    List<Integer> variables = new ArrayList<>(Variables.first(dimension));
    Random random = new Random(size);
    for (int i = 0; i < 20 * wanted && subsets.size() < wanted && size < dimension; i++) {
      Collections.shuffle(variables, random);
      subsets.add(variables.subList(0, size).stream().sorted().toList());
    }
    return subsets;
  }
}

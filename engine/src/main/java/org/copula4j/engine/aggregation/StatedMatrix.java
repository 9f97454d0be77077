package org.copula4j.engine.aggregation;

import com.google.common.collect.Streams;
import com.google.common.graph.Traverser;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.copula4j.api.CopulaException;
import org.copula4j.api.Execution;
import org.copula4j.api.Measure;
import org.copula4j.engine.Copulas;
import org.copula4j.engine.model.Model;
import org.copula4j.engine.numerics.linear.Matrices;
import org.copula4j.engine.numerics.linear.NearestCorrelation;
import org.copula4j.spi.Argument;
import org.copula4j.spi.Correlation;
import org.copula4j.spi.Term;

/**
 * A matrix of pairwise dependence, as an expert or a regulator states it, for a family that takes a
 * correlation matrix. Immutable.
 *
 * <pre>{@code
 * StatedMatrix.Filled filled = StatedMatrix.of(taus, Measure.KENDALL_TAU).repairing().fill(copulas, "t(matrix, 4)");
 * Copula copula = copulas.parse(filled.text());
 * }</pre>
 */
public final class StatedMatrix {
  /** Passes over quoted formulas, and finds the word where it is a value. */
  private static final Pattern WORD =
      Pattern.compile(
          "\"[^\"]*\"|'[^']*'|\\?\\s*matrix|(?<word>\\bmatrix\\b(?!\\s*[=(]))",
          Pattern.CASE_INSENSITIVE);

  /** A repaired matrix stays this far from singular, so that the copula has a density. */
  private static final double LEAST_EIGENVALUE = 1e-6;

  private final double[][] entries;
  private final Optional<Measure> measure;
  private final List<String> names;
  private final boolean repairs;

  /**
   * Model text with the matrix in its place.
   *
   * @param text the model text
   * @param notes clauses that say what a repair changed; none if there was none
   */
  public record Filled(String text, List<String> notes) {
    /** Copies the notes. */
    public Filled {
      notes = List.copyOf(notes);
    }
  }

  private StatedMatrix(
      double[][] entries, Optional<Measure> measure, List<String> names, boolean repairs) {
    this.entries = entries;
    this.measure = measure;
    this.names = names;
    this.repairs = repairs;
  }

  /**
   * Takes the family's own correlations. The matrix need not be positive definite.
   *
   * @throws CopulaException unless it is symmetric, with ones on its diagonal and the rest in [-1,
   *     1]
   */
  public static StatedMatrix of(double[][] correlations) {
    Correlation checked = Correlation.of(correlations);
    int d = checked.dimension();
    if (d < 2) {
      throw new CopulaException("a matrix needs at least 2 rows, but has " + d);
    }
    double[][] copy = new double[d][d];
    for (int i = 0; i < d; i++) {
      for (int j = 0; j < d; j++) {
        copy[i][j] = checked.get(i, j);
      }
    }
    return new StatedMatrix(copy, Optional.empty(), List.of(), false);
  }

  /**
   * Takes Kendall's taus or Spearman's rhos, which the family that gets the matrix then has.
   *
   * @throws CopulaException for another measure, or a matrix that {@link #of(double[][])} refuses
   */
  public static StatedMatrix of(double[][] values, Measure measure) {
    if (measure != Measure.KENDALL_TAU && measure != Measure.SPEARMAN_RHO) {
      throw new CopulaException("a matrix holds Kendall's tau or Spearman's rho, not " + measure);
    }
    return new StatedMatrix(of(values).entries, Optional.of(measure), List.of(), false);
  }

  /**
   * Returns a copy whose notes call the variables by these names.
   *
   * @throws CopulaException unless there is one for each row
   */
  public StatedMatrix withNames(List<String> variables) {
    if (variables.size() != entries.length) {
      throw new CopulaException(
          "the matrix has "
              + entries.length
              + " rows, but there are "
              + variables.size()
              + " names");
    }
    return new StatedMatrix(entries, measure, List.copyOf(variables), repairs);
  }

  /**
   * Returns a copy that puts the nearest correlation matrix, in Frobenius norm, in the place of one
   * that is not positive semidefinite.
   */
  public StatedMatrix repairing() {
    return new StatedMatrix(entries, measure, names, true);
  }

  /** Returns whether model text has the word {@code matrix} for an argument. */
  public static boolean isWantedBy(String model) {
    return !replace(model, "").equals(model);
  }

  /**
   * Puts the correlations wherever model text has the word {@code matrix}.
   *
   * @throws CopulaException if it has not, if the model's dimension is another, or if the entries
   *     cannot hold together and are not to be repaired
   */
  public Filled fill(Copulas copulas, String model) {
    if (!isWantedBy(model)) {
      throw new CopulaException(
          "the model "
              + Model.abbreviate(model)
              + " has no place for the matrix; write the word matrix there, as in gaussian(matrix)");
    }
    int d = entries.length;
    Term<?> family = familyIn(copulas, model);
    EllipticalScale scale = EllipticalScale.of(copulas, family, measure);
    double[][] stated =
        Arrays.stream(entries)
            .map(row -> Arrays.stream(row).map(scale::correlation).toArray())
            .toArray(double[][]::new);
    double[][] valid =
        isSemidefinite(stated)
            ? stated
            : NearestCorrelation.to(stated, LEAST_EIGENVALUE, Execution.sequential());
    List<String> notes = valid == stated ? List.of() : List.of(repair(valid, scale));
    String text = replace(model, Argument.of(valid).toString());
    int dimension = copulas.dimensionOf(text).orElse(d);
    if (dimension != d) {
      throw new CopulaException(
          "the matrix has " + d + " rows, but the model has " + dimension + " variables");
    }
    return new Filled(text, notes);
  }

  private static String replace(String model, String value) {
    return WORD.matcher(model)
        .replaceAll(
            found -> Matcher.quoteReplacement(found.group(1) == null ? found.group() : value));
  }

  /** Returns the call that takes the matrix, with the identity in its place. */
  private Term<?> familyIn(Copulas copulas, String model) {
    Argument mark = Argument.of(Matrices.identity(entries.length));
    Term<?> whole;
    try {
      whole = copulas.term(replace(model, mark.toString()));
    } catch (CopulaException e) {
      // The position in the message would point into text that the user never wrote.
      String cause =
          String.valueOf(e.getMessage())
              .lines()
              .findFirst()
              .orElse("")
              .replaceFirst("^column \\d+: ", "");
      throw new CopulaException(
          "in "
              + Model.abbreviate(model)
              + ", with a matrix of "
              + entries.length
              + " rows: "
              + cause,
          e);
    }
    List<Term<?>> takers =
        Streams.stream(Traverser.<Term<?>>forTree(Term::operands).breadthFirst(whole))
            .filter(term -> term.arguments().containsValue(mark))
            .distinct()
            .toList();
    if (takers.isEmpty()) {
      throw new CopulaException(
          "in "
              + Model.abbreviate(model)
              + ", the word matrix must be a whole argument, as in gaussian(matrix)");
    } else if (takers.size() > 1 && measure.equals(Optional.of(Measure.SPEARMAN_RHO))) {
      throw new CopulaException(
          "Spearman's rho means other correlations for each of the families that take the matrix; give Kendall's tau, or one family");
    }
    return takers.get(0);
  }

  private static boolean isSemidefinite(double[][] matrix) {
    return Matrices.cholesky(Matrices.plus(matrix, 1e-12, Matrices.identity(matrix.length)))
        .isPresent();
  }

  /** Describes the largest change, in the terms that the matrix was stated in. */
  private String repair(double[][] valid, EllipticalScale scale) {
    int row = 1;
    int column = 0;
    double largest = 0;
    for (int i = 0; i < valid.length; i++) {
      for (int j = 0; j < i; j++) {
        double change = Math.abs(scale.stated(valid[i][j]) - entries[i][j]);
        if (change > largest + 1e-9) {
          largest = change;
          row = i;
          column = j;
        }
      }
    }
    String change =
        String.format(
            Locale.ROOT,
            "%.2g, for %s and %s, from %s to %.4f",
            largest,
            name(column),
            name(row),
            new Argument.Scalar(entries[row][column]),
            scale.stated(valid[row][column]));
    String fault =
        measure.isEmpty()
            ? "the matrix is not positive semidefinite"
            : "the correlations that the matrix implies are not positive semidefinite";
    if (!repairs) {
      throw new CopulaException(
          fault
              + ", so its entries cannot hold together; revise them, or take the nearest valid matrix with --repair, whose largest change is "
              + change);
    }
    return fault + ", so the nearest valid matrix takes its place; the largest change is " + change;
  }

  private String name(int variable) {
    return names.isEmpty() ? "variable " + (variable + 1) : "'" + names.get(variable) + "'";
  }
}

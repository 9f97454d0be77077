package org.copula4j.spi;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.copula4j.api.CopulaException;
import org.copula4j.api.Measure;

/** An argument of a {@link Term}. Its {@code toString} is model text. Kinds may be added. */
public sealed interface Argument
    permits Term,
        Argument.Scalar,
        Argument.Text,
        Argument.Sequence,
        Argument.Unknown,
        Argument.Strength {
  /**
   * Converts a number, a string, an array or list of such, or an argument.
   *
   * @throws CopulaException for anything else
   */
  static Argument of(Object value) {
    if (value instanceof Argument argument) {
      return argument;
    } else if (value instanceof Number number) {
      return new Scalar(number.doubleValue());
    } else if (value instanceof String text) {
      return new Text(text);
    } else if (value instanceof double[] numbers) {
      return of(Arrays.stream(numbers).boxed().toList());
    } else if (value instanceof int[] numbers) {
      return of(Arrays.stream(numbers).boxed().toList());
    } else if (value instanceof Object[] items) {
      return of(Arrays.asList(items));
    } else if (value instanceof List<?> items) {
      return new Sequence(items.stream().map(Argument::of).toList());
    }
    throw new CopulaException("a model cannot take a " + value.getClass().getName());
  }

  /**
   * A number.
   *
   * @param value prints so that it parses back to the same bits
   */
  record Scalar(double value) implements Argument {
    /** Takes a negative zero as zero. */
    public Scalar {
      value += 0.0;
    }

    @Override
    public String toString() {
      return value == Math.rint(value) && Math.abs(value) < 1e15
          ? Long.toString((long) value)
          : Double.toString(value).replace(".0E", "e").replace('E', 'e');
    }
  }

  /**
   * A quoted formula.
   *
   * @param value the text between the quotes
   */
  record Text(String value) implements Argument {
    @Override
    public String toString() {
      return '"' + value + '"';
    }
  }

  /**
   * A list in brackets, or the arguments of a parameter that takes all remaining ones.
   *
   * @param items the elements; a matrix is a list of rows
   */
  record Sequence(List<Argument> items) implements Argument {
    /** Copies the list. */
    public Sequence {
      items = List.copyOf(items);
    }

    @Override
    public String toString() {
      return items.toString();
    }
  }

  /**
   * Stands for the number that gives a model a strength of dependence.
   *
   * @param measure Kendall's tau or Spearman's rho
   * @param value the strength wanted
   */
  record Strength(Measure measure, double value) implements Argument {
    /** Refuses other measures. */
    public Strength {
      if (measure != Measure.KENDALL_TAU && measure != Measure.SPEARMAN_RHO) {
        throw new CopulaException("a strength is Kendall's tau or Spearman's rho, not " + measure);
      }
    }

    @Override
    public String toString() {
      return (measure == Measure.KENDALL_TAU ? "tau=" : "spearman=") + new Scalar(value);
    }
  }

  /** Something to be fitted. Later releases may add kinds. */
  enum Unknown implements Argument {
    /** A number, {@code ?}. */
    NUMBER,
    /** A full correlation matrix, {@code ?matrix}. */
    MATRIX,
    /** A nesting, {@code ?tree}. */
    TREE;

    @Override
    public String toString() {
      return this == NUMBER ? "?" : "?" + name().toLowerCase(Locale.ROOT);
    }
  }
}

package org.copula4j.api;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An immutable table of numbers: one row per observation, one column per variable, both numbered
 * from 0.
 */
public final class Sample {
  private final double[][] columns;

  private Sample(double[][] columns) {
    this.columns = columns;
  }

  /**
   * Copies a table that is given as [row][column].
   *
   * @throws CopulaException if there is no row, or the rows are empty or differ in length
   */
  public static Sample ofRows(double[]... rows) {
    Builder builder = builder(rows.length, commonLength(rows, "row"));
    for (int i = 0; i < rows.length; i++) {
      for (int j = 0; j < rows[i].length; j++) {
        builder.columns[j][i] = rows[i][j];
      }
    }
    return builder.build();
  }

  /**
   * Copies a table that is given as [column][row].
   *
   * @throws CopulaException if there is no column, or the columns differ in length
   */
  public static Sample ofColumns(double[]... columns) {
    Builder builder = builder(commonLength(columns, "column"), columns.length);
    for (int j = 0; j < columns.length; j++) {
      builder.set(j, 0, columns[j], columns[j].length);
    }
    return builder.build();
  }

  /** Starts a table of zeros, to be filled without holding the numbers twice. */
  public static Builder builder(int size, int dimension) {
    if (size < 0 || dimension < 1) {
      throw new CopulaException(
          "a sample cannot have " + size + " rows and " + dimension + " columns");
    }
    return new Builder(new double[dimension][size]);
  }

  private static int commonLength(double[][] lines, String noun) {
    if (lines.length == 0) {
      throw new CopulaException("a sample needs at least one " + noun);
    }
    for (int i = 1; i < lines.length; i++) {
      if (lines[i].length != lines[0].length) {
        throw new CopulaException(
            noun
                + " "
                + (i + 1)
                + " has "
                + lines[i].length
                + " values, but the first has "
                + lines[0].length);
      }
    }
    return lines[0].length;
  }

  /** Returns the number of rows. */
  public int size() {
    return columns[0].length;
  }

  /** Returns the number of columns. */
  public int dimension() {
    return columns.length;
  }

  /** Returns one number. */
  public double get(int row, int column) {
    return columns[column][row];
  }

  /** Returns a copy of a row. */
  public double[] row(int row) {
    double[] values = new double[columns.length];
    Arrays.setAll(values, j -> columns[j][row]);
    return values;
  }

  /** Returns a copy of a column. */
  public double[] column(int column) {
    return columns[column].clone();
  }

  /** Returns a copy of all numbers as [row][column], as {@link #ofRows} takes them. */
  public double[][] toRows() {
    return stream().toArray(double[][]::new);
  }

  /** Returns a copy of all numbers as [column][row], which is quicker than {@link #toRows}. */
  public double[][] toColumns() {
    return Arrays.stream(columns).map(double[]::clone).toArray(double[][]::new);
  }

  /** Returns a copy of each row, in order. */
  public Stream<double[]> stream() {
    return IntStream.range(0, size()).mapToObj(this::row);
  }

  /** Copies {@code count} values of a column, from {@code firstRow} on, to the target's start. */
  public void copyTo(int column, int firstRow, double[] target, int count) {
    System.arraycopy(columns[column], firstRow, target, 0, count);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Sample sample && Arrays.deepEquals(columns, sample.columns);
  }

  @Override
  public int hashCode() {
    return Arrays.deepHashCode(columns);
  }

  @Override
  public String toString() {
    return "Sample of " + size() + " rows and " + dimension() + " columns";
  }

  /** Fills one sample. Threads may set different cells at once. */
  public static final class Builder {
    private double[][] columns;

    private Builder(double[][] columns) {
      this.columns = columns;
    }

    /** Copies the first {@code count} values into a column, from {@code firstRow} on. */
    public void set(int column, int firstRow, double[] values, int count) {
      System.arraycopy(values, 0, unbuilt()[column], firstRow, count);
    }

    /** Returns the sample; the builder cannot be used again. */
    public Sample build() {
      Sample sample = new Sample(unbuilt());
      columns = new double[0][];
      return sample;
    }

    private double[][] unbuilt() {
      if (columns.length == 0) {
        throw new IllegalStateException("the sample is already built");
      }
      return columns;
    }
  }
}

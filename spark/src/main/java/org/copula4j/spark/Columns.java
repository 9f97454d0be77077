package org.copula4j.spark;

import java.util.Arrays;
import java.util.List;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.NumericType;
import org.apache.spark.sql.types.StructField;
import org.copula4j.api.CopulaException;

/** Picks the variables out of a DataFrame. */
final class Columns {
  private Columns() {}

  /** Returns a column by its very name, which may hold dots and backticks. */
  static Column named(String name) {
    return functions.col("`" + name.replace("`", "``") + "`");
  }

  /** Returns a column as doubles. Adding 0 makes -0 tie with 0. */
  static Column number(String name) {
    return named(name).cast(DataTypes.DoubleType).plus(0.0);
  }

  static Column[] numbers(List<String> names) {
    return names.stream().map(Columns::number).toArray(Column[]::new);
  }

  /** Returns the condition that no variable is null or NaN. */
  static Column complete(List<String> names) {
    // Spark orders NaN above all numbers.
    Column[] values =
        names.stream()
            .map(name -> functions.coalesce(number(name), functions.lit(Double.NaN)))
            .toArray(Column[]::new);
    return functions.not(functions.isnan(functions.greatest(values)));
  }

  /** Returns the chosen names, or if there are none, those of all numbers but the row index. */
  static List<String> choose(Dataset<Row> table, List<String> chosen) {
    List<String> numeric =
        Arrays.stream(table.schema().fields())
            .filter(field -> field.dataType() instanceof NumericType)
            .map(StructField::name)
            .toList();
    List<String> names =
        chosen.isEmpty()
            ? numeric.stream().filter(name -> !name.equals(Scenarios.ROW)).toList()
            : List.copyOf(chosen);
    for (String name : names) {
      if (!numeric.contains(name)) {
        throw new CopulaException(
            Arrays.asList(table.columns()).contains(name)
                ? "column '" + name + "' does not hold numbers; cast it, or leave it out"
                : "there is no column '" + name + "'; the columns of numbers are " + numeric);
      } else if (names.indexOf(name) != names.lastIndexOf(name)) {
        throw new CopulaException("column '" + name + "' is given twice");
      }
    }
    if (names.size() < 2) {
      throw new CopulaException(
          "a copula needs at least 2 columns of numbers, but there are only " + names);
    }
    return names;
  }
}

package org.copula4j.cli.commands;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.copula4j.api.CopulaException;
import org.copula4j.api.Measure;
import org.copula4j.cli.output.FileNames;
import org.copula4j.engine.aggregation.StatedMatrix;
import org.copula4j.tables.CorrelationTable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The file that the word {@code matrix} stands for in model text. */
final class MatrixOptions {
  enum Kind {
    CORRELATION,
    KENDALL,
    SPEARMAN
  }

  @Option(
      names = "--matrix",
      paramLabel = "FILE",
      description =
          "A table of correlations, which the word matrix stands for, as in 't(matrix, 4)'. Its names become the variables'.")
  private @Nullable String file;

  @Option(
      names = "--matrix-as",
      paramLabel = "KIND",
      description = "What the matrix holds: correlation (the default), kendall or spearman.")
  private @Nullable Kind kind;

  @Option(
      names = "--repair",
      description =
          "If the matrix is not positive semidefinite, take the nearest that is, and say what changed.")
  private boolean repair;

  private @Nullable CorrelationTable table;
  private final Map<String, String> filled = new HashMap<>();

  boolean isGiven() {
    return file != null;
  }

  /** Returns the names in the file; none if it has none, or there is no file. */
  List<String> names(Subcommand command) {
    return file == null ? List.of() : table(command, file).names();
  }

  /** Returns model text with the matrix in its place, and says once what was repaired. */
  String fill(Subcommand command, String model) {
    if (file != null) {
      String source = file;
      return filled.computeIfAbsent(model, text -> fill(command, text, source));
    } else if (repair || kind != null) {
      throw new CopulaException(
          (repair ? "--repair" : "--matrix-as")
              + " is about the file of --matrix; add that option");
    }
    return model;
  }

  private String fill(Subcommand command, String model, String source) {
    CorrelationTable read = table(command, source);
    StatedMatrix matrix =
        kind == null || kind == Kind.CORRELATION
            ? StatedMatrix.of(read.values())
            : StatedMatrix.of(
                read.values(), kind == Kind.KENDALL ? Measure.KENDALL_TAU : Measure.SPEARMAN_RHO);
    matrix = read.names().isEmpty() ? matrix : matrix.withNames(read.names());
    try {
      StatedMatrix.Filled result =
          (repair ? matrix.repairing() : matrix).fill(command.copulas(), model);
      result.notes().forEach(command::remark);
      return result.text();
    } catch (CopulaException e) {
      throw new CopulaException("--matrix " + source + ": " + e.getMessage(), e);
    }
  }

  private CorrelationTable table(Subcommand command, String source) {
    if (table == null) {
      table = CorrelationTable.read(FileNames.path(source));
      table.notes().forEach(command::note);
    }
    return table;
  }
}

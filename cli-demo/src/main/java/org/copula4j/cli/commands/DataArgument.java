package org.copula4j.cli.commands;

import java.util.ArrayList;
import java.util.List;
import org.copula4j.api.CopulaException;
import org.copula4j.cli.output.MarginLabel;
import org.copula4j.cli.table.TableOptions;
import org.copula4j.engine.data.PseudoObservations;
import org.copula4j.tables.Table;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The FILE of a command that works on pseudo-observations, with the options for reading it. */
public final class DataArgument {
  @Parameters(
      index = "0",
      paramLabel = "FILE",
      description = "A table with one column for each variable; - is standard input.")
  private String file = "";

  @Option(
      names = "--uniform",
      description = "The data is on the unit scale with known margins, so do not rank it.")
  private boolean uniform;

  @Mixin private TableOptions tableOptions = new TableOptions();
  @Mixin private ObservationOptions observationOptions = new ObservationOptions();

  /** Reads the file, and passes on the reader's notes. */
  public Table table(Subcommand command) {
    return observationOptions.read(command, tableOptions, file);
  }

  /** Reads the file with its rows oldest first. */
  Table series(Subcommand command) {
    if (uniform) {
      throw new CopulaException("--uniform data holds no returns; leave it out");
    }
    tableOptions.requireTimeOrder();
    return table(command);
  }

  /** Returns the options for ranking the table. */
  PseudoObservations.Builder builder(Table table) {
    return named(table, observationOptions.builder(table).uniform(uniform));
  }

  /** Ranks the table, and says how many rows were dropped. */
  public PseudoObservations observations(Subcommand command, Table table) {
    return observations(command, table, builder(table));
  }

  /** Returns the file and the options that were given, as arguments that would repeat them. */
  List<String> arguments() {
    List<String> arguments = new ArrayList<>();
    arguments.add(file.startsWith("-") && !file.equals("-") ? "./" + file : file);
    arguments.addAll(tableOptions.arguments());
    arguments.addAll(observationOptions.arguments());
    if (uniform) {
      arguments.add("--uniform");
    }
    return arguments;
  }

  static PseudoObservations observations(
      Subcommand command, Table table, PseudoObservations.Builder builder) {
    return noteDropped(command, table, named(table, builder).buildFromColumns(table.columns()));
  }

  static PseudoObservations.Builder named(Table table, PseudoObservations.Builder builder) {
    return builder
        .names(table.names())
        .rowNames(
            row -> "row " + (row + 1) + " (" + table.source() + ", line " + table.line(row) + ")");
  }

  static PseudoObservations noteDropped(Subcommand command, Table table, PseudoObservations data) {
    for (int j = 0; j < table.names().size(); j++) {
      if (!table.labels(j).isEmpty()) {
        command.note(
            "Column '"
                + table.names().get(j)
                + "' holds categories, in the order "
                + MarginLabel.order(table.labels(j))
                + ".");
      }
    }
    if (data.dropped() > 0) {
      command.note(
          "Dropped " + data.dropped() + " of " + table.size() + " rows for missing values.");
    }
    return data;
  }
}

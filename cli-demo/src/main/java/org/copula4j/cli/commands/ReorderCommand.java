package org.copula4j.cli.commands;

import org.copula4j.api.CopulaException;
import org.copula4j.api.Sample;
import org.copula4j.api.Simulation;
import org.copula4j.cli.output.Destination;
import org.copula4j.cli.output.RowEncoder;
import org.copula4j.cli.table.TableOptions;
import org.copula4j.engine.aggregation.Reordering;
import org.copula4j.tables.Table;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "reorder",
    description = "Permute each column of a table so that the rows have a model's copula.",
    footer = {
      "%nExamples:",
      "  copula reorder losses.csv --model 'gumbel(2)' --seed 1 -o joined.csv",
      "  copula reorder losses.csv --model 't(matrix, 4)' --matrix taus.csv --matrix-as kendall"
    })
public final class ReorderCommand extends Subcommand {
  private static final int VALUES_PER_WRITE = 1 << 15;

  @Parameters(
      index = "0",
      paramLabel = "FILE",
      description = "A table with one column for each variable; - is standard input.")
  private String file = "";

  @Option(
      names = "--model",
      required = true,
      paramLabel = "MODEL",
      description = "Model text, or a saved model, whose margins play no part.")
  private String modelText = "";

  @Mixin private MatrixOptions matrix = new MatrixOptions();
  @Mixin private TableOptions tableOptions = new TableOptions();

  @Override
  protected int execute(Destination out) {
    ModelArgument model = ModelArgument.of(modelText, null).using(matrix, this);
    Table table = model.select(this, read(tableOptions, file));
    int d = table.names().size();
    int own = copulas().dimensionOf(model.text(copulas())).orElse(Math.max(2, d));
    if (own != d) {
      throw new CopulaException(
          "the model has "
              + own
              + " variables, but "
              + table.source()
              + " has "
              + d
              + "; --columns chooses among them");
    }
    requireWhole(table);
    Simulation ranks = model.copula(copulas(), d).simulation(seed());
    write(
        Reordering.of(Sample.ofColumns(table.columns()), ranks, execution("Reordering")),
        table,
        out);
    return 0;
  }

  private static void requireWhole(Table table) {
    double[][] columns = table.columns();
    for (int j = 0; j < columns.length; j++) {
      for (int row = 0; row < table.size(); row++) {
        if (Double.isNaN(columns[j][row])) {
          throw new CopulaException(
              table.place(row, j)
                  + ": the value is missing; every column needs the same number of values");
        }
      }
    }
  }

  private void write(Sample rows, Table table, Destination out) {
    endProgress();
    RowEncoder encoder = RowEncoder.csv(table.names());
    out.write(encoder.header());
    int step = Math.max(1, VALUES_PER_WRITE / rows.dimension());
    double[][] block = new double[rows.dimension()][step];
    for (int first = 0; first < rows.size(); first += step) {
      int count = Math.min(step, rows.size() - first);
      for (int j = 0; j < block.length; j++) {
        rows.copyTo(j, first, block[j], count);
      }
      out.write(encoder.encode(block, count));
    }
  }
}

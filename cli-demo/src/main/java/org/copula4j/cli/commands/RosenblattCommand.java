package org.copula4j.cli.commands;

import java.util.Arrays;
import org.copula4j.api.Copula;
import org.copula4j.api.Sample;
import org.copula4j.cli.output.Destination;
import org.copula4j.cli.output.RowEncoder;
import org.copula4j.cli.table.Table;
import org.copula4j.cli.table.TableOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "rosenblatt",
    description = "Turn points of a model into independent uniforms, or back. Prints CSV.",
    footer = "%nExample:%n  copula sample 'joe(2)' -n 5 --seed 1 | copula rosenblatt 'joe(2)' -")
public final class RosenblattCommand extends Subcommand {
  @Mixin private ModelArgument model = new ModelArgument();

  @Parameters(
      index = "1",
      paramLabel = "FILE",
      description = "Points on the unit scale; - is standard input.")
  private String file = "";

  @Option(names = "--inverse", description = "Turn independent uniforms into points of the model.")
  private boolean inverse;

  @Mixin private TableOptions tableOptions = new TableOptions();

  @Override
  protected int execute(Destination out) {
    Table table = read(tableOptions, file);
    Sample points = UnitPoints.of(table);
    Copula copula = model.copulaFor(copulas(), points.dimension());
    RowEncoder encoder = RowEncoder.csv(table.names());
    out.write(encoder.header());
    for (int row = 0; row < points.size(); row++) {
      double[] y =
          inverse ? copula.inverseRosenblatt(points.row(row)) : copula.rosenblatt(points.row(row));
      out.write(
          encoder.encode(
              Arrays.stream(y).mapToObj(x -> new double[] {x}).toArray(double[][]::new), 1));
    }
    return 0;
  }
}

package org.copula4j.cli.commands;

import java.util.List;
import java.util.Optional;
import org.copula4j.api.Copula;
import org.copula4j.api.Execution;
import org.copula4j.api.Sample;
import org.copula4j.cli.output.Destination;
import org.copula4j.cli.output.RowEncoder;
import org.copula4j.cli.table.TableOptions;
import org.copula4j.engine.joint.JointDistribution;
import org.copula4j.tables.Table;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "rosenblatt",
    description = "Turn points of a model into independent uniforms, or back. Prints CSV.",
    footer = "%nExample:%n  copula sample 'joe(2)' -n 5 --seed 1 | copula rosenblatt 'joe(2)' -")
public final class RosenblattCommand extends Subcommand {
  private static final int ROWS_PER_WRITE = 256;

  @Mixin private ModelArgument model = new ModelArgument();

  @Parameters(
      index = "1",
      paramLabel = "FILE",
      description =
          "Points on the unit scale, or with --margin on the margins'; - is standard input.")
  private String file = "";

  @Option(names = "--inverse", description = "Turn independent uniforms into points of the model.")
  private boolean inverse;

  @Mixin private MarginOptions margins = new MarginOptions();
  @Mixin private TableOptions tableOptions = new TableOptions();

  @Override
  protected int execute(Destination out) {
    Table table = model.select(this, read(tableOptions, file));
    Sample points = UnitPoints.of(table, /* unitScale= */ inverse || !margins.areGiven());
    Copula copula = model.copulaFor(copulas(), points.dimension());
    Execution execution = execution("Transforming");
    Optional<JointDistribution> joint =
        margins.areGiven() ? margins.applyTo(copula, model) : Optional.empty();
    Sample result =
        inverse
            ? joint
                .map(law -> law.inverseRosenblatt(points, execution))
                .orElseGet(() -> copula.inverseRosenblatt(points, execution))
            : joint
                .map(law -> law.withNames(table.names()).rosenblatt(points, execution))
                .orElseGet(() -> copula.rosenblatt(points, execution));
    RowEncoder encoder =
        RowEncoder.csv(table.names(), inverse ? SampleCommand.labels(joint) : List.of());
    out.write(encoder.header());
    double[][] columns = new double[result.dimension()][ROWS_PER_WRITE];
    for (int first = 0; first < result.size(); first += ROWS_PER_WRITE) {
      int rows = Math.min(ROWS_PER_WRITE, result.size() - first);
      for (int j = 0; j < columns.length; j++) {
        result.copyTo(j, first, columns[j], rows);
      }
      out.write(encoder.encode(columns, rows));
    }
    return 0;
  }
}

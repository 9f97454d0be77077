package org.copula4j.cli.commands;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.IntStream;
import org.copula4j.api.Copula;
import org.copula4j.api.CopulaException;
import org.copula4j.api.Simulation;
import org.copula4j.cli.output.Destination;
import org.copula4j.cli.output.MarginLabel;
import org.copula4j.cli.output.RowEncoder;
import org.copula4j.engine.joint.JointDistribution;
import org.copula4j.engine.margin.Margin;
import org.copula4j.engine.stress.Stress;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "sample",
    description = "Draw random rows, streamed as CSV or NumPy's .npy.",
    footer = {
      "%nExamples:",
      "  copula sample 'gumbel(2)' --dim 3 -n 1e6 --seed 1 -o draws.npy",
      "  copula sample 'frank(5)' -n 10 --given 1=0.99",
      "  copula sample model.json -n 1000 --given 'DAX<=-0.03' --given 'CAC<=1%%'"
    })
public final class SampleCommand extends Subcommand {
  enum Format {
    CSV,
    NPY
  }

  @Mixin private ModelArgument model = new ModelArgument();
  @Mixin private MarginOptions margins = new MarginOptions();

  @Option(names = "-n", required = true, paramLabel = "N", description = "The number of rows.")
  private long rows;

  @Option(
      names = "--method",
      paramLabel = "NAME",
      description = "auto (the default), frailty, radial, conditional, laplace, or a plugin's.")
  private @Nullable String method;

  @Mixin private GivenOptions given = new GivenOptions();

  @Option(names = "--quasi", description = "Use a randomised Sobol sequence.")
  private boolean quasi;

  @Option(
      names = "--format",
      paramLabel = "csv|npy",
      description = "Default: npy for -o *.npy, else csv.")
  private @Nullable Format format;

  /** A block's bytes, in a buffer that goes back into use once they are written. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Encoded(byte[] buffer, int length) {}

  static List<String> unitNames(int dimension) {
    return IntStream.rangeClosed(1, dimension).mapToObj(i -> "u" + i).toList();
  }

  @Override
  protected int execute(Destination out) {
    if (rows < 0) {
      throw new CopulaException("-n must not be negative, but is " + rows);
    }
    Copula copula = model.copula(copulas(), margins.leastDimension());
    Optional<JointDistribution> joint = margins.applyTo(copula, model);
    Stress stress = given.applyTo(copula, joint, model);
    Simulation simulation = stress.simulation(seed());
    GivenOptions.report(this, stress);
    warn(stress.warnings());
    simulation = quasi ? simulation.quasiRandom() : simulation;
    write(
        method == null ? simulation : simulation.using(method), stress.names(), labels(joint), out);
    return 0;
  }

  static List<List<String>> labels(Optional<JointDistribution> joint) {
    return joint.stream().flatMap(law -> law.margins().stream()).map(Margin::labels).toList();
  }

  private void write(
      Simulation simulation, List<String> names, List<List<String>> labels, Destination out) {
    boolean npy =
        format == null
            ? outputName().toLowerCase(Locale.ROOT).endsWith(".npy")
            : format == Format.NPY;
    RowEncoder encoder = npy ? RowEncoder.npy(rows, names.size()) : RowEncoder.csv(names, labels);
    for (int j = 0; npy && j < labels.size(); j++) {
      if (!labels.get(j).isEmpty()) {
        note(
            "An .npy file holds numbers, so '"
                + names.get(j)
                + "' counts from 0 in the order "
                + MarginLabel.order(labels.get(j))
                + ".");
      }
    }
    Queue<byte[]> idle = new ConcurrentLinkedQueue<>();
    out.write(encoder.header());
    simulation.stream(
        rows,
        execution("Sampling"),
        (first, columns, count) -> {
          byte[] reused = idle.poll();
          int capacity = encoder.capacity(count);
          byte[] buffer = reused != null && reused.length >= capacity ? reused : new byte[capacity];
          return new Encoded(buffer, encoder.encode(columns, count, buffer));
        },
        block -> {
          out.write(block.buffer, 0, block.length);
          idle.add(block.buffer);
        });
  }
}

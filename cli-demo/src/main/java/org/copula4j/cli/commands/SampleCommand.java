package org.copula4j.cli.commands;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.IntStream;
import org.copula4j.api.Copula;
import org.copula4j.api.CopulaException;
import org.copula4j.api.Simulation;
import org.copula4j.cli.output.Destination;
import org.copula4j.cli.output.RowEncoder;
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
      "  copula sample 'frank(5)' -n 10 --given 1=0.99"
    })
public final class SampleCommand extends Subcommand {
  enum Format {
    CSV,
    NPY
  }

  @Mixin private ModelArgument model = new ModelArgument();

  @Option(names = "-n", required = true, paramLabel = "N", description = "The number of rows.")
  private long rows;

  @Option(
      names = "--method",
      paramLabel = "NAME",
      description = "auto (the default), frailty, radial, conditional, laplace, or a plugin's.")
  private @Nullable String method;

  @Option(
      names = "--given",
      split = ",",
      paramLabel = "VARIABLE=U",
      description = "Condition on a variable's value on the unit scale, as in 1=0.3. Repeatable.")
  private List<String> given = new ArrayList<>();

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
    Copula copula = model.copula(copulas());
    List<String> names = unitNames(copula.dimension());
    write(configure(copula.simulation(seed()), names), names, out);
    return 0;
  }

  private Simulation configure(Simulation plain, List<String> names) {
    Simulation simulation = plain;
    for (String condition : given) {
      int split = condition.lastIndexOf('=');
      if (split < 0) {
        throw new CopulaException(
            "--given " + condition + " must be a variable and its value, as in 1=0.3");
      }
      simulation =
          simulation.given(
              variable(condition.substring(0, split).strip(), names),
              UnitPoints.coordinate(condition.substring(split + 1), "--given " + condition));
    }
    simulation = quasi ? simulation.quasiRandom() : simulation;
    return method == null ? simulation : simulation.using(method);
  }

  private static int variable(String text, List<String> names) {
    for (int i = 0; i < names.size(); i++) {
      if (text.equals(Integer.toString(i + 1)) || text.equalsIgnoreCase(names.get(i))) {
        return i;
      }
    }
    throw new CopulaException(
        "--given names the variable '"
            + text
            + "', but the model has the variables 1 to "
            + names.size());
  }

  private void write(Simulation simulation, List<String> names, Destination out) {
    boolean npy =
        format == null
            ? outputName().toLowerCase(Locale.ROOT).endsWith(".npy")
            : format == Format.NPY;
    RowEncoder encoder = npy ? RowEncoder.npy(rows, names.size()) : RowEncoder.csv(names);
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

package org.copula4j.cli;

import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.copula4j.cli.commands.Console;

/**
 * Runs the usual commands on a little data, so that the {@link ClassArchive} learns which classes
 * they load.
 */
public final class Rehearsal {
  private Rehearsal() {}

  /** Takes a folder for its files. */
  public static void main(String[] args) {
    String data = Path.of(args[0], "data.csv").toString();
    String model = Path.of(args[0], "model.json").toString();
    List<List<String>> commands =
        List.of(
            List.of(
                "sample",
                "t([[1, 0.6, 0.2], [0.6, 1, 0.5], [0.2, 0.5, 1]], 4)",
                "-n",
                "200",
                "--margin",
                "lognormal(0, 1)",
                "-o",
                data),
            List.of("fit", data, "--returns", "log"),
            List.of(
                "fit",
                data,
                "--model",
                "t(?matrix, ?)",
                "--margin",
                "student",
                "--json",
                "-o",
                model),
            List.of("risk", model, "--weights", "1", "-n", "10000"),
            List.of("stats", data),
            List.of("gof", data, "--model", "clayton(?)", "--replicates", "20"),
            List.of("eval", "gumbel(2)", "--at", "0.3,0.7"),
            List.of("describe", "frank(4)"),
            List.of("sample", "gumbel(2)", "-n", "20000"));
    OutputStream nowhere = OutputStream.nullOutputStream();
    Console console =
        new Console(
            InputStream.nullInputStream(),
            nowhere,
            new PrintStream(nowhere, false, StandardCharsets.UTF_8));
    for (List<String> command : commands) {
      Main.run(
          console,
          Stream.concat(command.stream(), Stream.of("--seed", "1")).toArray(String[]::new));
    }
  }
}

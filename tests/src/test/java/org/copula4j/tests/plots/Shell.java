package org.copula4j.tests.plots;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.copula4j.cli.Main;
import org.copula4j.cli.commands.Console;

/** A command that has run in this process. */
record Shell(int status, String out, String err) {
  static Shell run(Object... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status =
        Main.run(
            new Console(InputStream.nullInputStream(), out, new PrintStream(err, true, UTF_8)),
            Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new));
    return new Shell(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  /** Returns the output of a command that must succeed. */
  static String result(Object... arguments) {
    Shell shell = run(arguments);
    assertThat(shell.status).as(shell.err).isZero();
    return shell.out;
  }

  /** Writes 200 draws from clayton(2) under a header of three names. */
  static Path table(Path file, String header) throws IOException {
    String rows = result("sample", "clayton(2)", "--dim", 3, "-n", 200, "--seed", 1);
    return Files.writeString(file, header + rows.substring(rows.indexOf('\n')));
  }
}

package org.copula4j.tests.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.copula4j.cli.Main;
import org.copula4j.cli.commands.Console;

/** A command that has run in this process. */
public record Shell(int status, String out, String err) {
  public static Shell run(Object... arguments) {
    return execute("", new ByteArrayOutputStream(), arguments);
  }

  /** Runs a command with text on its standard input. */
  public static Shell reading(String input, String... arguments) {
    return execute(input, new ByteArrayOutputStream(), arguments);
  }

  /** Runs a command whose standard output may fail. */
  public static Shell writingTo(OutputStream out, String... arguments) {
    return execute("", out, arguments);
  }

  private static Shell execute(String input, OutputStream out, Object[] arguments) {
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    InputStream in = new ByteArrayInputStream(input.getBytes(UTF_8));
    int status =
        Main.run(
            new Console(in, out, new PrintStream(err, true, UTF_8)),
            Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new));
    String text = out instanceof ByteArrayOutputStream bytes ? bytes.toString(UTF_8) : "";
    return new Shell(status, text, err.toString(UTF_8));
  }

  /** Runs a command whose words are in an array. */
  public static Shell of(String... words) {
    return run((Object[]) words);
  }

  /** Returns the output of a command that must succeed. */
  public static String result(Object... arguments) {
    Shell shell = run(arguments);
    assertThat(shell.status).as(shell.err).isZero();
    return shell.out;
  }

  /** Writes 200 draws from clayton(2) under a header of three names. */
  public static Path table(Path file, String header) throws IOException {
    String rows = result("sample", "clayton(2)", "--dim", 3, "-n", 200, "--seed", 1);
    return Files.writeString(file, header + rows.substring(rows.indexOf('\n')));
  }
}

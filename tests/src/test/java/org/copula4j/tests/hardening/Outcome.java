package org.copula4j.tests.hardening;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import org.copula4j.cli.Main;
import org.copula4j.cli.commands.Console;

/** What a command line did, run in this process. */
record Outcome(int status, String out, String err) {
  static Outcome of(String... arguments) {
    return writingTo(new ByteArrayOutputStream(), arguments);
  }

  static Outcome writingTo(OutputStream out, String... arguments) {
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status =
        Main.run(
            new Console(InputStream.nullInputStream(), out, new PrintStream(err, true, UTF_8)),
            arguments);
    String text = out instanceof ByteArrayOutputStream bytes ? bytes.toString(UTF_8) : "";
    return new Outcome(status, text, err.toString(UTF_8));
  }
}

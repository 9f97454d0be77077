package org.copula4j.cli.commands;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.PrintStream;
import org.copula4j.cli.Main;
import org.junit.jupiter.api.Test;

class CheckCommandTest {
  /** Returns the output and then the errors, with each run of white space as one blank. */
  private static String check(int status, String arguments) {
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    Console console =
        new Console(InputStream.nullInputStream(), text, new PrintStream(text, true, UTF_8));
    assertThat(Main.run(console, ("check " + arguments).split(" ")))
        .as("%s", text)
        .isEqualTo(status);
    return text.toString(UTF_8).replaceAll("\\s+", " ");
  }

  @Test
  void jsonStatesEachStatus() {
    assertThat(check(0, "clayton(2) --json"))
        .contains("\"valid\": true", "\"status\": \"proved\"", "\"witness\": null");
    assertThat(check(0, "frank(-0.5) --dim 3 --json"))
        .contains("\"status\": \"checked\"", "evaluations");
    assertThat(check(1, "countermonotone --dim 3 --json"))
        .contains(
            "\"valid\": false",
            "\"status\": \"refuted\"",
            "\"lower\": [ 0.5, 0.5, 0.5 ], \"upper\": [ 1.0, 1.0, 1.0 ], \"volume\": -0.5",
            "\"largest_dimension\": 2");
  }

  @Test
  void peopleGetWordsAndAShortBox() {
    assertThat(check(1, "countermonotone --dim 40"))
        .contains(
            "is not a copula in dimension 40",
            "probability -19",
            "u1 to u40 in [0.5, 1.0]",
            "Largest valid dimension: 2");
  }

  @Test
  void theLargestDimensionComesOnRequest() {
    assertThat(check(0, "clayton(-0.25) --largest-dim")).contains("Largest valid dimension: 5");
    assertThat(check(0, "joe(2) --largest-dim")).contains("every dimension");
    assertThat(check(1, "outer(frank(2),power(0.9)) --largest-dim")).contains("no dimension");
  }

  @Test
  void badInputIsNoRefutation() {
    assertThat(check(2, "claytn(2)")).contains("clayton");
    assertThat(check(2, "clayton(?)")).contains("only fitting");
    assertThat(check(2, "clayton(2) --dim 1")).contains("from 2 to 1000");
  }
}

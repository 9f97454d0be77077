package org.copula4j.tests.vines;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.copula4j.engine.Copulas;
import org.copula4j.engine.saved.SavedModel;
import org.copula4j.tests.support.Shell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the commands say and draw of a vine. */
class ReadingTest {
  private static final String GAUSSIAN =
      "vine(tree(pair(3,1,gaussian(0.7)),pair(3,2,gaussian(-0.5))),tree(pair(1,2,gaussian(0.3))))";
  private static final String MIXED =
      "vine(tree(pair(1,2,clayton(2)),pair(3,2,survival(gumbel(4))),pair(3,4)),tree(pair(1,3,gaussian(0.5))))";
  private static final ObjectMapper JSON = new ObjectMapper();

  @TempDir Path folder;

  private Path named(String text, String... names) {
    Path file = folder.resolve("model.json");
    SavedModel.of(Copulas.load().parse(text)).withNames(List.of(names)).write(file);
    return file;
  }

  @Test
  void describeListsTheEdgesByName() throws IOException {
    Path model = named(MIXED, "peak", "volume", "days", "wind");
    assertThat(Shell.result("describe", model, "--what", "edges").replaceAll(" +", " "))
        .contains("vine(3 pairs in 2 trees)")
        .containsSubsequence(
            "1 days, volume survival(gumbel(4)) 0.75 0.81 0.00",
            "1 peak, volume clayton(2) 0.50 0.71 0.00",
            "2 peak, days volume gaussian(0.5) 0.33 0.00 0.00");
    JsonNode json =
        JSON.readTree(Shell.result("describe", model, "--what", "edges,order", "--json"));
    assertThat(json.get("order")).extracting(JsonNode::asInt).containsExactlyInAnyOrder(1, 2, 3, 4);
    assertThat(json.at("/edges/2/model").isNull()).isTrue();
    assertThat(json.at("/edges/3").toString())
        .contains("\"tree\":2,\"variables\":[1,3],\"given\":[2]", "\"given_columns\":[\"volume\"]");
    assertThat(Shell.run("describe", "joe(2)", "--what", "edges").err()).contains("only a vine");
  }

  @Test
  void aPairOffTheFirstTreeHasAnErrorAndNoDigitsBeyondIt() throws IOException {
    double exact = 2 / Math.PI * Math.asin(0.3 * Math.sqrt(0.51 * 0.75) - 0.35);
    JsonNode json = JSON.readTree(Shell.result("describe", GAUSSIAN, "--what", "tau", "--json"));
    double error = json.at("/tau_error/0/1").asDouble();
    assertThat(error).isBetween(1e-5, 2e-3);
    assertThat(json.at("/tau/0/1").asDouble()).isCloseTo(exact, within(error));
    assertThat(json.at("/tau_error/0/2").asDouble()).isZero();
    assertThat(Shell.result("describe", GAUSSIAN, "--what", "tau"))
        .containsPattern(" -0\\.10\\d\\d? ")
        .contains("errors up to");
  }

  @Test
  void aRankingGivesAShortLabelAndMeansOverTheFirstTree() throws IOException {
    Path table =
        Files.writeString(
            folder.resolve("table.csv"), Shell.result("sample", MIXED, "-n", 200, "--seed", 1));
    String text = Shell.result("fit", table, "--model", MIXED);
    // (0.5 + 0.75 + 0) / 3, and (2^-0.5 + 2 - 2^0.25 + 0) / 3.
    assertThat(text)
        .containsPattern("vine\\(3 pairs in 2 trees\\).* 0\\.42 +0\\.51 +0\\.00")
        .contains("first tree", "u3, u2");
    assertThat(text.lines()).allMatch(line -> line.length() <= 100);
    assertThat(
            JSON.readTree(Shell.result("fit", table, "--model", MIXED, "--json"))
                .at("/fits/0/edges"))
        .hasSize(4);
  }

  @Test
  void rosenblattTakesMarginsBothWays() {
    String pair = "vine(tree(pair(1,2,gaussian(0.6))))";
    String uniforms =
        Shell.reading("a,b\n12,13.2\n", "rosenblatt", pair, "-", "--margin", "normal(10, 2)").out();
    // The scores are 1 and 1.6, so the second is (1.6 - 0.6) / 0.8 = 1.25 given the first.
    assertThat(lastRow(uniforms))
        .containsExactly(new double[] {0.8413447460685429, 0.8943502263331446}, within(1e-12));
    assertThat(
            lastRow(
                Shell.reading(
                        uniforms, "rosenblatt", pair, "-", "--margin", "normal(10, 2)", "--inverse")
                    .out()))
        .containsExactly(new double[] {12, 13.2}, within(1e-10));
    assertThat(
            Shell.reading("a,b\n1,-2\n", "rosenblatt", pair, "-", "--margin", "exponential(1)")
                .err())
        .contains("row 1: b = -2.0 lies outside");
    assertThat(Shell.reading("a,b\n1,2\n", "rosenblatt", pair, "-", "--margin", "poisson(2)").err())
        .contains("above 1%");
  }

  private static double[] lastRow(String csv) {
    return Pattern.compile(",")
        .splitAsStream(csv.lines().toList().get(1))
        .mapToDouble(Double::parseDouble)
        .toArray();
  }

  @Test
  void plotDrawsTreesAndContoursWithNamesAsText() throws IOException {
    Path model = named(MIXED, "<b>&", "volume", "days", "wind");
    Path svg = folder.resolve("vine.svg");
    Shell.result("plot", model, "-o", svg);
    assertThat(Files.readString(svg))
        .contains(
            "Tree 1 of 2", "Tree 2 of 2", "&lt;b&gt;&amp;", "0.75 survival gumbel", "given volume")
        .doesNotContain("<b>");
    Shell.result("plot", model, "--kind", "trees", "--trees", 2, "-o", svg);
    assertThat(Files.readString(svg)).contains("days, volume").doesNotContain("Tree 1");
    assertThat(Shell.run("plot", model, "--trees", 3, "-o", svg).err()).contains("depth is 2");
    assertThat(Shell.run("plot", "joe(2)", "--kind", "trees", "-o", svg).err()).contains("a vine");
  }

  @Test
  void aPairOffTheFirstTreeIsDrawnAsItsExactCopulaIs() throws IOException {
    Path svg = folder.resolve("pair.svg");
    Shell.result(
        "plot", GAUSSIAN, "--kind", "density", "--pair", "1,2", "--axes", "normal", "-o", svg);
    String drawn = Files.readString(svg);
    Shell.result(
        "plot", "gaussian(" + Vines.R12 + ")", "--kind", "density", "--axes", "normal", "-o", svg);
    assertThat(labels(drawn)).contains("0.1").isEqualTo(labels(Files.readString(svg)));
  }

  private static Set<String> labels(String svg) {
    return Pattern.compile(">\\s*(0\\.\\d+)\\s*<")
        .matcher(svg)
        .results()
        .map(label -> label.group(1))
        .collect(Collectors.toSet());
  }
}

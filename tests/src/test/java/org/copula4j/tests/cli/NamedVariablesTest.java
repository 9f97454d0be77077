package org.copula4j.tests.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.copula4j.api.Copula;
import org.copula4j.api.Sample;
import org.copula4j.engine.Copulas;
import org.copula4j.engine.data.NameMatch;
import org.copula4j.engine.data.PseudoObservations;
import org.copula4j.engine.joint.JointDistribution;
import org.copula4j.engine.margin.Margins;
import org.copula4j.engine.saved.SavedModel;
import org.copula4j.tests.support.Shell;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A model that is not exchangeable meets its own table with the columns moved. */
class NamedVariablesTest {
  private static final String TILTED = "flip(gumbel(2), [1])";
  private static final List<String> NAMES = List.of("peak", "volume");

  @TempDir static Path folder;
  private static Path model;
  private static Path mirror;
  private static Path table;
  private static Path moved;

  @BeforeAll
  static void writeFiles() throws IOException {
    Copulas copulas = Copulas.load();
    Copula copula = copulas.parse(TILTED);
    model = folder.resolve("model.json");
    SavedModel.of(copula)
        .withNames(NAMES)
        .withMargins(List.of(Margins.normal(0, 1), Margins.exponential(1)))
        .write(model);
    mirror = folder.resolve("mirror.json");
    SavedModel.of(copulas.parse("flip(gumbel(2), [2])"))
        .withNames(List.of("volume", "peak"))
        .write(mirror);
    Sample rows = copula.sample(60, 1);
    StringBuilder plain = new StringBuilder("peak,volume\n");
    StringBuilder other = new StringBuilder("Volume,rain,peak\n");
    for (int i = 0; i < rows.size(); i++) {
      double[] u = rows.row(i);
      plain.append(u[0] + "," + u[1] + "\n");
      other.append(u[1] + "," + (i % 2 == 0 ? "NA" : i + 0.5) + "," + u[0] + "\n");
    }
    table = Files.writeString(folder.resolve("table.csv"), plain);
    moved = Files.writeString(folder.resolve("moved.csv"), other);
  }

  private static Shell run(String line, Path data) {
    Map<String, Path> files =
        Map.of("MODEL", model, "MIRROR", mirror, "TABLE", data, "SVG", folder.resolve("plot.svg"));
    return Shell.run(
        Arrays.stream(line.split(" "))
            .map(word -> files.containsKey(word) ? files.get(word) : word)
            .toArray());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "eval MODEL --points TABLE --json",
        "eval MODEL --margin saved --points TABLE --json",
        "rosenblatt MODEL TABLE",
        "gof TABLE --model MODEL --replicates 20 --seed 1 --json",
        "fit TABLE --model MODEL --model clayton(?) --json"
      })
  void columnsAreMatchedByName(String line) {
    Shell expected = run(line, table);
    Shell found = run(line, moved);
    assertThat(found.status()).as(found.err()).isZero();
    assertThat(found.out().replace("Volume", "volume")).isEqualTo(expected.out());
    assertThat(found.err()).contains("no variable for 'rain'", "model's order: 'peak', 'volume'");
    assertThat(expected.err()).doesNotContain("model's order");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "eval MODEL --points TABLE",
        "gof TABLE --model MODEL",
        "fit TABLE --model MODEL",
        "report TABLE --model MODEL",
        "plot TABLE --model MODEL -o SVG"
      })
  void otherNamesAreRefused(String line) throws IOException {
    Path other =
        Files.writeString(folder.resolve("other.csv"), "peak,days\n0.1,0.2\n0.5,0.7\n0.3,0.9\n");
    Shell shell = run(line, other);
    assertThat(shell.status()).isNotZero();
    assertThat(shell.err())
        .contains(
            "other.csv: the model has the variables 'peak', 'volume', but nothing is named 'volume'");
  }

  @Test
  void aTableWithoutNamesGoesByPosition() throws IOException {
    Path bare = Files.writeString(folder.resolve("bare.csv"), "0.2,0.9\n");
    assertThat(run("eval MODEL --points TABLE --json", bare).out())
        .isEqualTo(Shell.result("eval", TILTED, "--at", "0.2,0.9", "--json"));
  }

  @Test
  void twoNamedModelsMeetByName() {
    assertThat(run("compare MODEL MIRROR --json", table).out())
        .containsPattern("\"order\": ?\"equal\"");
    List<String> likelihoods =
        Pattern.compile("\"log_likelihood\": ?([-\\d.]{10})")
            .matcher(run("fit TABLE --model MODEL --model MIRROR --json", table).out())
            .results()
            .map(found -> found.group(1))
            .toList();
    assertThat(likelihoods).hasSize(2).containsOnly(likelihoods.get(0));
  }

  @Test
  void weightsAndConditionsTakeNames() {
    String risk = "risk MODEL -n 1000 --seed 1 --weights ";
    assertThat(run(risk + "volume=2,PEAK=-1", table).out())
        .isNotEmpty()
        .isEqualTo(run(risk + "-1,2", table).out())
        .isEqualTo(run(risk + "peak=-1,2", table).out());
    assertThat(run(risk + "peak=2", table).err()).contains("names 1 of 2 variables");
    assertThat(run(risk + "peak=2,1=3", table).err()).contains("'peak' has two weights");
    assertThat(run("sample MODEL -n 1 --given days=1", table).err())
        .contains("no variable 'days'", "named 'peak', 'volume'");
  }

  @Test
  void madeUpNamesGoByPosition() {
    assertThat(NameMatch.of(List.of("V1", "V2"), NAMES).columns()).containsExactly(0, 1);
    assertThat(NameMatch.of(List.of("V2", "V1"), List.of("V1", "V2")).columns())
        .containsExactly(0, 1);
    assertThat(NameMatch.of(List.of("V3", "V1"), List.of("V1", "V2", "V3")).columns())
        .containsExactly(2, 0);
    assertThat(NameMatch.of(NAMES, List.of("u1", "u2")).notes())
        .singleElement()
        .asString()
        .endsWith("by position");
    assertThatThrownBy(() -> NameMatch.of(List.of("a", "A"), List.of("a", "b")))
        .hasMessageContaining("used twice");
  }

  @Test
  void programsMatchByNameToo() {
    List<String> columns = List.of("volume", "rain", "peak");
    Sample rows =
        Sample.ofRows(
            new double[] {1, 5, 9},
            new double[] {2, 4, 7},
            new double[] {3, 6, 8},
            new double[] {0, 7, 6});
    assertThat(NameMatch.of(NAMES, columns).select(rows).row(0)).containsExactly(9, 1);
    assertThat(PseudoObservations.of(rows, columns).matchedTo(NAMES).points().row(0))
        .containsExactly(0.8, 0.4);
    JointDistribution turned =
        SavedModel.read(model).inOrderOf(List.of("volume", "peak")).distribution(Copulas.load());
    assertThat(turned.cdf(2, -1))
        .isCloseTo(SavedModel.read(model).distribution(Copulas.load()).cdf(-1, 2), within(1e-14));
  }

  @Test
  void eachMeasureSaysWhoseItIs() {
    String line = "describe frank(5) --margin poisson(3) --what tau,pearson";
    Shell text = run(line, table);
    assertThat(text.out()).contains("tau of the copula", "pearson of the joint law");
    assertThat(text.err()).contains("a discrete margin has ties");
    assertThat(run(line + " --json", table).out().replaceAll("\\s", ""))
        .contains("\"measure_of\":{\"tau\":\"copula\",\"pearson\":\"joint\"");
  }
}

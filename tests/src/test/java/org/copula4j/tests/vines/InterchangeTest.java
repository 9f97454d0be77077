package org.copula4j.tests.vines;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.copula4j.api.Copula;
import org.copula4j.api.CopulaException;
import org.copula4j.api.Execution;
import org.copula4j.api.Sample;
import org.copula4j.engine.Copulas;
import org.copula4j.engine.vine.Vine;
import org.copula4j.interchange.PortableModel;
import org.copula4j.tests.support.Shell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The files and the expected densities are those of vinecopulib 1.0.0. */
class InterchangeTest {
  private static final Copulas COPULAS = Copulas.load();
  private static final Path REFERENCE = Path.of("src/test/resources/reference");
  private static final ObjectMapper JSON = new ObjectMapper();

  private static final String FOREST =
      "vine(tree(pair(1,2,flip(tawn(0.3,0.8,2.5),[1])),"
          + "pair(3,2,flip(kernel([[5,1,1,2],[1,3,1,1],[0.2,4,2,1],[1,1,1,6]]),[2])),"
          + "pair(5,4,flip(tawn(0.9,0.4,3),[2]))),tree(pair(3,1,flip(bb7(1.5,0.7),[1]))))";

  private static String export(Copula copula) {
    return PortableModel.of(copula).toVinecopulib(COPULAS);
  }

  private static Copula load(String json) {
    return PortableModel.fromVinecopulib(json).model().copula(COPULAS);
  }

  private static String file(String name) throws IOException {
    return Files.readString(REFERENCE.resolve("vinecopulib").resolve(name));
  }

  private static void assertSurvivesExport(Copula copula) {
    Sample points = copula.sample(5, 1);
    assertThat(load(export(copula)).logDensities(points, Execution.sequential()))
        .as("%s", copula)
        .containsExactly(copula.logDensities(points, Execution.sequential()), within(1e-9));
  }

  @Test
  void fittedVinesHaveTheirDensities() throws IOException {
    for (String line : Files.readAllLines(REFERENCE.resolve("imports.jsonl"))) {
      JsonNode row = JSON.readTree(line);
      Copula read =
          PortableModel.read(REFERENCE.resolve(row.get("model").asText())).model().copula(COPULAS);
      Copula exported = load(export(COPULAS.parse(row.get("text").asText())));
      for (JsonNode point : row.get("points")) {
        double[] u = JSON.treeToValue(point.get("u"), double[].class);
        assertThat(read.logDensity(u)).isCloseTo(point.get("log_density").asDouble(), within(1e-8));
        assertThat(exported.logDensity(u)).isCloseTo(read.logDensity(u), within(1e-10));
      }
    }
  }

  @Test
  void aForestOfAsymmetricPairsIsCompletedAndTurned() throws IOException {
    Copula forest = COPULAS.parse(FOREST);
    for (Copula copula : List.of(forest, load(export(forest)), load(file("forest.json")))) {
      assertThat(copula.logDensity(0.2, 0.7, 0.4, 0.9, 0.35))
          .isCloseTo(0.18014309824197638, within(1e-10));
    }
    assertThat(JSON.readTree(export(forest)).at("/structure/array/data"))
        .extracting(JsonNode::size)
        .containsExactly(4, 3);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "flip(t(0.4, 5.5), [2])",
        "flip(frank(3), [1])",
        "survival(bb8(3, 0.7))",
        "margin(flip(tawn(0.3, 0.8, 2.5), [1]), [2, 1])",
        "bb1(0, 2)",
        "bb7(2, 0)",
        "frank(0)",
        "independence(dim=4)",
        "t(0.3, 4, dim=4)",
        "gaussian([[1, 0.5, 0.2], [0.5, 1, -0.3], [0.2, -0.3, 1]])",
        "vine(tree(pair(1, 3, joe(2))), dim=5)",
        "margin(flip(vine(tree(pair(1, 2, tawn(0.3, 0.8, 2)), pair(2, 3, joe(2))), tree(pair(3, 1, clayton(1)))), [1, 2]), [2, 3, 1])"
      })
  void equalModelsAreFoundInItsTerms(String text) {
    assertSurvivesExport(COPULAS.parse(text));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "galambos(2) | vinecopulib has no galambos",
        "vine(tree(pair(1, 2, joe(2)), pair(3, 2, survival(amh(0.4))))) | pair(3, 2) of tree 1: vinecopulib has no amh",
        "outer(frank(2), power(2)) | vinecopulib has no outer",
        "t(0.5, 80) | df of t from 2 to 50 only, but it is 80",
        "t(0.5, 49, dim=4) | in tree 3",
        "clayton(-0.3) | theta of clayton",
        "gumbel(2, dim=3) | gumbel for two variables only",
        "kernel([[3, 1], [1, 3]]) | at least 3 rows"
      })
  void whatItLacksIsRefusedByName(String text, String cause) {
    Shell shell = Shell.run("convert", text, "--to", "vinecopulib");
    assertThat(shell.status()).isEqualTo(2);
    assertThat(shell.err()).contains(cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "[4,3],[3] | [3,3],[3] | breaks proximity",
        "[4,3,2,1] | [4,3,2,2] | each variable once",
        "[2,4,4] | [2,4,9] | structure.array.data[0][2]",
        "Student | Plackett | but is Plackett",
        "180 | 45 | 0, 90, 180 or 270",
        "tree1 | tree7 | without a gap",
        "pc2 | pc9 | tree0.pc2.fam\" is missing",
        ",10.879590428802217 | '' | must have 2 items"
      })
  void aDamagedFileIsRefusedAtItsPlace(String sound, String damaged, String cause)
      throws IOException {
    String json = file("eustocks.json").replace(sound, damaged);
    assertThatThrownBy(() -> load(json))
        .isInstanceOf(CopulaException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void discreteVariablesKeepTheirTypes(@TempDir Path folder) throws IOException {
    Path forest = REFERENCE.resolve("vinecopulib/forest.json");
    Shell again = Shell.run("convert", forest, "--to", "vinecopulib");
    assertThat(again.err()).contains("marks variables as discrete: 2;");
    assertThat(PortableModel.fromVinecopulib(again.out()).discrete()).containsExactly(1);

    Path saved = folder.resolve("model.json");
    Shell.result(
        "convert",
        "joe(2)",
        "--margin",
        "normal(0, 1)",
        "--margin",
        "poisson(3)",
        "--to",
        "json",
        "-o",
        saved);
    JsonNode pair = JSON.readTree(Shell.result("convert", saved, "--to", "vinecopulib"));
    assertThat(pair.get("vt").toString())
        .isEqualTo("[\"c\",\"d\"]")
        .isEqualTo(pair.get("var_types").toString());

    Path table = Shell.table(folder.resolve("table.csv"), "a,b,c");
    Shell.result("fit", table, "--model", "gaussian(?)", "-o", saved);
    assertThat(PortableModel.read(saved).discrete()).isEmpty();
    assertThat(Shell.result("convert", saved, "--to", "vinecopulib", "--discrete", "c,1"))
        .contains("\"var_types\":[\"d\",\"c\",\"d\"]");
  }

  @Test
  void aCommandTakesItsFileAsTheModelText() {
    Path file = REFERENCE.resolve("vinecopulib/eustocks.json");
    String text = Shell.result("convert", file, "--to", "text");
    assertThat(text).startsWith("vine(tree(pair(4, 3, survival(bb1(0.2627739491705374, ");
    assertThat(Shell.result("sample", file, "-n", 3, "--seed", 1))
        .isEqualTo(Shell.result("sample", text, "-n", 3, "--seed", 1));
  }

  @Test
  void mutatedFilesAreReadOrRefused() throws IOException {
    assertReadOrRefused(
        file("forest.json"),
        json -> load(json),
        List.of("null", "[]", "{}", "-1", "0", "2", "5", "1e999", "\"TLL\"", ",", ""));
  }

  @Test
  void mutatedVineTextIsReadOrRefused() {
    assertReadOrRefused(
        FOREST,
        COPULAS::parse,
        List.of(
            "?",
            "tree",
            "pair",
            "vine",
            "0",
            "1",
            "2",
            "4",
            "6",
            "1e9",
            "(",
            ")",
            ",",
            "",
            "pair(1,4)"));
  }

  /** Replaces random words. Whatever is then accepted must be a copula with a density. */
  private static void assertReadOrRefused(
      String sound, Function<String, Copula> reader, List<String> words) {
    Random random = new Random(1);
    List<MatchResult> tokens =
        Pattern.compile("\"[^\"]*\"|[\\w.-]+|.").matcher(sound).results().toList();
    int accepted = 0;
    for (int trial = 0; trial < Integer.getInteger("fuzz.trials", 300); trial++) {
      MatchResult token = tokens.get(random.nextInt(tokens.size()));
      String text =
          sound.substring(0, token.start())
              + words.get(random.nextInt(words.size()))
              + sound.substring(token.end());
      Copula copula;
      try {
        copula = reader.apply(text);
      } catch (CopulaException refusal) {
        assertThat(refusal.getMessage()).as(text).isNotBlank();
        continue;
      }
      accepted++;
      assertThat(
              copula.logDensity(
                  DoubleStream.generate(() -> 0.4).limit(copula.dimension()).toArray()))
          .as(text)
          .isNotNaN();
    }
    assertThat(accepted).isPositive();
  }

  @Test
  void randomForestsSurviveExport() {
    Random random = new Random(2);
    for (int built = 0; built < 30; ) {
      Vine.Builder vine = Vine.builder();
      for (int pairs :
          new int[] {1 + random.nextInt(5), 1 + random.nextInt(2), random.nextInt(2)}) {
        for (int k = 0; k < pairs; k++) {
          vine.pair(random.nextInt(7), random.nextInt(7), COPULAS.term("flip(clayton(0.8), [1])"));
        }
        vine.nextTree();
      }
      Copula copula;
      try {
        copula = COPULAS.build(vine.build());
      } catch (CopulaException noVine) {
        continue;
      }
      assertSurvivesExport(copula);
      built++;
    }
  }
}

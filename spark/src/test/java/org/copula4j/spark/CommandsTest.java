package org.copula4j.spark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.copula4j.spark.LocalSpark.COPULAS;
import static org.copula4j.spark.LocalSpark.SESSION;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.function.BiFunction;
import org.apache.spark.sql.SparkSession;
import org.copula4j.cli.Main;
import org.copula4j.cli.commands.Console;
import org.copula4j.engine.data.PseudoObservations;
import org.copula4j.engine.fit.Fit;
import org.copula4j.engine.saved.SavedModel;
import org.copula4j.spark.cli.SparkMain;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CommandsTest {
  private record Result(int status, String out, String errors) {}

  @BeforeAll
  static void shareTheSession() {
    SparkSession.setDefaultSession(SESSION);
  }

  private static Result run(BiFunction<Console, String[], Integer> program, String... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    int status =
        program.apply(
            new Console(InputStream.nullInputStream(), out, new PrintStream(errors, true, UTF_8)),
            args);
    return new Result(status, out.toString(UTF_8), errors.toString(UTF_8));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "risk gumbel(2) --dim 3 --margin exponential(1) -n 2e4",
        "gof ../examples/eustocks.csv --returns log --columns DAX,CAC --model frank(?) --replicates 6",
        "study frank(3) --null frank(?) --test chi2 --grid 3x3 -n 200 --replicates 6"
      })
  void printsWhatTheLocalCommandDoes(String line) {
    String[] args = (line + " --seed 1 --json").split(" ", -1);
    Result spread = run(SparkMain::run, args);

    assertThat(spread.errors()).contains("s on local[2,2]");
    assertThat(spread.out()).startsWith("{").isEqualTo(run(Main::run, args).out());
  }

  @Test
  void fitsAndSavesWhatItSampled(@TempDir Path folder) {
    String draws = folder.resolve("draws").toString();
    Path file = folder.resolve("model.json");
    run(
        SparkMain::run,
        "sample",
        "gumbel(2)",
        "-n",
        "2000",
        "--seed",
        "3",
        "--partitions",
        "3",
        "--parquet",
        draws);
    Result fitted =
        run(
            SparkMain::run,
            "fit",
            draws,
            "--model",
            "gumbel(?)",
            "--model",
            "comonotone",
            "-o",
            file.toString());
    Fit local =
        COPULAS.fit("gumbel(?)", PseudoObservations.of(COPULAS.parse("gumbel(2)").sample(2000, 3)));

    assertThat(fitted.out()).contains("2000 rows of u1, u2", "singular part");
    assertThat(SavedModel.read(file).fit().orElseThrow().estimates().get("theta"))
        .isCloseTo(local.estimates()[0], within(3e-4));
  }

  @Test
  void fitTakesTheOptionsOfATableAndSelectsTheLocalVine(@TempDir Path folder) {
    String fit =
        "fit ../examples/eustocks.csv --returns log --columns dax,4,2 --model vine(?,families=\"frank\") -o ";
    Path spread = folder.resolve("spread.json");
    Path local = folder.resolve("local.json");
    assertThat(run(SparkMain::run, (fit + spread).split(" ", -1)).out())
        .contains("1859 rows of DAX, FTSE, SMI");
    run(Main::run, (fit + local + " --margin none").split(" ", -1));
    assertThat(SavedModel.read(spread).copulaText(COPULAS))
        .startsWith("vine(")
        .isEqualTo(SavedModel.read(local).copulaText(COPULAS));

    String draws = folder.resolve("draws").toString();
    SESSION.range(3).write().parquet(draws);
    assertThat(run(SparkMain::run, "fit", draws, "--columns", "id", "--returns", "log").errors())
        .contains("--returns is for text");
  }

  @Test
  void namesAMissingTable(@TempDir Path folder) {
    Result result = run(SparkMain::run, "fit", folder.resolve("absent.csv").toString());

    assertThat(result.status()).isEqualTo(2);
    assertThat(result.errors()).contains("absent.csv").hasLineCount(1);
  }
}

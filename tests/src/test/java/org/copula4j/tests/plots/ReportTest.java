package org.copula4j.tests.plots;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import org.copula4j.tests.support.Shell;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReportTest {
  @TempDir static Path work;
  private static Path data;
  private static Path report;
  private static String page;

  @BeforeAll
  static void writeReport() throws IOException {
    data = Shell.table(work.resolve("it's <b>.csv"), "<script>,=1+1,plain");
    Files.writeString(data, "0.5,NA,0.5\n", StandardOpenOption.APPEND);
    report = work.resolve("report.html");
    Shell.result(
        "report",
        data,
        "--model",
        "clayton(?)",
        "--model",
        "gumbel(?)",
        "--model",
        "comonotone",
        "--max-rows",
        150,
        "--replicates",
        39,
        "--seed",
        1,
        "-o",
        report);
    page = Files.readString(report);
  }

  @Test
  void pageSaysWhatWasLeftOut() {
    assertThat(page)
        .contains(
            "Dropped 1 of 201 rows", "a random 150 of the 200 usable rows", "Skipped comonotone")
        .doesNotContain("Skipped a plot", "http:", "https:");
  }

  @Test
  void trueFamilyLeadsAndTheOtherIsRejected() {
    assertThat(page.replaceAll("<[^>]*>", "").replaceAll("\\s+", " "))
        .contains("The best model: clayton(?)")
        .containsPattern("clayton\\(\\?\\) all columns \\S+ 39 \\S+ not rejected")
        .containsPattern("gumbel\\(\\?\\) all columns \\S+ 39 0.025 rejected");
  }

  @Test
  void verdictAndPictureComeFirst() {
    assertThat(withoutImages(page))
        .containsSubsequence(
            "ranks first of 2 models, and its test does not reject it", "<figure>", "<h2")
        .doesNotContain("id=\"warnings\"");
    assertThat(page.indexOf("<figure>")).isLessThan(page.indexOf("<h2"));
    assertThat(withoutImages(page).replaceAll("<pre id.*|<title.*|<h1.*", ""))
        .doesNotContainPattern("\\d{8}");
  }

  @Test
  void aRejectedWinnerIsHeadlinedAsRejected() {
    assertThat(
            Shell.result(
                "report",
                data,
                "--columns",
                "1,2",
                "--model",
                "gumbel(?)",
                "--replicates",
                19,
                "--seed",
                1))
        .contains("is the only model ranked, but its test rejects it.");
  }

  @Test
  void theHeatMapHasEveryColumn() throws IOException {
    Path wide =
        Files.writeString(
            work.resolve("wide.csv"),
            Shell.result("sample", "clayton(1)", "--dim", 30, "-n", 100, "--seed", 1));
    assertThat(
            Shell.result("report", wide, "--model", "clayton(?)", "--replicates", 0, "--seed", 1))
        .contains("and is untested.", "All pairs of 30 columns", "The other 20 columns")
        .doesNotContain("Skipped a plot");
  }

  @Test
  void warningsStandAboveThePictureAndTheMethodIsNamed() throws IOException {
    Path table =
        Files.writeString(
            work.resolve("table.csv"), "<a>,b,n\n0,0,1600\n0,1,400\n1,0,400\n1,1,1600\n");
    Shell shell =
        Shell.run(
            "report",
            table,
            "--weight-column",
            "n",
            "--model",
            "frank(?)",
            "--replicates",
            5,
            "--seed",
            1);
    assertThat(shell.err()).contains("Warning: the data is a 2 x 2 table");
    assertThat(withoutImages(shell.out()))
        .containsSubsequence(
            "4,000",
            "id=\"warnings\"",
            "2 x 2 table",
            "the test says nothing",
            "<figure>",
            "likelihood of intervals",
            "--weight-column n")
        .doesNotContain("<a>", "Skipped a plot", "--max-rows");
    assertThat(
            Shell.result(
                "report",
                data,
                "--model",
                "clayton(?)",
                "--method",
                "itau",
                "--replicates",
                0,
                "--seed",
                1))
        .contains("inversion of Kendall", "--method itau");
  }

  @Test
  void commandOnThePageGivesThePageAgain() throws Exception {
    assumeTrue(onPath("sh").isPresent(), "no POSIX shell is on the PATH");
    Matcher command = Pattern.compile("id=\"command\">copula (.*)</pre>").matcher(page);
    assertThat(command.find()).isTrue();
    String line =
        Pattern.compile("&#(\\d+);")
            .matcher(command.group(1))
            .replaceAll(code -> Character.toString(Integer.parseInt(code.group(1))));
    Object[] words = outputOf(List.of("sh", "-c", "printf '%s\\n' " + line)).lines().toArray();
    Files.delete(report);
    Shell.result(words);
    assertThat(report).hasContent(page);
  }

  @Test
  void browserShowsNamesAsTextAndDrawsThePlots() throws Exception {
    Optional<String> browser =
        Optional.ofNullable(System.getenv("COPULA_BROWSER"))
            .or(() -> onPath("chromium", "chromium-browser", "google-chrome"));
    assumeTrue(browser.isPresent(), "no Chromium is on the PATH or named by COPULA_BROWSER");
    Path screenshot = work.resolve("page.png");
    List<String> command = new ArrayList<>(List.of(browser.get()));
    command.addAll(
        List.of(
            "--headless",
            "--disable-gpu",
            "--disable-quic",
            "--no-first-run",
            "--disable-background-networking",
            "--disable-component-update",
            "--disable-sync",
            "--user-data-dir=" + Files.createDirectory(work.resolve("profile")),
            "--window-size=600,4000",
            "--dump-dom",
            "--screenshot=" + screenshot));
    if ("root".equals(System.getProperty("user.name"))) {
      command.add("--no-sandbox");
    }
    command.add(report.toUri().toString());

    String dom = outputOf(command).replaceAll("alt=\"[^\"]*\"", "");
    assertThat(dom)
        .contains(">&lt;script&gt;</td>", ">=1+1</td>", "it's &lt;b&gt;.csv</h1>", "id=\"command\"")
        .doesNotContain("<script", "<b>");
    BufferedImage image = ImageIO.read(screenshot.toFile());
    int[] pixels =
        image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
    // Only the data in the plots is orange.
    assertThat(
            Arrays.stream(pixels)
                .mapToObj(Color::new)
                .filter(c -> c.getRed() > c.getBlue() + 130)
                .count())
        .isGreaterThan(1000);
  }

  @Test
  void formulaNamesStayTextInCsv() throws IOException {
    Path clean = Shell.table(work.resolve("clean.csv"), "<script>,=1+1,@sum");
    String header = "<script>,\"'=1+1\",\"'@sum\"\n";
    assertThat(Shell.result("rosenblatt", "clayton(2)", clean)).startsWith(header);
    Path saved = work.resolve("model.json");
    Shell.result("fit", clean, "--model", "clayton(?)", "-o", saved);
    assertThat(Shell.result("sample", saved, "-n", 1, "--seed", 1)).startsWith(header);
  }

  @ParameterizedTest
  @CsvSource({"--replicates, -1, x.html", "--max-rows, 2, x.html", "--seed, 1, x.pdf"})
  void badOptionsAreRefused(String option, String value, String name) {
    Shell shell = Shell.run("report", data, option, value, "-o", work.resolve(name));
    assertThat(shell.status()).isEqualTo(2);
    assertThat(shell.err()).contains(name.endsWith("pdf") ? "report.html" : option);
    assertThat(work.resolve(name)).doesNotExist();
  }

  /** AssertJ's search for a subsequence takes time quadratic in the page's length. */
  private static String withoutImages(String html) {
    return html.replaceAll("src=\"[^\"]*\"", "");
  }

  private static Optional<String> onPath(String... programs) {
    return Arrays.stream(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
        .flatMap(folder -> Arrays.stream(programs).map(program -> new File(folder, program)))
        .filter(File::canExecute)
        .map(File::getPath)
        .findFirst();
  }

  private static String outputOf(List<String> command) throws IOException, InterruptedException {
    Path out = Files.createTempFile(work, "out", ".txt");
    Path err = Files.createTempFile(work, "err", ".txt");
    Process process =
        new ProcessBuilder(command)
            .redirectOutput(out.toFile())
            .redirectError(err.toFile())
            .start();
    try {
      assertThat(process.waitFor(2, TimeUnit.MINUTES)).as("%s ends", command).isTrue();
      assertThat(process.exitValue()).as(Files.readString(err)).isZero();
      return Files.readString(out);
    } finally {
      process.destroyForcibly();
    }
  }
}

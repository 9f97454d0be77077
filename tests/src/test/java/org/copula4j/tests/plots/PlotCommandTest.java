package org.copula4j.tests.plots;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.copula4j.tests.support.Shell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;

class PlotCommandTest {
  @TempDir Path work;

  private Shell plot(String line, String name) throws IOException {
    Path data = Shell.table(work.resolve("data.csv"), "<script>,=1+1,é&\u0001");
    return Shell.run(
        Stream.concat(
                Arrays.stream(("plot " + line).split(" ", -1))
                    .map(w -> w.equals("FILE") ? data : w),
                Stream.of("--seed", 1, "-o", work.resolve(name)))
            .toArray());
  }

  private List<String> texts(String line) throws Exception {
    Shell shell = plot(line, "plot.svg");
    assertThat(shell.status()).as(shell.err()).isZero();
    Document svg =
        DocumentBuilderFactory.newDefaultInstance()
            .newDocumentBuilder()
            .parse(work.resolve("plot.svg").toFile());
    assertThat(svg.getElementsByTagName("script").getLength()).isZero();
    NodeList texts = svg.getElementsByTagName("text");
    return IntStream.range(0, texts.getLength())
        .mapToObj(i -> texts.item(i).getTextContent())
        .toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "clayton(2) | Density, on uniform margins",
        "clayton(2) --axes normal | 0.005",
        "independence | Density, on uniform margins: 1 throughout",
        "comonotone -n 50 | 50 draws, seed 1",
        "gumbel(2) -n 1000000 --kind scatter | 20,000 of 1,000,000 draws, seed 1",
        "gumbel(2) --dim 9 -n 20 | Pairs of 8 of the 9 variables, on uniform margins",
        "countermonotone --kind cdf | 0.7",
        "frank(-4) --kind surface | 0.75",
        "joe(2) --dim 4 --pair 2,4 --kind generator | φ(u)",
        "FILE | <script>",
        "FILE --pair 3,=1+1 | é&",
        "FILE --model clayton(2) --pair <SCRIPT>,2 | =1+1 (normal score)",
        "FILE --model clayton(?) --kind kendall,tail | Tail concentration",
        "frank(3) --null frank(?) --test chi2 --grid 3x3 -n 200 --replicates 20 | Chi-square density, 3 df",
        "frank({a}) --vary a=1,0 --null independence --test chi2 --grid 3x3 -n 99 --replicates 9 | Level 0.05"
      })
  void eachKindIsWellFormedAndLabelled(String line, String label) throws Exception {
    assertThat(texts(line)).map(String::strip).contains(label);
  }

  @Test
  void savedModelsKeepTheirNamesAndTheirOrder() throws Exception {
    Path data = Shell.table(work.resolve("abc.csv"), "a,b,c");
    Path saved = work.resolve("model.json");
    Shell.result("fit", data, "--model", "clayton(?)", "-o", saved);
    assertThat(texts(saved + " --pair c,a")).contains("a", "c");
    String line = data + " --kind scatter --pair 1,2 --model " + saved;
    assertThat(texts(line + " --columns c,b,a")).isEqualTo(texts(line)).doesNotContain("c");
  }

  @Test
  void namesBeyondTheBasicPlaneStayWhole() throws Exception {
    String smile = Character.toString(0x1F600);
    String kanji = Character.toString(0x20BB7);
    Path data = Shell.table(work.resolve("wide.csv"), "x" + smile + "," + kanji.repeat(60) + ",z");
    assertThat(texts(data + " --pair 1,2 --model clayton(2) --kind overlay,tail"))
        .contains("x" + smile + " (normal score)", kanji.repeat(31) + "… (normal score)");
  }

  @Test
  void tiesGapsWeightsAndCensoringAreSaid() throws Exception {
    Path data =
        Files.writeString(
            work.resolve("boxes.csv"),
            "x,y,capped,count\n1,1,0,30\n1,2,0,10\n2,2,0,25\n2,3,1,5\n,1,0,7\n");
    String line =
        data
            + " --censored y=capped --weight-column count --missing keep --model frank(?) --kind scatter,tail,kendall";
    assertThat(String.join(" ", texts(line)).replaceAll(" +", " "))
        .contains(
            "77 rows; ties jittered; rows repeated by weight; 7 with a gap left out",
            "Censored",
            "77 draws",
            "95% band",
            "hide the data's");
    assertThat(plot("clayton(2) --missing keep", "x.svg").err())
        .contains("--missing is for a FILE");
  }

  @Test
  void densityIsDarkWhereTheMassIs() throws IOException {
    plot("flip(clayton(4),[2])", "plot.png");
    BufferedImage image = ImageIO.read(work.resolve("plot.png").toFile());
    Color topLeft = new Color(image.getRGB(200, 182));
    Color bottomLeft = new Color(image.getRGB(200, 780));
    assertThat(topLeft.getRed()).isLessThan(150);
    assertThat(bottomLeft.getRed()).isGreaterThan(240);
  }

  @ParameterizedTest
  @ValueSource(strings = {"svg", "png"})
  void bytesDependOnNeitherThreadsNorLocale(String format) throws IOException {
    plot("FILE --model frank(?) --kind scatter --threads 1", "one." + format);
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.GERMANY);
    try {
      plot("FILE --model frank(?) --kind scatter --threads 2", "two." + format);
    } finally {
      Locale.setDefault(before);
    }
    assertThat(work.resolve("one." + format)).hasSameBinaryContentAs(work.resolve("two." + format));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "clayton(2) | x.pdf | .svg or .png",
        "comonotone --kind density | x.svg | singular part",
        "gaussian(0.5) --kind generator | x.svg | not Archimedean",
        "clayton(2) --kind pdf | x.svg | choose from",
        "clayton(2) --kind overlay | x.svg | give a FILE",
        "clayton(2) --kind pairs,cdf | x.svg | alone",
        "clayton(2) --kind study | x.svg | --null",
        "clayton(2) --kind power | x.svg | --vary",
        "clayton(2) --kind tail --axes normal | x.svg | no margins",
        "clayton(2) --pair 1,3 | x.svg | from 1 to 2",
        "clayton(2) --returns log | x.svg | for a FILE",
        "clayton(2) -n 0 | x.png | at least 1",
        "clayton(2) -n 50 | x.png | draws none",
        "clayton(2) --kind tail -n 50 | x.png | draws none",
        "FILE --kind pairs -n 50 | x.png | draws none",
        "FILE --kind density | x.png | --model",
        "absent.csv | x.png | absent.csv"
      })
  void badInputGetsAMessageAndNoFile(String line, String name, String message) throws IOException {
    Shell shell = plot(line, name);
    assertThat(shell.status()).isEqualTo(2);
    assertThat(shell.err()).containsOnlyOnce("copula: ").contains(message);
    assertThat(work.resolve(name)).doesNotExist();
  }
}

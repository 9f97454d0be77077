package org.copula4j.tests.joint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.copula4j.api.CopulaException;
import org.copula4j.api.Sample;
import org.copula4j.engine.Copulas;
import org.copula4j.engine.data.PseudoObservations;
import org.copula4j.engine.fit.Fit;
import org.copula4j.engine.joint.JointDistribution;
import org.copula4j.engine.margin.Margin;
import org.copula4j.engine.margin.MarginEstimator;
import org.copula4j.engine.margin.Margins;
import org.copula4j.engine.saved.SavedModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SavedModelTest {
  private static final Copulas COPULAS = Copulas.load();

  /** Written by the first release. Never change it: every later release must read it. */
  private static final Path FROZEN = Path.of("src/test/resources/frozen/v1/model.json");

  @TempDir Path work;

  @Test
  void theFirstVersionStaysReadable() throws IOException {
    SavedModel saved = SavedModel.read(FROZEN);
    assertThat(saved.distribution(COPULAS))
        .isEqualTo(
            JointDistribution.of(
                    COPULAS.parse("survival(gumbel(1.7182818284590453))", 3),
                    Margins.student(4.5, 0.1, 0.00015),
                    Margins.poisson(3),
                    Margins.empirical(7, 0.1 + 0.2, -1))
                .withNames(List.of("Z\u00fcrich", "claims, \"open\"", "fee")));
    assertThat(saved.fit().orElseThrow().aic()).hasValue(-200.5);
    assertThat(saved.toJson()).isEqualToNormalizingNewlines(Files.readString(FROZEN));
  }

  @ParameterizedTest
  @ValueSource(strings = {"t(?matrix, ?)", "independence", "archimedean('(1/u - 1)^a', a=?)"})
  void aFitLoadsToTheSameBits(String model) throws IOException {
    Sample data = JointDistributionTest.joint("clayton(2)", "lognormal(-9, 4)").sample(200, 1);
    Fit fit = COPULAS.fit(model, PseudoObservations.of(data));
    List<Margin> margins =
        List.of(
            Margins.empirical(data.column(0)),
            MarginEstimator.parse("weibull").fit(data.column(1)).margin());
    SavedModel saved = SavedModel.of(fit).withMargins(margins);
    Path file = Files.writeString(work.resolve("model.json"), "an earlier file");
    saved.write(file);
    assertThat(SavedModel.read(file)).isEqualTo(saved);
    assertThat(SavedModel.read(file).distribution(COPULAS).sample(500, 2))
        .isEqualTo(JointDistribution.of(fit.copula(), margins).sample(500, 2));
    assertThat(work.toFile().list()).containsExactly("model.json");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE"})
  void marksLineEndsAndUnknownFieldsDoNoHarm(String charset) throws IOException {
    String text =
        "\ufeff"
            + Files.readString(FROZEN)
                .replace("\n", "\r\n")
                .replace("\"n\"", "\"later\": [[{}]], \"n\"")
                .replace("\"version\"", "\"author\": {\"copula\": 1}, \"version\"");
    Path file = Files.write(work.resolve("m.json"), text.getBytes(Charset.forName(charset)));
    assertThat(SavedModel.read(file)).isEqualTo(SavedModel.read(FROZEN));
    assertThat(SavedModel.fromJson(text)).isEqualTo(SavedModel.read(FROZEN));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "\"version\": 1 | \"version\": 99 | newer format version 99",
        "copula4j-model | other | not a saved model",
        "gumbel | x_other | needs a plugin that is not installed: x_other",
        "gumbel | galambos | needs a plugin that is not installed: galambos",
        "\"dimension\": 3 | \"dimension\": 4 | 3 columns for 4 variables",
        "dim=3 | dim=4 | its copula has dimension 4",
        "poisson(3) | poisson(-3) | damaged: in a margin",
        "\"dimension\": 3, | \"dimension\": 3 | not valid JSON in UTF-8 at line 6",
        "\"dimension\": 3, | \"copula\": \"joe(2)\", | twice",
        "1.7182818284590453) | 0.5) | copula that cannot be read"
      })
  void eachFaultIsNamed(String sound, String faulty, String message) throws IOException {
    String text = Files.readString(FROZEN).replace(sound, faulty);
    assertThatThrownBy(() -> SavedModel.fromJson(text).copula(COPULAS))
        .isInstanceOf(CopulaException.class)
        .hasMessageContaining(message);
  }

  @Test
  void everyTruncationIsNoticed() throws IOException {
    String text = Files.readString(FROZEN).strip();
    for (int length = 0; length < text.length(); length++) {
      String part = text.substring(0, length);
      assertThatThrownBy(() -> SavedModel.fromJson(part))
          .hasMessageContaining(length == 0 ? "it is empty" : "it is cut short");
    }
  }

  @Test
  void aFileOverTheLimitIsRefused() throws IOException {
    Path file = work.resolve("large.json");
    try (RandomAccessFile large = new RandomAccessFile(file.toFile(), "rw")) {
      large.setLength((64 << 20) + 1L);
    }
    assertThatThrownBy(() -> SavedModel.read(file)).hasMessageContaining("64 MB");
  }
}

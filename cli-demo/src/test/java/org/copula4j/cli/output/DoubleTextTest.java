package org.copula4j.cli.output;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.math.BigDecimal;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DoubleTextTest {
  private final byte[] buffer = new byte[DoubleText.ROOM];
  private final DoubleText batch = new DoubleText(1);

  private String text(double value) {
    batch.values[0] = value;
    batch.convert(1);
    return new String(buffer, 0, batch.write(0, buffer, 0), US_ASCII);
  }

  private void parsesBack(double value) {
    String text = text(value);
    // The JDK's parser is too slow for this many.
    if (Double.compare(JavaDoubleParser.parseDouble(text), value) != 0
        || text.length() > DoubleText.MAX_LENGTH) {
      throw new AssertionError(Double.toHexString(value) + " was written as " + text);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0",
        "1",
        "-1",
        "0.5",
        "0.3",
        "100",
        "1628.75",
        "0.0001",
        "1e-5",
        "2.12e-100",
        "0.30000000000000004",
        "0.9999999999999999",
        "1000000000000000",
        "1e16",
        "1.7976931348623157e308",
        "-1.2345678901234568e-300",
        "Infinity",
        "-Infinity"
      })
  void writesTheUsualText(String expected) {
    assertThat(text(Double.parseDouble(expected))).isEqualTo(expected);
  }

  @Test
  void millionsParseBack() {
    SplittableRandom random = new SplittableRandom(3);
    for (int i = 0; i < 1_000_000; i++) {
      double any = Double.longBitsToDouble(random.nextLong());
      parsesBack(Double.isNaN(any) ? -0.0 : any);
      parsesBack(random.nextDouble());
      parsesBack(random.nextInt() / 1000.0);
      parsesBack((double) (random.nextLong() >> random.nextInt(16)));
    }
  }

  @Test
  void edgesParseBackInTheJdk() {
    for (int power = -1074; power <= 1023; power++) {
      for (double edge :
          new double[] {Math.scalb(1.0, power), Double.parseDouble("1e" + power % 309)}) {
        for (double value : new double[] {Math.nextDown(edge), edge, Math.nextUp(edge)}) {
          assertThat(Double.parseDouble(text(value))).isEqualTo(value);
        }
      }
    }
  }

  @Test
  void isAsShortAsSchubfach() {
    new SplittableRandom(4)
        .doubles(20_000)
        .forEach(
            value ->
                assertThat(new BigDecimal(text(value)).precision())
                    .isEqualTo(new BigDecimal(NumberText.exact(value)).precision()));
  }
}

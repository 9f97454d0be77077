package org.copula4j.cli.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import org.copula4j.cli.output.Destination;
import org.copula4j.tables.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;

class TableOptionsTest {
  private static TableOptions options(String... arguments) {
    return CommandLine.populateCommand(new TableOptions(), arguments);
  }

  @Test
  void passesEveryFlagToTheReaderAndRepeatsIt() {
    String[] given =
        ("--columns b,a --returns simple --delimiter tab --decimal comma --encoding UTF-8 --header"
                + " --skip 1 --na x --date-order dmy --row-order newest-first")
            .split(" ", -1);
    byte[] text = "9\t9\na\tb\n2.000\tx\n500\t1\n".getBytes(UTF_8);
    Table table = options(given).read("-", new ByteArrayInputStream(text));
    assertThat(table.source()).isEqualTo("standard input");
    assertThat(table.columns()).isEqualTo(new double[][] {{Double.NaN}, {3}});
    assertThat(options(given).arguments()).containsExactly(given);
  }

  @Test
  void pivots() {
    TableOptions options = options("--pivot", "key");
    byte[] text = "year,key,v\n2001,a,1\n2001,b,2\n".getBytes(UTF_8);
    assertThat(options.read("-", new ByteArrayInputStream(text)).names()).containsExactly("a", "b");
    assertThat(options.arguments()).containsExactly("--pivot", "key");
  }

  @Test
  void namesTheLocaleWhenItSpoiledAFileName() {
    String spoiled = "donn\uFFFD\uFFFDes.csv";
    assertThatThrownBy(() -> options().read(spoiled, System.in))
        .hasMessageContaining("LC_ALL=C.UTF-8");
    assertThatThrownBy(() -> Destination.open(spoiled)).hasMessageContaining("LC_ALL=C.UTF-8");
  }

  @ParameterizedTest
  @CsvSource({
    "--encoding,runes,UTF-8",
    "--returns,daily,log or simple",
    "--delimiter,ab,one character",
    "--decimal,x,point or comma"
  })
  void refusesAnUnknownValue(String flag, String value, String remedy) {
    assertThatThrownBy(() -> options(flag, value).reader())
        .hasMessageContainingAll(flag + " '" + value + "'", remedy);
  }
}

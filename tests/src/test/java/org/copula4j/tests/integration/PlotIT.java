package org.copula4j.tests.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class PlotIT {
  @TempDir Path work;

  @Test
  void plotsNeedNoDisplay() {
    ProcessBuilder plot =
        Run.copula(Run.distribution(), "plot", "joe(2)", "-o", work.resolve("x.svg"));
    plot.environment().remove("DISPLAY");
    Run.of(plot).result();
    assertThat(work.resolve("x.svg")).content().contains("joe(2)");
  }

  @Test
  void helpLoadsEveryCommandButNoChartClass() {
    ProcessBuilder help = Run.copula(Run.distribution(), "--help");
    help.environment().put("COPULA_JAVA_OPTS", "-Xlog:class+load");
    assertThat(Run.of(help).result())
        .contains("PlotCommand")
        .doesNotContain("org.jfree", "org.apache.batik", "java.awt");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aMachineWithoutFontsIsToldWhatToInstall() throws IOException {
    Path settings = Files.writeString(work.resolve("fonts.conf"), "<fontconfig/>");
    ProcessBuilder plot =
        Run.copula(Run.distribution(), "plot", "joe(2)", "-o", work.resolve("x.png"));
    plot.environment().put("FONTCONFIG_FILE", settings.toString());
    // Java keeps a list of the fonts that it has seen under the user's home.
    plot.environment().put("COPULA_JAVA_OPTS", "-Duser.home=" + work);
    Run run = Run.of(plot);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("install fontconfig").doesNotContain("\tat ");
  }
}

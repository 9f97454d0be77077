package org.copula4j.tests.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import javax.tools.ToolProvider;
import org.copula4j.engine.Copulas;
import org.copula4j.engine.Plugin;
import org.copula4j.spi.CopulaFamily;
import org.copula4j.spi.Real;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Builds real JARs, sound and faulty, and loads them. */
class DiscoveryTest {
  private static final String SOURCE =
      """
      import java.util.List;
      import org.copula4j.spi.*;

      public class %s implements CopulaFamily {
        public String name() { return "%s"; }
        public String description() { return "A stranger's family"; }
        public List<Parameter> parameters() { return List.of(); }
        public Dependence create(Arguments a) { return (Generator) u -> u.reciprocal().minus(1); }
        %s
      }
      """;

  @TempDir Path work;
  @TempDir Path plugins;

  @Test
  void faultyJarsAreNamedAndTheOthersWork() throws IOException {
    jar("a-good.jar", "Family", compile("Family", "stranger", ""));
    jar("b-same-class-name.jar", "Family", compile("Family", "other", ""));
    jar("c-duplicate.jar", "Family", compile("Family", "clayton", ""));
    jar("d-missing-class.jar", "Absent", new byte[0]);
    jar(
        "e-throws.jar",
        "Family",
        compile(
            "Family",
            "rude",
            "static { if (true) throw new IllegalStateException(\"no licence\"); }"));
    jar(
        "f-later-api.jar",
        "Family",
        compile("Family", "later", "public int requiredApiLevel() { return 99; }"));
    byte[] laterJava = compile("Family", "future", "");
    laterJava[7] = 120;
    jar("g-later-java.jar", "Family", laterJava);
    Files.writeString(plugins.resolve("h-text.jar"), "not an archive");
    Files.writeString(plugins.resolve("notes.txt"), "ignored");

    Copulas copulas = Copulas.loader().addDirectory(plugins).load();

    assertThat(copulas.parse("stranger").cdf(0.5, 0.5)).isCloseTo(1.0 / 3, within(1e-13));
    assertThat(copulas.plugins())
        .extracting(Plugin::toString)
        .contains("family stranger (a-good.jar)", "family other (b-same-class-name.jar)");
    assertThat(copulas.parse("clayton(0)").cdf(0.5, 0.5)).isEqualTo(0.25);
    assertThat(copulas.problems().stream().sorted())
        .satisfiesExactly(
            p -> assertThat(p).startsWith("c-duplicate.jar: clayton is a duplicate"),
            p -> assertThat(p).startsWith("d-missing-class.jar: it is broken"),
            p -> assertThat(p).startsWith("e-throws.jar: it is broken").contains("no licence"),
            p -> assertThat(p).startsWith("f-later-api.jar: later is too new"),
            p -> assertThat(p).startsWith("g-later-java.jar: it is too new for this Java"),
            p -> assertThat(p).startsWith("h-text.jar: it cannot be read"));
  }

  @Test
  void deletedJarTakesItsFamilyAlong() throws IOException {
    Path jar = jar("good.jar", "Family", compile("Family", "stranger", ""));
    assertThat(Copulas.loader().addDirectory(plugins).load().plugins())
        .extracting(Plugin::name)
        .contains("stranger");
    Files.delete(jar);
    assertThatThrownBy(() -> Copulas.loader().addDirectory(plugins).load().parse("stranger"))
        .hasMessageContaining("unknown name");
  }

  @Test
  void brokenJarOnTheClassPathIsNamedToo() throws IOException {
    URL[] path = {jar("broken.jar", "Absent", new byte[0]).toUri().toURL()};
    try (URLClassLoader loader = new URLClassLoader(path, getClass().getClassLoader())) {
      Copulas copulas = Copulas.loader().from(loader).load();
      assertThat(copulas.problems()).singleElement().asString().startsWith("broken.jar:");
      assertThat(copulas.plugins()).extracting(Plugin::name).contains("clayton");
    }
  }

  @Test
  void missingDirectoryIsRefused() {
    assertThatThrownBy(() -> Copulas.loader().addDirectory(work.resolve("none")).load())
        .hasMessageContaining("does not exist");
  }

  private byte[] compile(String type, String name, String extra) throws IOException {
    Path source =
        Files.writeString(work.resolve(type + ".java"), SOURCE.formatted(type, name, extra));
    String api =
        Path.of(
                URI.create(
                    Real.class.getProtectionDomain().getCodeSource().getLocation().toString()))
            .toString();
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-proc:none", "-nowarn", "-cp", api, source.toString()))
        .isZero();
    return Files.readAllBytes(work.resolve(type + ".class"));
  }

  private Path jar(String file, String provider, byte[] bytecode) throws IOException {
    Path path = plugins.resolve(file);
    try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(path))) {
      jar.putNextEntry(new JarEntry("META-INF/services/" + CopulaFamily.class.getName()));
      jar.write(provider.getBytes(StandardCharsets.UTF_8));
      if (bytecode.length > 0) {
        jar.putNextEntry(new JarEntry(provider + ".class"));
        jar.write(bytecode);
      }
    }
    return path;
  }
}

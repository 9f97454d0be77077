package org.copula4j.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.jar.JarFile;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Submits the bundle to a standalone master with two executor processes, all on loopback. */
class ClusterIT {
  private static final Path MODULE = Path.of("").toAbsolutePath();
  private static final Path BUNDLE = MODULE.resolve("target/copula4j-spark-bundle.jar");
  private static final String QUICK_JVM = "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC";

  @TempDir Path folder;

  @Test
  void bundleHoldsNoClassThatSparkCouldHide() throws IOException {
    try (JarFile bundle = new JarFile(BUNDLE.toFile())) {
      assertThat(bundle.stream().map(ZipEntry::getName).filter(name -> name.endsWith(".class")))
          .contains("org/copula4j/spi/Generator.class")
          .filteredOn(
              name -> !name.startsWith("org/copula4j/") && !name.startsWith("org/jspecify/"))
          .isEmpty();
    }
  }

  /** Maven takes a library as provided if Spark's dependency on it is the nearer one. */
  @Test
  void bundleHoldsEveryLibraryOfTheCommands() throws IOException {
    List<String> bundled =
        classes(BUNDLE).stream().map(name -> name.replace("org/copula4j/shaded/", "")).toList();
    try (Stream<Path> libraries = Files.list(MODULE.resolve("../cli-demo/target/app/lib"))) {
      for (Path jar : libraries.toList()) {
        if (jar.getFileName()
            .toString()
            .matches("(?!batik|jfree|.*annotations|listenable).*\\.jar")) {
          assertThat(bundled.contains(classes(jar).get(0))).as(jar + " is bundled").isTrue();
        }
      }
    }
  }

  private static List<String> classes(Path jar) throws IOException {
    try (JarFile file = new JarFile(jar.toFile())) {
      return file.stream()
          .map(ZipEntry::getName)
          .filter(name -> name.matches("(?!META-INF|module-info).*\\.class"))
          .toList();
    }
  }

  @Test
  void executorsFindStrangersPluginsOrNameThem() throws Exception {
    Path family = plugin("Nelsen13", "CopulaFamily", folder.resolve("nelsen.jar"));
    plugin(
        "Khoudraji",
        "Transformation",
        Files.createDirectory(folder.resolve("plugins")).resolve("skew.jar"));
    Path application = folder.resolve("driver.jar");
    tool("jar", "cf", application, "-C", MODULE.resolve("target/test-classes"), ".");

    String output = submit(family + "," + application);

    assertThat(output)
        .contains("own processes: true", "same rows: true", "same study: true")
        .containsSubsequence(
            "a plugin is missing on executor",
            "the transformation 'khoudraji' of skew.jar",
            "the directory plugins does not exist there",
            "status: 2",
            "status: 0");
    assertThat(number(output, "\"es\" ?: ?")).isEqualTo(number(output, "local shortfall: "));
  }

  private static double number(String output, String label) {
    Matcher found = Pattern.compile(label + "([\\d.]+)").matcher(output);
    assertThat(found.find()).as(output).isTrue();
    return Double.parseDouble(found.group(1));
  }

  /** Compiles one class of the example plugin against the api alone. */
  private Path plugin(String name, String service, Path jar) throws IOException {
    Path classes = folder.resolve(name);
    Path services = Files.createDirectories(classes.resolve("META-INF/services"));
    Files.writeString(
        services.resolve("org.copula4j.spi." + service), "org.example.plugin." + name);
    Path source =
        MODULE.resolve("../examples/plugin/src/main/java/org/example/plugin/" + name + ".java");
    tool("javac", "-cp", MODULE.resolve("../api/target/classes"), "-d", classes, source);
    tool("jar", "cf", jar, "-C", classes, ".");
    return jar;
  }

  private static void tool(String name, Object... args) {
    String[] words = Arrays.stream(args).map(Object::toString).toArray(String[]::new);
    assertThat(ToolProvider.findFirst(name).orElseThrow().run(System.out, System.err, words))
        .isZero();
  }

  private String submit(String jars) throws IOException, InterruptedException {
    Path home = MODULE.resolve("home/target");
    String logging =
        "-Dlog4j2.configurationFile=" + MODULE.resolve("conf/log4j2.properties").toUri();
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of(QUICK_JVM.split(" ", -1)));
    command.addAll(
        List.of("@" + MODULE.resolve("conf/jvm.options"), logging, "-Djava.io.tmpdir=" + folder));
    command.addAll(
        List.of(
            "-cp",
            home.resolve("jars") + File.separator + "*",
            "org.apache.spark.deploy.SparkSubmit"));
    command.addAll(List.of("--master", "local-cluster[2,1,1024]", "--jars", jars));
    for (String setting :
        List.of(
            "spark.ui.enabled=false",
            "spark.master.rest.enabled=false",
            "spark.driver.host=127.0.0.1",
            "spark.serializer=org.apache.spark.serializer.KryoSerializer",
            "spark.scheduler.minRegisteredResourcesRatio=1",
            "spark.executor.extraJavaOptions=" + QUICK_JVM + " " + logging)) {
      command.addAll(List.of("--conf", setting));
    }
    command.addAll(List.of("--class", ClusterDriver.class.getName(), BUNDLE.toString()));
    Path log = folder.resolve("output.txt");
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    builder
        .environment()
        .putAll(
            Map.of(
                "SPARK_HOME", home.toString(),
                "SPARK_SCALA_VERSION", "2.13",
                "SPARK_LOCAL_IP", "127.0.0.1",
                "SPARK_LOCAL_HOSTNAME", "127.0.0.1"));
    int status = await(builder.start());
    assertThat(status).as(Files.readString(log)).isZero();
    return Files.readString(log);
  }

  /** Returns the exit status. No executor outlives this, whatever becomes of the driver. */
  private static int await(Process driver) throws InterruptedException {
    Set<ProcessHandle> executors = new HashSet<>();
    try {
      for (int second = 0; second < 300 && !driver.waitFor(1, TimeUnit.SECONDS); second++) {
        driver.descendants().forEach(executors::add);
      }
    } finally {
      driver.destroyForcibly();
      executors.forEach(ProcessHandle::destroyForcibly);
    }
    return driver.waitFor();
  }
}

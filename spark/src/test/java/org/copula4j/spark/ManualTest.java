package org.copula4j.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ManualTest {
  @Test
  void exampleCompiles(@TempDir Path folder) throws IOException {
    Matcher block =
        Pattern.compile("(?s)```java\n(.*?)```")
            .matcher(Files.readString(Path.of("../docs/spark.md")));
    assertThat(block.find()).isTrue();
    String imports =
        Stream.of(
                "api",
                "spark",
                "tables",
                "engine",
                "engine.data",
                "engine.fit",
                "engine.gof",
                "engine.joint",
                "engine.margin",
                "engine.risk")
            .map(name -> "import org.copula4j." + name + ".*;")
            .collect(
                Collectors.joining(
                    "", "import java.util.List; import org.apache.spark.sql.*;", ""));
    Path source =
        Files.writeString(
            folder.resolve("Example.java"),
            imports + "class Example { void run(SparkSession session) {" + block.group(1) + "}}");

    assertThat(
            ToolProvider.findFirst("javac")
                .orElseThrow()
                .run(System.out, System.err, "-proc:none", source.toString()))
        .isZero();
  }
}

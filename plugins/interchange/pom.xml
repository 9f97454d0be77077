<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.copula4j</groupId>
    <artifactId>copula4j-plugins</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>copula4j-interchange</artifactId>
  <description>Reads and writes vinecopulib's model files.</description>

  <dependencies>
    <dependency>
      <groupId>org.copula4j</groupId>
      <artifactId>copula4j-engine</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
    </dependency>
  </dependencies>
</project>

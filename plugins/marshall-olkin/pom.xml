<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.copula4j</groupId>
    <artifactId>copula4j-plugins</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>copula4j-marshall-olkin</artifactId>
  <description>Plugin: Marshall-Olkin.</description>

  <dependencies>
    <dependency>
      <groupId>org.copula4j</groupId>
      <artifactId>copula4j-support</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.copula4j</groupId>
      <artifactId>copula4j-testkit</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>

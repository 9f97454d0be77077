<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.copula4j</groupId>
    <artifactId>copula4j-parent</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>copula4j-plugins</artifactId>
  <packaging>pom</packaging>
  <description>The families that come with copula4j, one JAR each.</description>

  <modules>
    <module>testkit</module>
    <module>interchange</module>
    <module>support</module>
    <module>elliptical</module>
    <module>independence</module>
    <module>comonotone</module>
    <module>countermonotone</module>
    <module>clayton</module>
    <module>gumbel</module>
    <module>frank</module>
    <module>joe</module>
    <module>amh</module>
    <module>gumbel-barnett</module>
    <module>bb1</module>
    <module>bb6</module>
    <module>bb7</module>
    <module>bb8</module>
    <module>galambos</module>
    <module>husler-reiss</module>
    <module>t-ev</module>
    <module>tawn</module>
    <module>marshall-olkin</module>
    <module>plackett</module>
    <module>fgm</module>
    <module>kernel</module>
    <module>klein</module>
    <module>gaussian</module>
    <module>t</module>
    <module>all</module>
  </modules>

  <dependencies>
    <dependency>
      <groupId>org.copula4j</groupId>
      <artifactId>copula4j-api</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>

<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.copula4j</groupId>
    <artifactId>copula4j-parent</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>copula4j-kernels</artifactId>
  <description>Elementary functions over blocks of doubles: SIMD kernels and their bit-identical scalar twins.</description>

  <properties>
    <maven.javadoc.skip>true</maven.javadoc.skip>
    <!-- With "release", a later JDK hides classes that the incubating Vector API extends. -->
    <maven.compiler.release/>
    <maven.compiler.source>17</maven.compiler.source>
    <maven.compiler.target>17</maven.compiler.target>
    <!-- JDK 17 always warns of an incubating module. See the strict-lint execution. -->
    <lint.failOnWarning>false</lint.failOnWarning>
    <test.jvm>-Xmx1g -XX:+UseSerialGC --add-modules jdk.incubator.vector</test.jvm>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-math3</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-rng-core</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <execution>
            <id>default-compile</id>
            <configuration>
              <compilerArgs combine.children="append">
                <arg>--add-modules=jdk.incubator.vector</arg>
                <arg>--add-reads=org.copula4j.kernels=jdk.incubator.vector</arg>
              </compilerArgs>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>lint</id>
      <activation>
        <property>
          <name>!quick</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <executions>
              <!-- Warnings fail in every file that compiles without the incubating module. -->
              <execution>
                <id>strict-lint</id>
                <phase>process-test-classes</phase>
                <goals>
                  <goal>testCompile</goal>
                </goals>
                <configuration>
                  <failOnWarning>true</failOnWarning>
                  <testRelease>17</testRelease>
                  <useModulePath>false</useModulePath>
                  <compileSourceRoots>${project.build.sourceDirectory}</compileSourceRoots>
                  <outputDirectory>${project.build.directory}/strict-lint</outputDirectory>
                  <testExcludes>
                    <testExclude>module-info.java</testExclude>
                    <testExclude>**/Species.java</testExclude>
                    <testExclude>**/Vector*.java</testExclude>
                  </testExcludes>
                  <compilerArgs combine.children="append">
                    <arg>-sourcepath</arg>
                    <arg>${project.build.directory}/strict-lint</arg>
                    <arg>${errorprone} -Xep:NullAway:OFF -XepOpt:NullAway:AnnotatedPackages=org.copula4j</arg>
                  </compilerArgs>
                </configuration>
              </execution>
              <execution>
                <id>default-testCompile</id>
                <configuration>
                  <failOnWarning>true</failOnWarning>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>

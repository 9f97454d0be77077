<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.copula4j</groupId>
    <artifactId>copula4j-parent</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>copula4j-spark</artifactId>
  <description>Scenarios, risk, tests and fits on Apache Spark.</description>

  <properties>
    <test.jvm>-Xmx1g -XX:+UseSerialGC -XX:TieredStopAtLevel=1 "@${project.basedir}/conf/jvm.options"
      "-Dlog4j2.configurationFile=${project.basedir}/conf/log4j2.properties"</test.jvm>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.copula4j</groupId>
      <artifactId>copula4j-engine</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.copula4j</groupId>
      <artifactId>copula4j-tables</artifactId>
      <version>${project.version}</version>
    </dependency>
    <!-- For the bundle, with all families. Users of the library need neither. -->
    <dependency>
      <groupId>org.copula4j</groupId>
      <artifactId>copula4j-cli</artifactId>
      <version>${project.version}</version>
      <optional>true</optional>
    </dependency>
    <dependency>
      <groupId>org.apache.spark</groupId>
      <artifactId>spark-sql_2.13</artifactId>
      <!-- The version in home/pom.xml. -->
      <version>4.3.0</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-javadoc-plugin</artifactId>
          <configuration>
            <legacyMode>true</legacyMode>
            <excludePackageNames>org.copula4j.spark.cli</excludePackageNames>
          </configuration>
        </plugin>
      </plugins>
    </pluginManagement>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <!-- Spark's JARs split packages, so no module declaration can require them. -->
            <manifestEntries>
              <Automatic-Module-Name>org.copula4j.spark</Automatic-Module-Name>
            </manifestEntries>
          </archive>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <environmentVariables>
            <SPARK_LOCAL_IP>127.0.0.1</SPARK_LOCAL_IP>
          </environmentVariables>
        </configuration>
      </plugin>
      <!-- The bundle for spark-submit. Spark's libraries come first there, so ours change names. -->
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <version>3.6.2</version>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>shade</goal>
            </goals>
            <configuration>
              <outputFile>${project.build.directory}/copula4j-spark-bundle.jar</outputFile>
              <createDependencyReducedPom>false</createDependencyReducedPom>
              <artifactSet>
                <excludes>
                  <exclude>com.google.errorprone:*</exclude>
                  <exclude>com.google.j2objc:*</exclude>
                  <!-- No Spark command plots. -->
                  <exclude>org.apache.xmlgraphics:*</exclude>
                  <exclude>org.jfree:*</exclude>
                </excludes>
              </artifactSet>
              <filters>
                <filter>
                  <artifact>*:*</artifact>
                  <excludes>
                    <exclude>module-info.class</exclude>
                    <exclude>META-INF/MANIFEST.MF</exclude>
                    <exclude>META-INF/maven/**</exclude>
                    <exclude>META-INF/versions/**</exclude>
                  </excludes>
                </filter>
              </filters>
              <relocations>
                <relocation>
                  <pattern>ch.randelshofer.</pattern>
                  <shadedPattern>org.copula4j.shaded.ch.randelshofer.</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>com.fasterxml.</pattern>
                  <shadedPattern>org.copula4j.shaded.com.fasterxml.</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>com.google.</pattern>
                  <shadedPattern>org.copula4j.shaded.com.google.</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>de.siegmar.</pattern>
                  <shadedPattern>org.copula4j.shaded.de.siegmar.</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>me.tongfei.</pattern>
                  <shadedPattern>org.copula4j.shaded.me.tongfei.</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>org.apache.commons.</pattern>
                  <shadedPattern>org.copula4j.shaded.org.apache.commons.</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>org.jline.</pattern>
                  <shadedPattern>org.copula4j.shaded.org.jline.</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>picocli.</pattern>
                  <shadedPattern>org.copula4j.shaded.picocli.</shadedPattern>
                </relocation>
              </relocations>
              <transformers>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ServicesResourceTransformer"/>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ManifestResourceTransformer">
                  <mainClass>org.copula4j.spark.cli.SparkMain</mainClass>
                  <manifestEntries>
                    <Implementation-Version>${project.version}</Implementation-Version>
                  </manifestEntries>
                </transformer>
                <transformer implementation="org.apache.maven.plugins.shade.resource.AppendingTransformer">
                  <resource>META-INF/LICENSE</resource>
                </transformer>
                <transformer implementation="org.apache.maven.plugins.shade.resource.AppendingTransformer">
                  <resource>META-INF/LICENSE.txt</resource>
                </transformer>
                <transformer implementation="org.apache.maven.plugins.shade.resource.AppendingTransformer">
                  <resource>META-INF/NOTICE</resource>
                </transformer>
                <transformer implementation="org.apache.maven.plugins.shade.resource.AppendingTransformer">
                  <resource>META-INF/NOTICE.txt</resource>
                </transformer>
              </transformers>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>integration-test</goal>
              <goal>verify</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>

<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.rebill</groupId>
    <artifactId>rebill-parent</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>rebill-tariff-archive</artifactId>
  <description>The tariffs, and the code that loads, checks and compares them</description>

  <dependencies>
    <dependency>
      <groupId>org.rebill</groupId>
      <artifactId>rebill-engine</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.dataformat</groupId>
      <artifactId>jackson-dataformat-yaml</artifactId>
      <!-- Only the streaming parser is used, because it keeps the text and line of every scalar. -->
      <exclusions>
        <exclusion>
          <groupId>com.fasterxml.jackson.core</groupId>
          <artifactId>jackson-databind</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-csv</artifactId>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>tariffs</directory>
        <targetPath>org/rebill/data/tariffs</targetPath>
      </resource>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.1.0</version>
        <executions>
          <execution>
            <id>list-packed-files</id>
            <phase>prepare-package</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <pathconvert property="packed" dirsep="/" pathsep="${line.separator}">
                  <fileset dir="${project.basedir}/tariffs"/>
                  <map from="${project.basedir}${file.separator}tariffs${file.separator}" to=""/>
                </pathconvert>
                <echo file="${project.build.outputDirectory}/org/rebill/data/tariffs.txt" encoding="UTF-8" message="${packed}"/>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>

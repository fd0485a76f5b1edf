<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.rebill</groupId>
    <artifactId>rebill-parent</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>rebill-golden-bills</artifactId>
  <description>Golden cases and their runner</description>

  <dependencies>
    <dependency>
      <groupId>org.rebill</groupId>
      <artifactId>rebill-tariff-archive</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>cases</directory>
        <targetPath>org/rebill/data/cases</targetPath>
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
                  <fileset dir="${project.basedir}/cases"/>
                  <map from="${project.basedir}${file.separator}cases${file.separator}" to=""/>
                </pathconvert>
                <echo file="${project.build.outputDirectory}/org/rebill/data/cases.txt" encoding="UTF-8" message="${packed}"/>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>

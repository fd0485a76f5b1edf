<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.rebill</groupId>
    <artifactId>rebill-parent</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>rebill-engine</artifactId>
  <description>Tariff model, measuring, pricing, replay and audit</description>

  <profiles>
    <profile>
      <!-- Mutation testing of the packages that price and carry history. It is run by hand: see docs/architecture.md. -->
      <id>mutation</id>
      <build>
        <plugins>
          <plugin>
            <groupId>org.pitest</groupId>
            <artifactId>pitest-maven</artifactId>
            <version>1.30.2</version>
            <dependencies>
              <dependency>
                <groupId>org.pitest</groupId>
                <artifactId>pitest-junit5-plugin</artifactId>
                <version>1.2.3</version>
              </dependency>
            </dependencies>
            <configuration>
              <targetClasses>
                <param>org.rebill.engine.internal.bill.*</param>
                <param>org.rebill.engine.internal.price.*</param>
                <param>org.rebill.engine.internal.history.*</param>
                <param>org.rebill.engine.internal.split.*</param>
              </targetClasses>
              <targetTests>
                <param>org.rebill.engine.*</param>
              </targetTests>
              <!-- The laws take too long to run for each mutant, so the score is that of the worked examples alone. -->
              <excludedTestClasses>
                <param>org.rebill.engine.internal.laws.*</param>
              </excludedTestClasses>
              <threads>2</threads>
              <outputFormats>
                <param>HTML</param>
                <param>CSV</param>
              </outputFormats>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>

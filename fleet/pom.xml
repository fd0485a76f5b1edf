<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.rebill</groupId>
    <artifactId>rebill-parent</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>rebill-fleet</artifactId>
  <description>Bills many accounts from files or from reads in bulk</description>

  <dependencies>
    <dependency>
      <groupId>org.rebill</groupId>
      <artifactId>rebill-tariff-archive</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.rebill</groupId>
      <artifactId>rebill-meter-data</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>

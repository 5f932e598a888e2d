<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.trophic</groupId>
    <artifactId>trophic</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>trophic-invariance</artifactId>
  <name>Invariance harness</name>
  <description>Writes a model in other ways and compares the answers, for tests and a benchmark.</description>

  <dependencies>
    <dependency><groupId>org.trophic</groupId><artifactId>trophic-equilibria</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.trophic</groupId><artifactId>trophic-api</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.trophic</groupId><artifactId>trophic-language</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.trophic</groupId><artifactId>trophic-numerics</artifactId><version>${project.version}</version></dependency>
  </dependencies>
</project>

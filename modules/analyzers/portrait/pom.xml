<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.trophic</groupId>
    <artifactId>trophic-analyzers</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>trophic-analyzer-portrait</artifactId>
  <packaging>nbm</packaging>
  <name>Phase portrait</name>

  <dependencies>
    <dependency><groupId>org.trophic</groupId><artifactId>trophic-observations</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.trophic</groupId><artifactId>trophic-text</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.trophic</groupId><artifactId>trophic-equilibria</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.trophic</groupId><artifactId>trophic-dynamics</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.trophic</groupId><artifactId>trophic-numerics</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.trophic</groupId><artifactId>trophic-language</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.trophic</groupId><artifactId>trophic-model-henon</artifactId><version>${project.version}</version><scope>test</scope></dependency>
    <dependency><groupId>org.trophic</groupId><artifactId>trophic-model-lg-predator-harvest</artifactId><version>${project.version}</version><scope>test</scope></dependency>
    <dependency><groupId>org.trophic</groupId><artifactId>trophic-model-logistic</artifactId><version>${project.version}</version><scope>test</scope></dependency>
    <dependency><groupId>org.trophic</groupId><artifactId>trophic-model-lorenz</artifactId><version>${project.version}</version><scope>test</scope></dependency>
  </dependencies>
</project>

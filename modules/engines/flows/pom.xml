<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.trophic</groupId>
    <artifactId>trophic-engines</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>trophic-engine-flows</artifactId>
  <packaging>nbm</packaging>
  <name>Ordinary differential equations</name>

  <dependencies>
    <dependency><groupId>org.trophic</groupId><artifactId>trophic-text</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.trophic</groupId><artifactId>trophic-dynamics</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.trophic</groupId><artifactId>trophic-equilibria</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.trophic</groupId><artifactId>trophic-kernel</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.trophic</groupId><artifactId>trophic-language</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.trophic</groupId><artifactId>trophic-numerics</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.trophic</groupId><artifactId>trophic-solver-dop853</artifactId><version>${project.version}</version><scope>test</scope></dependency>
    <dependency><groupId>org.trophic</groupId><artifactId>trophic-solver-dopri5</artifactId><version>${project.version}</version><scope>test</scope></dependency>
    <dependency><groupId>org.trophic</groupId><artifactId>trophic-solver-euler</artifactId><version>${project.version}</version><scope>test</scope></dependency>
    <dependency><groupId>org.trophic</groupId><artifactId>trophic-solver-rk4</artifactId><version>${project.version}</version><scope>test</scope></dependency>
    <dependency><groupId>org.trophic</groupId><artifactId>trophic-solver-rosenbrock</artifactId><version>${project.version}</version><scope>test</scope></dependency>
  </dependencies>
</project>

<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.trophic</groupId>
    <artifactId>trophic-core</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>trophic-simulation</artifactId>
  <packaging>nbm</packaging>
  <name>Values of orbits at given times, and their derivatives</name>

  <dependencies>
    <dependency><groupId>org.trophic</groupId><artifactId>trophic-dynamics</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.trophic</groupId><artifactId>trophic-equilibria</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.trophic</groupId><artifactId>trophic-kernel</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.trophic</groupId><artifactId>trophic-language</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.trophic</groupId><artifactId>trophic-numerics</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.trophic</groupId><artifactId>trophic-observations</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.trophic</groupId><artifactId>trophic-quantities</artifactId><version>${project.version}</version></dependency>
  </dependencies>
</project>

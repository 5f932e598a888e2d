<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.trophic</groupId>
    <artifactId>trophic-engines</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>trophic-engine-space</artifactId>
  <packaging>nbm</packaging>
  <name>Reaction and diffusion</name>

  <dependencies>
    <dependency><groupId>org.trophic</groupId><artifactId>trophic-kernel</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.trophic</groupId><artifactId>trophic-numerics</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.trophic</groupId><artifactId>trophic-space</artifactId><version>${project.version}</version></dependency>
  </dependencies>
</project>

<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.trophic</groupId>
    <artifactId>trophic-modules</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>trophic-transforms</artifactId>
  <packaging>pom</packaging>
  <name>Transforms</name>

  <modules>
    <module>code</module>
    <module>control</module>
    <module>delays</module>
    <module>diffusion</module>
    <module>discretisation</module>
    <module>fractional</module>
    <module>individuals</module>
    <module>inputs</module>
    <module>noise</module>
    <module>notation</module>
    <module>scaling</module>
  </modules>

  <dependencies>
    <dependency><groupId>org.trophic</groupId><artifactId>trophic-api</artifactId><version>${project.version}</version></dependency>
  </dependencies>
</project>

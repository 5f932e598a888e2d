<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.trophic</groupId>
    <artifactId>trophic-modules</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>trophic-engines</artifactId>
  <packaging>pom</packaging>
  <name>Engines</name>

  <modules>
    <module>cycles</module>
    <module>flows</module>
    <module>fractional</module>
    <module>individuals</module>
    <module>maps</module>
    <module>space</module>
    <module>stochastic</module>
  </modules>

  <properties>
    <module.exports>org.trophic.*</module.exports>
  </properties>

  <dependencies>
    <dependency><groupId>org.trophic</groupId><artifactId>trophic-api</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.trophic</groupId><artifactId>trophic-language</artifactId><version>${project.version}</version><scope>test</scope></dependency>
    <dependency><groupId>org.trophic</groupId><artifactId>trophic-jobs</artifactId><version>${project.version}</version><scope>test</scope></dependency>
    <dependency><groupId>org.trophic</groupId><artifactId>trophic-plugins</artifactId><version>${project.version}</version><scope>test</scope></dependency>
  </dependencies>
</project>

<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.trophic</groupId>
    <artifactId>trophic-modules</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>trophic-formats</artifactId>
  <packaging>pom</packaging>
  <name>Formats</name>

  <modules>
    <module>export</module>
    <module>graphics</module>
    <module>latex</module>
    <module>report</module>
    <module>xpp</module>
  </modules>

  <properties>
    <module.exports>org.trophic.*</module.exports>
  </properties>

  <dependencies>
    <dependency><groupId>org.trophic</groupId><artifactId>trophic-api</artifactId><version>${project.version}</version></dependency>
  </dependencies>
</project>

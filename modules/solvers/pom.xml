<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.trophic</groupId>
    <artifactId>trophic-modules</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>trophic-solvers</artifactId>
  <packaging>pom</packaging>
  <name>Solvers</name>

  <modules>
    <module>dop853</module>
    <module>dopri5</module>
    <module>euler-maruyama</module>
    <module>euler</module>
    <module>milstein</module>
    <module>platen</module>
    <module>rk4</module>
    <module>rosenbrock</module>
  </modules>

  <dependencies>
    <dependency><groupId>org.trophic</groupId><artifactId>trophic-api</artifactId><version>${project.version}</version></dependency>
  </dependencies>
</project>

<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.trophic</groupId>
    <artifactId>trophic-modules</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>trophic-core</artifactId>
  <packaging>pom</packaging>
  <name>Core</name>

  <modules>
    <module>algebra</module>
    <module>api</module>
    <module>continuation</module>
    <module>data</module>
    <module>equilibria</module>
    <module>export</module>
    <module>figures</module>
    <module>files</module>
    <module>jobs</module>
    <module>kernel</module>
    <module>language</module>
    <module>numerics</module>
    <module>observations</module>
    <module>orbits</module>
    <module>plugins</module>
    <module>project</module>
    <module>quantities</module>
    <module>settings</module>
    <module>simulation</module>
    <module>space</module>
    <module>text</module>
  </modules>

  <properties>
    <module.exports>org.trophic.*</module.exports>
  </properties>

  <dependencies>
    <dependency><groupId>org.trophic</groupId><artifactId>trophic-api</artifactId><version>${project.version}</version></dependency>
  </dependencies>
</project>

<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.trophic</groupId>
    <artifactId>trophic-modules</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>trophic-libraries</artifactId>
  <packaging>pom</packaging>
  <name>Libraries</name>

  <modules>
    <module>commons-math</module>
    <module>ejml</module>
    <module>fonts</module>
    <module>jfreechart</module>
    <module>jlatexmath</module>
    <module>rings</module>
    <module>snakeyaml</module>
  </modules>
</project>

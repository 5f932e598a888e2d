<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.trophic</groupId>
    <artifactId>trophic</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>trophic-engine</artifactId>
  <packaging>pom</packaging>
  <name>Trophic engine</name>
  <description>The one dependency of a Java program that runs analyses: the application, less the platform.</description>

  <dependencies>
    <dependency>
      <groupId>org.trophic</groupId>
      <artifactId>trophic-application</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
      <!-- Lookup, which is all of the platform that an analysis needs, comes from the parent. -->
      <exclusions>
        <exclusion><groupId>org.netbeans.api</groupId><artifactId>*</artifactId></exclusion>
        <exclusion><groupId>org.netbeans.modules</groupId><artifactId>*</artifactId></exclusion>
      </exclusions>
    </dependency>
  </dependencies>
</project>

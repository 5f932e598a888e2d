<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.trophic</groupId>
    <artifactId>trophic-transforms</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>trophic-transform-inputs</artifactId>
  <packaging>nbm</packaging>
  <name>Constant inputs</name>

  <dependencies>
    <dependency><groupId>org.trophic</groupId><artifactId>trophic-language</artifactId><version>${project.version}</version></dependency>
  </dependencies>
</project>

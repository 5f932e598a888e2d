<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.trophic</groupId>
    <artifactId>trophic-core</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>trophic-plugins</artifactId>
  <packaging>nbm</packaging>
  <name>Catalogue and plug-ins</name>

  <dependencies>
    <dependency><groupId>org.trophic</groupId><artifactId>trophic-settings</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.trophic</groupId><artifactId>trophic-text</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.trophic</groupId><artifactId>trophic-language</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.trophic</groupId><artifactId>trophic-jobs</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.trophic</groupId><artifactId>trophic-files</artifactId><version>${project.version}</version></dependency>
    <dependency>
      <groupId>org.apache.felix</groupId>
      <artifactId>org.apache.felix.framework</artifactId>
      <version>7.0.5</version>
      <exclusions>
        <exclusion><groupId>org.codehaus.mojo</groupId><artifactId>animal-sniffer-annotations</artifactId></exclusion>
      </exclusions>
    </dependency>
    <dependency><groupId>org.trophic</groupId><artifactId>trophic-model-ricker</artifactId><version>${project.version}</version><scope>test</scope></dependency>
  </dependencies>
</project>

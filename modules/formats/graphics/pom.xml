<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.trophic</groupId>
    <artifactId>trophic-formats</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>trophic-format-graphics</artifactId>
  <packaging>nbm</packaging>
  <name>PNG, TIFF, SVG, PDF and EPS</name>

  <dependencies>
    <dependency><groupId>org.trophic</groupId><artifactId>trophic-space</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>de.rototor.pdfbox</groupId><artifactId>graphics2d</artifactId><version>3.0.5</version></dependency>
    <dependency><groupId>org.apache.xmlgraphics</groupId><artifactId>batik-svggen</artifactId><version>1.20</version></dependency>
    <dependency><groupId>org.apache.xmlgraphics</groupId><artifactId>xmlgraphics-commons</artifactId><version>2.12</version><exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions></dependency>
    <dependency><groupId>org.trophic</groupId><artifactId>trophic-figures</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.trophic</groupId><artifactId>trophic-lib-fonts</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.trophic</groupId><artifactId>trophic-export</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.trophic</groupId><artifactId>trophic-view-sheet</artifactId><version>${project.version}</version><scope>test</scope></dependency>
    <dependency><groupId>org.trophic</groupId><artifactId>trophic-view-plane</artifactId><version>${project.version}</version><scope>test</scope></dependency>
    <dependency><groupId>org.trophic</groupId><artifactId>trophic-view-space</artifactId><version>${project.version}</version><scope>test</scope></dependency>
    <dependency><groupId>org.trophic</groupId><artifactId>trophic-format-export</artifactId><version>${project.version}</version><scope>test</scope></dependency>
  </dependencies>
</project>

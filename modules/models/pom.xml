<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.trophic</groupId>
    <artifactId>trophic-modules</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>trophic-models</artifactId>
  <packaging>pom</packaging>
  <name>Models</name>

  <modules>
    <module>beverton-holt</module>
    <module>delayed-logistic</module>
    <module>field-study</module>
    <module>fisher-front</module>
    <module>fractional-predator-prey</module>
    <module>gordon-schaefer</module>
    <module>hastings-powell</module>
    <module>henon</module>
    <module>holling-iv</module>
    <module>leslie-gower</module>
    <module>lg-predator-harvest</module>
    <module>lg-prey-harvest</module>
    <module>logistic</module>
    <module>logistic-birth-death</module>
    <module>lorenz</module>
    <module>predator-gestation</module>
    <module>mackey-glass</module>
    <module>nicholson-blowflies</module>
    <module>hutchinson</module>
    <module>invasion-wake</module>
    <module>lotka-volterra</module>
    <module>nicholson-bailey</module>
    <module>ricker</module>
    <module>rosenzweig-macarthur</module>
    <module>stage-structured</module>
    <module>stochastic-predator-prey</module>
    <module>turing-predator-prey</module>
    <module>two-patch-reserve</module>
  </modules>

  <dependencies>
    <dependency><groupId>org.trophic</groupId><artifactId>trophic-api</artifactId><version>${project.version}</version></dependency>
  </dependencies>
</project>

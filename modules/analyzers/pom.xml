<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.trophic</groupId>
    <artifactId>trophic-modules</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>trophic-analyzers</artifactId>
  <packaging>pom</packaging>
  <name>Analyzers</name>

  <modules>
    <module>bounds</module>
    <module>fit</module>
    <module>influence</module>
    <module>proofs</module>
    <module>continuation</module>
    <module>basins</module>
    <module>chart</module>
    <module>control</module>
    <module>equilibria</module>
    <module>formulas</module>
    <module>harvest</module>
    <module>lyapunov</module>
    <module>noise</module>
    <module>orbit</module>
    <module>policy</module>
    <module>portrait</module>
    <module>sensitivity</module>
    <module>survey</module>
    <module>trajectory</module>
  </modules>

  <dependencies>
    <dependency><groupId>org.trophic</groupId><artifactId>trophic-api</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.trophic</groupId><artifactId>trophic-jobs</artifactId><version>${project.version}</version><scope>test</scope></dependency>
    <dependency><groupId>org.trophic</groupId><artifactId>trophic-plugins</artifactId><version>${project.version}</version><scope>test</scope></dependency>
    <dependency><groupId>org.trophic</groupId><artifactId>trophic-language</artifactId><version>${project.version}</version><scope>test</scope></dependency>
    <dependency><groupId>org.trophic</groupId><artifactId>trophic-engine-flows</artifactId><version>${project.version}</version><scope>test</scope></dependency>
    <dependency><groupId>org.trophic</groupId><artifactId>trophic-engine-maps</artifactId><version>${project.version}</version><scope>test</scope></dependency>
    <dependency><groupId>org.trophic</groupId><artifactId>trophic-engine-stochastic</artifactId><version>${project.version}</version><scope>test</scope></dependency>
    <dependency><groupId>org.trophic</groupId><artifactId>trophic-solver-dopri5</artifactId><version>${project.version}</version><scope>test</scope></dependency>
    <dependency><groupId>org.trophic</groupId><artifactId>trophic-solver-rosenbrock</artifactId><version>${project.version}</version><scope>test</scope></dependency>
    <dependency><groupId>org.trophic</groupId><artifactId>trophic-solver-platen</artifactId><version>${project.version}</version><scope>test</scope></dependency>
  </dependencies>
</project>

<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.trophic</groupId>
    <artifactId>trophic</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>trophic-modules</artifactId>
  <packaging>pom</packaging>
  <name>Modules</name>

  <modules>
    <module>analyzers</module>
    <module>core</module>
    <module>engines</module>
    <module>formats</module>
    <module>hosts</module>
    <module>libraries</module>
    <module>models</module>
    <module>solvers</module>
    <module>transforms</module>
    <module>views</module>
    <module>workbench</module>
  </modules>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-jar-plugin</artifactId>
          <configuration>
            <archive>
              <manifestFile>${project.build.outputDirectory}/META-INF/MANIFEST.MF</manifestFile>
            </archive>
          </configuration>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>
</project>

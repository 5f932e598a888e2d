<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>example</groupId>
  <artifactId>example.recovery</artifactId>
  <version>1.0.0</version>
  <packaging>bundle</packaging>
  <name>Recovery after a shock</name>

  <properties>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <maven.compiler.release>25</maven.compiler.release>
    <maven.compiler.proc>full</maven.compiler.proc>
    <!-- The API to compile against, and so the oldest Trophic that will load the plug-in. -->
    <trophic.api>${project.basedir}/../../.build/product/trophic/modules/org-trophic-api.jar</trophic.api>
    <trophic.version>0.1.0</trophic.version>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.trophic</groupId>
      <artifactId>trophic-api</artifactId>
      <version>${trophic.version}</version>
      <scope>system</scope>
      <systemPath>${trophic.api}</systemPath>
    </dependency>
    <!-- For @ServiceProvider, which is needed only while compiling. -->
    <dependency>
      <groupId>org.netbeans.api</groupId>
      <artifactId>org-openide-util-lookup</artifactId>
      <version>RELEASE280</version>
      <scope>provided</scope>
    </dependency>
    <!-- Any library that you add here is carried inside the bundle, for its own use. -->
  </dependencies>

  <build>
    <finalName>${project.artifactId}</finalName>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.16.0</version>
      </plugin>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <version>3.3.1</version>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.6.1</version>
      </plugin>
      <plugin>
        <groupId>org.apache.felix</groupId>
        <artifactId>maven-bundle-plugin</artifactId>
        <version>6.0.0</version>
        <extensions>true</extensions>
        <configuration>
          <instructions>
            <Bundle-SymbolicName>${project.artifactId}</Bundle-SymbolicName>
            <Export-Package>!*</Export-Package>
            <Import-Package>org.trophic.api.*;version="${trophic.version}",*;resolution:=optional</Import-Package>
            <Embed-Dependency>*;scope=compile|runtime</Embed-Dependency>
            <Embed-Transitive>true</Embed-Transitive>
            <Include-Resource>{maven-resources},META-INF/services=-target/classes/META-INF/services</Include-Resource>
          </instructions>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>

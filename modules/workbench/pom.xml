<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.trophic</groupId>
    <artifactId>trophic-modules</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>trophic-workbench</artifactId>
  <packaging>pom</packaging>
  <name>Workbench</name>

  <modules>
    <module>figures</module>
    <module>help</module>
    <module>jobs</module>
    <module>parameters</module>
    <module>plots</module>
    <module>plugins</module>
    <module>editor</module>
    <module>pattern</module>
    <module>projects</module>
    <module>shell</module>
    <module>start</module>
  </modules>

  <properties>
    <module.exports>org.trophic.*</module.exports>
  </properties>

  <dependencies>
    <dependency><groupId>org.trophic</groupId><artifactId>trophic-api</artifactId><version>${project.version}</version></dependency>
  </dependencies>

  <profiles>
    <profile>
      <id>strict</id>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <configuration>
              <!-- An annotation whose processor is not named here silently registers nothing. -->
              <annotationProcessorPaths combine.children="append">
                <path><groupId>org.netbeans.api</groupId><artifactId>org-netbeans-modules-editor-lib2</artifactId><version>${netbeans.version}</version></path>
                <path><groupId>org.netbeans.api</groupId><artifactId>org-netbeans-modules-editor-mimelookup</artifactId><version>${netbeans.version}</version></path>
                <path><groupId>org.netbeans.api</groupId><artifactId>org-netbeans-modules-options-api</artifactId><version>${netbeans.version}</version></path>
                <path><groupId>org.netbeans.api</groupId><artifactId>org-netbeans-modules-projectapi</artifactId><version>${netbeans.version}</version></path>
                <path><groupId>org.netbeans.api</groupId><artifactId>org-netbeans-modules-projectuiapi</artifactId><version>${netbeans.version}</version></path>
                <path><groupId>org.netbeans.api</groupId><artifactId>org-netbeans-modules-settings</artifactId><version>${netbeans.version}</version></path>
                <path><groupId>org.netbeans.api</groupId><artifactId>org-openide-awt</artifactId><version>${netbeans.version}</version></path>
                <path><groupId>org.netbeans.api</groupId><artifactId>org-openide-filesystems</artifactId><version>${netbeans.version}</version></path>
                <path><groupId>org.netbeans.api</groupId><artifactId>org-openide-filesystems-nb</artifactId><version>${netbeans.version}</version></path>
                <path><groupId>org.netbeans.api</groupId><artifactId>org-openide-loaders</artifactId><version>${netbeans.version}</version></path>
                <path><groupId>org.netbeans.api</groupId><artifactId>org-openide-modules</artifactId><version>${netbeans.version}</version></path>
                <path><groupId>org.netbeans.api</groupId><artifactId>org-openide-util</artifactId><version>${netbeans.version}</version></path>
                <path><groupId>org.netbeans.api</groupId><artifactId>org-openide-util-ui</artifactId><version>${netbeans.version}</version></path>
                <path><groupId>org.netbeans.api</groupId><artifactId>org-openide-windows</artifactId><version>${netbeans.version}</version></path>
              </annotationProcessorPaths>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>

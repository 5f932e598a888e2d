<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.trophic</groupId>
    <artifactId>trophic</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>trophic-application</artifactId>
  <packaging>nbm-application</packaging>
  <name>Trophic application</name>

  <dependencies>
    <!-- Every module of ours, one a line, sorted. -->
    <dependency><groupId>org.trophic</groupId><artifactId>trophic-api</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.trophic</groupId><artifactId>trophic-branding</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.trophic</groupId><artifactId>trophic-launcher</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.trophic</groupId><artifactId>trophic-lib-commons-math</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.trophic</groupId><artifactId>trophic-lib-ejml</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.trophic</groupId><artifactId>trophic-lib-jfreechart</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.trophic</groupId><artifactId>trophic-lib-jlatexmath</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.trophic</groupId><artifactId>trophic-lib-snakeyaml</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.trophic</groupId><artifactId>trophic-numerics</artifactId><version>${project.version}</version></dependency>

    <!-- The platform, picked by hand: that leaves out the update centre and proxy detection. -->
    <dependency><groupId>org.netbeans.api</groupId><artifactId>org-netbeans-core-multitabs</artifactId><version>${netbeans.version}</version></dependency>
    <dependency><groupId>org.netbeans.api</groupId><artifactId>org-netbeans-modules-editor-completion</artifactId><version>${netbeans.version}</version></dependency>
    <dependency><groupId>org.netbeans.api</groupId><artifactId>org-netbeans-modules-editor-lib2</artifactId><version>${netbeans.version}</version></dependency>
    <dependency><groupId>org.netbeans.api</groupId><artifactId>org-netbeans-modules-editor-lib</artifactId><version>${netbeans.version}</version></dependency>
    <dependency><groupId>org.netbeans.api</groupId><artifactId>org-netbeans-modules-editor</artifactId><version>${netbeans.version}</version></dependency>
    <dependency><groupId>org.netbeans.api</groupId><artifactId>org-netbeans-modules-lexer</artifactId><version>${netbeans.version}</version></dependency>
    <dependency><groupId>org.netbeans.api</groupId><artifactId>org-netbeans-modules-projectapi</artifactId><version>${netbeans.version}</version></dependency>
    <dependency><groupId>org.netbeans.api</groupId><artifactId>org-netbeans-modules-projectuiapi-base</artifactId><version>${netbeans.version}</version></dependency>
    <dependency><groupId>org.netbeans.api</groupId><artifactId>org-netbeans-modules-projectuiapi</artifactId><version>${netbeans.version}</version></dependency>
    <dependency><groupId>org.netbeans.api</groupId><artifactId>org-netbeans-spi-editor-hints</artifactId><version>${netbeans.version}</version></dependency>
    <dependency><groupId>org.netbeans.modules</groupId><artifactId>org-netbeans-bootstrap</artifactId><version>${netbeans.version}</version></dependency>
    <dependency><groupId>org.netbeans.modules</groupId><artifactId>org-netbeans-core-startup</artifactId><version>${netbeans.version}</version></dependency>
    <dependency><groupId>org.netbeans.modules</groupId><artifactId>org-netbeans-core-ui</artifactId><version>${netbeans.version}</version></dependency>
    <dependency><groupId>org.netbeans.modules</groupId><artifactId>org-netbeans-core-windows</artifactId><version>${netbeans.version}</version></dependency>
    <dependency><groupId>org.netbeans.modules</groupId><artifactId>org-netbeans-core</artifactId><version>${netbeans.version}</version></dependency>
    <dependency><groupId>org.netbeans.modules</groupId><artifactId>org-netbeans-modules-editor-actions</artifactId><version>${netbeans.version}</version></dependency>
    <dependency><groupId>org.netbeans.modules</groupId><artifactId>org-netbeans-modules-editor-errorstripe</artifactId><version>${netbeans.version}</version></dependency>
    <dependency><groupId>org.netbeans.modules</groupId><artifactId>org-netbeans-modules-editor-mimelookup-impl</artifactId><version>${netbeans.version}</version></dependency>
    <dependency><groupId>org.netbeans.modules</groupId><artifactId>org-netbeans-modules-editor-plain</artifactId><version>${netbeans.version}</version></dependency>
    <dependency><groupId>org.netbeans.modules</groupId><artifactId>org-netbeans-modules-editor-search</artifactId><version>${netbeans.version}</version></dependency>
    <dependency><groupId>org.netbeans.modules</groupId><artifactId>org-netbeans-modules-masterfs-nio2</artifactId><version>${netbeans.version}</version></dependency>
    <dependency><groupId>org.netbeans.modules</groupId><artifactId>org-netbeans-modules-masterfs</artifactId><version>${netbeans.version}</version></dependency>
    <dependency><groupId>org.netbeans.modules</groupId><artifactId>org-netbeans-modules-options-keymap</artifactId><version>${netbeans.version}</version></dependency>
    <dependency><groupId>org.netbeans.modules</groupId><artifactId>org-netbeans-modules-progress-ui</artifactId><version>${netbeans.version}</version></dependency>
    <dependency><groupId>org.netbeans.modules</groupId><artifactId>org-netbeans-modules-projectapi-nb</artifactId><version>${netbeans.version}</version></dependency>
    <dependency><groupId>org.netbeans.modules</groupId><artifactId>org-netbeans-modules-projectui</artifactId><version>${netbeans.version}</version></dependency>
    <dependency><groupId>org.netbeans.modules</groupId><artifactId>org-netbeans-swing-laf-flatlaf</artifactId><version>${netbeans.version}</version></dependency>
    <dependency><groupId>org.netbeans.modules</groupId><artifactId>org-openide-util-ui-svg</artifactId><version>${netbeans.version}</version></dependency>

    <dependency><groupId>com.tngtech.archunit</groupId><artifactId>archunit</artifactId><version>1.5.1</version><scope>test</scope></dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.apache.netbeans.utilities</groupId>
        <artifactId>nbm-maven-plugin</artifactId>
        <configuration>
          <etcConfFile>src/main/etc/trophic.conf</etcConfFile>
        </configuration>
        <executions>
          <execution>
            <id>default-standalone-zip</id>
            <phase>none</phase>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <executions>
          <execution>
            <id>command-line-launcher</id>
            <phase>package</phase>
            <goals>
              <goal>copy-resources</goal>
            </goals>
            <configuration>
              <outputDirectory>${project.build.directory}/trophic/bin</outputDirectory>
              <resources>
                <resource>
                  <directory>src/main/bin</directory>
                </resource>
              </resources>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>

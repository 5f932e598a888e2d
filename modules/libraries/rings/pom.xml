<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.trophic</groupId>
    <artifactId>trophic-libraries</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>trophic-lib-rings</artifactId>
  <packaging>nbm</packaging>
  <name>Rings</name>
  <description>Rings, with our own classes in place of those that it copied from the JDK.</description>

  <properties>
    <module.exports>cc.redberry.rings.*</module.exports>
  </properties>

  <!-- Rings itself is no dependency, so that its jar reaches no product and no user's program. -->
  <dependencies>
    <dependency><groupId>org.trophic</groupId><artifactId>trophic-lib-commons-math</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>cc.redberry</groupId><artifactId>libdivide4j</artifactId><version>1.2</version></dependency>
    <dependency><groupId>cc.redberry</groupId><artifactId>combinatorics</artifactId><version>2.1</version></dependency>
    <dependency><groupId>net.sf.trove4j</groupId><artifactId>trove4j</artifactId><version>3.0.3</version></dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.8.1</version>
        <executions>
          <execution>
            <id>rings</id>
            <!-- After the compiler, which may empty the folder of classes. -->
            <phase>process-classes</phase>
            <goals>
              <goal>unpack</goal>
            </goals>
            <configuration>
              <outputDirectory>${project.build.outputDirectory}</outputDirectory>
              <overWriteReleases>true</overWriteReleases>
              <!-- A new version needs a new reading of its sources: see THIRD-PARTY.md. -->
              <artifactItems>
                <artifactItem>
                  <groupId>cc.redberry</groupId><artifactId>rings</artifactId><version>2.5.8</version>
                  <includes>cc/**</includes>
                  <excludes>**/bigint/**,**/util/ArraysUtil*,**/util/IntTimSort*,**/util/IntComparator*</excludes>
                </artifactItem>
                <artifactItem>
                  <groupId>cc.redberry</groupId><artifactId>rings</artifactId><version>2.5.8</version>
                  <includes>**/bigint/BigIntegerUtil.class</includes>
                </artifactItem>
              </artifactItems>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>

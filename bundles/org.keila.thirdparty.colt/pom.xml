<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.keila</groupId>
    <artifactId>org.keila.parent</artifactId>
    <version>0.2.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.keila.thirdparty.colt</artifactId>
  <packaging>eclipse-plugin</packaging>
  <!-- hep.aida is left out, with the classes that use it: its licence bars military use. -->
  <build>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <phase>initialize</phase>
            <goals><goal>unpack</goal></goals>
            <configuration>
              <outputDirectory>${project.build.outputDirectory}</outputDirectory>
              <includes>cern/**</includes>
              <excludes>cern/colt/matrix/bench/**,cern/colt/matrix/doublealgo/Statistic*,cern/jet/stat/quantile/**</excludes>
              <artifactItems>
                <artifactItem><groupId>colt</groupId><artifactId>colt</artifactId><version>1.2.0</version></artifactItem>
              </artifactItems>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>

<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.keila</groupId>
    <artifactId>org.keila.parent</artifactId>
    <version>0.2.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.keila.model.edit</artifactId>
  <packaging>eclipse-plugin</packaging>
  <!-- org.keila.model writes this bundle's src-gen before this bundle's clean runs, so clean must leave it. -->
  <build>
    <plugins>
      <plugin>
        <artifactId>maven-clean-plugin</artifactId>
        <configuration><filesets combine.self="override"/></configuration>
      </plugin>
    </plugins>
  </build>
</project>

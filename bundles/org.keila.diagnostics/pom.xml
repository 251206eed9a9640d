<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.keila</groupId>
    <artifactId>org.keila.engines</artifactId>
    <version>0.2.0-SNAPSHOT</version>
    <relativePath>../../releng/org.keila.engines</relativePath>
  </parent>
  <artifactId>org.keila.diagnostics</artifactId>
  <packaging>eclipse-plugin</packaging>
</project>

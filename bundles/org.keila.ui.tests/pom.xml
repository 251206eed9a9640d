<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.keila</groupId>
    <artifactId>org.keila.parent</artifactId>
    <version>0.2.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.keila.ui.tests</artifactId>
  <packaging>eclipse-test-plugin</packaging>
  <properties>
    <!-- Such as -Dkeila.everyLook, or -Dkeila.shots=FOLDER for pictures of the screen. -->
    <keila.uiOptions></keila.uiOptions>
  </properties>
  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-surefire-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <argLine>-XX:TieredStopAtLevel=1 -Djava.awt.headless=true ${keila.uiOptions}</argLine>
          <useUIHarness>true</useUIHarness>
          <useUIThread>true</useUIThread>
          <product>org.keila.ui.product</product>
          <application>org.keila.ui.application</application>
          <forkedProcessTimeoutInSeconds>900</forkedProcessTimeoutInSeconds>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>target-platform-configuration</artifactId>
        <configuration>
          <dependency-resolution>
            <extraRequirements>
              <requirement><type>eclipse-feature</type><id>org.keila.workbench</id><versionRange>0.0.0</versionRange></requirement>
            </extraRequirements>
          </dependency-resolution>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>

<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.radioshed</groupId>
    <artifactId>radioshed</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>radioshed-test-data</artifactId>
  <name>Radioshed test data</name>
  <description>The code that generates the small scenes beside it</description>

  <build>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <version>3.5.0</version>
        <configuration>
          <executable>${java.home}/bin/java</executable>
          <!-- GeoTools is provided, so it is missing from the default runtime class path. -->
          <classpathScope>compile</classpathScope>
          <arguments>
            <argument>-Djava.awt.headless=true</argument>
            <argument>-classpath</argument>
            <classpath/>
            <argument>org.radioshed.internal.testdata.GenerateTown</argument>
            <argument>${project.basedir}/town</argument>
          </arguments>
        </configuration>
        <executions>
          <execution>
            <id>office</id>
            <configuration>
              <arguments combine.self="override">
                <argument>-classpath</argument>
                <classpath/>
                <argument>org.radioshed.internal.testdata.Office</argument>
                <argument>${project.basedir}/office</argument>
              </arguments>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>

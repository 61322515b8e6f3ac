<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.radioshed</groupId>
    <artifactId>radioshed</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>radioshed-benchmarks</artifactId>
  <name>Radioshed benchmarks</name>
  <description>Times Radioshed beside its peers; see benchmarks/run</description>

  <dependencies>
    <dependency>
      <groupId>org.radioshed</groupId>
      <artifactId>radioshed-wps-processes</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

</project>

<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.radioshed</groupId>
    <artifactId>radioshed</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>radioshed-plugin</artifactId>
  <name>Radioshed GeoServer plugin</name>
  <description>The zip to unpack into WEB-INF/lib</description>

  <dependencies>
    <dependency>
      <groupId>org.radioshed</groupId>
      <artifactId>radioshed-wps-processes</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <build>
    <finalName>radioshed-${project.version}</finalName>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
        <filtering>true</filtering>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <!-- Otherwise a second build would shade the shaded jar. -->
          <forceCreation>true</forceCreation>
        </configuration>
      </plugin>
      <!-- One jar, with its libraries moved out of the way of GeoServer's own copies. -->
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>shade</goal>
            </goals>
            <configuration>
              <createDependencyReducedPom>false</createDependencyReducedPom>
              <relocations>
                <relocation>
                  <pattern>com.fasterxml.jackson</pattern>
                  <shadedPattern>org.radioshed.internal.shaded.jackson</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>de.siegmar.fastcsv</pattern>
                  <shadedPattern>org.radioshed.internal.shaded.fastcsv</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>org.apache.commons.numbers</pattern>
                  <shadedPattern>org.radioshed.internal.shaded.numbers</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>org.apache.commons.math3</pattern>
                  <shadedPattern>org.radioshed.internal.shaded.math3</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>org.jtransforms</pattern>
                  <shadedPattern>org.radioshed.internal.shaded.jtransforms</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>org.visnow.jlargearrays</pattern>
                  <shadedPattern>org.radioshed.internal.shaded.jlargearrays</shadedPattern>
                </relocation>
              </relocations>
              <transformers>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ServicesResourceTransformer"/>
              </transformers>
              <filters>
                <filter>
                  <artifact>*:*</artifact>
                  <excludes>
                    <exclude>**/module-info.class</exclude>
                    <exclude>META-INF/MANIFEST.MF</exclude>
                    <exclude>META-INF/versions/**</exclude>
                  </excludes>
                </filter>
              </filters>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-assembly-plugin</artifactId>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>single</goal>
            </goals>
            <configuration>
              <descriptors>
                <descriptor>src/assembly/geoserver.xml</descriptor>
                <descriptor>src/assembly/qgis.xml</descriptor>
              </descriptors>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>integration-test</goal>
              <goal>verify</goal>
            </goals>
            <configuration>
              <argLine>-Xmx1g -Djava.awt.headless=true -da:org.geotools...</argLine>
              <systemPropertyVariables>
                <radioshed.zip>${project.build.directory}/${project.build.finalName}-geoserver.zip</radioshed.zip>
              </systemPropertyVariables>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>

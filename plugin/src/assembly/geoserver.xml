<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>geoserver</id>
  <formats>
    <format>zip</format>
  </formats>
  <includeBaseDirectory>false</includeBaseDirectory>
  <files>
    <file>
      <source>${project.build.directory}/${project.build.finalName}.jar</source>
    </file>
  </files>
</assembly>

<?xml version="1.0" encoding="UTF-8"?>
<!-- The POM that is shipped with the library jar. It has no parent, and names only libraries whose types are in the API. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.ellcert</groupId>
  <artifactId>ellcert-properties</artifactId>
  <version>${project.version}</version>
  <description>${project.description}</description>
  <licenses>
    <license>
      <name>MIT</name>
    </license>
  </licenses>
  <dependencies>
    <dependency>
      <groupId>org.ellcert</groupId>
      <artifactId>ellcert-engine</artifactId>
      <version>${project.version}</version>
    </dependency>
    <!-- jqwik runs on the JUnit Platform of JUnit 5 and 6 alike, so a user's own version may replace the one it asks for. -->
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik</artifactId>
      <version>${jqwik.version}</version>
    </dependency>
  </dependencies>
</project>

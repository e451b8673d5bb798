<?xml version="1.0" encoding="UTF-8"?>
<!-- The POM that is shipped with the library jar. It has no parent, and names only libraries whose types are in the API. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.ellcert</groupId>
  <artifactId>ellcert-engine</artifactId>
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
      <artifactId>ellcert-verify</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.ejml</groupId>
      <artifactId>ejml-core</artifactId>
      <version>${ejml.version}</version>
    </dependency>
  </dependencies>
</project>

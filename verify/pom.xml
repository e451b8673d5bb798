<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.ellcert</groupId>
    <artifactId>ellcert-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>ellcert-verify</artifactId>
  <description>The trusted part: exact numbers, models, files, certificates and their checker.</description>

  <properties>
    <library.bundled>com.fasterxml.jackson.core:jackson-core</library.bundled>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.apfloat</groupId>
      <artifactId>apfloat</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <profiles>
    <!-- Mutation testing of the checker's rules: mvn -Ppit -Dquick -pl verify test -->
    <profile>
      <id>pit</id>
      <build>
        <plugins>
          <plugin>
            <groupId>org.pitest</groupId>
            <artifactId>pitest-maven</artifactId>
            <configuration>
              <targetClasses>
                <class>org.ellcert.verify.internal.kernel.rules.*</class>
                <class>org.ellcert.verify.internal.kernel.sums.*</class>
                <class>org.ellcert.verify.shared.proof.*</class>
                <class>org.ellcert.verify.shared.model.Sides</class>
                <class>org.ellcert.verify.Verifier</class>
              </targetClasses>
              <!-- These two only word a rejection that has already been decided. -->
              <excludedClasses>
                <class>org.ellcert.verify.internal.kernel.rules.Rejections</class>
                <class>org.ellcert.verify.internal.kernel.rules.StepFault</class>
              </excludedClasses>
              <targetTests>
                <test>org.ellcert.verify.*Test</test>
              </targetTests>
              <!-- Tests that are not about the rules would only make the run longer. -->
              <excludedTestClasses>
                <test>org.ellcert.verify.ArchitectureTest</test>
                <test>org.ellcert.verify.TrustPageTest</test>
                <test>org.ellcert.verify.audit.*</test>
                <test>org.ellcert.verify.internal.trace.*</test>
                <test>org.ellcert.verify.io.*ReadingTest</test>
                <test>org.ellcert.verify.io.ModelWritingTest</test>
                <test>org.ellcert.verify.io.SavedFilesTest</test>
                <test>org.ellcert.verify.model.*</test>
              </excludedTestClasses>
              <mutators>
                <mutator>STRONGER</mutator>
              </mutators>
            </configuration>
            <executions>
              <execution>
                <phase>test</phase>
                <goals>
                  <goal>mutationCoverage</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>

<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.ellcert</groupId>
    <artifactId>ellcert-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>ellcert-properties</artifactId>
  <description>jqwik arbitraries of systems with a proved verdict, and a contract for any solver.</description>

  <properties>
    <ellcert.tries>1</ellcert.tries>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.ellcert</groupId>
      <artifactId>ellcert-engine</artifactId>
    </dependency>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik</artifactId>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.ojalgo</groupId>
      <artifactId>ojalgo</artifactId>
      <version>56.1.1</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.hipparchus</groupId>
      <artifactId>hipparchus-optim</artifactId>
      <version>4.0.3</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <includes>
            <include>**/*Test.java</include>
            <include>**/*Properties.java</include>
          </includes>
          <systemPropertyVariables>
            <ellcert.tries>${ellcert.tries}</ellcert.tries>
            <!-- Or ojAlgo prints a notice on hardware that it does not know. -->
            <shut.up.ojAlgo>true</shut.up.ojAlgo>
          </systemPropertyVariables>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- A hundred times the tries, from fresh seeds. -->
    <profile>
      <id>long</id>
      <properties>
        <ellcert.tries>100</ellcert.tries>
      </properties>
    </profile>
    <!-- Mutation testing of SEA and OEA, with the lemma properties as its only tests. -->
    <profile>
      <id>pit-engine</id>
      <build>
        <plugins>
          <plugin>
            <groupId>org.pitest</groupId>
            <artifactId>pitest-maven</artifactId>
            <configuration>
              <crossModule>true</crossModule>
              <targetClasses>
                <class>org.ellcert.engine.internal.lp.ellipsoid.*</class>
              </targetClasses>
              <targetTests>
                <test>org.ellcert.properties.lemmas.*</test>
              </targetTests>
              <jvmArgs>
                <arg>-Djqwik.shrinking.default=OFF</arg>
              </jvmArgs>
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

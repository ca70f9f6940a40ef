<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.answerwatcher</groupId>
    <artifactId>llm-answer-watcher</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>system-tests</artifactId>
  <description>The whole product on a real broker and a real database.</description>

  <properties>
    <infrastructure>embedded</infrastructure>
    <excludedGroups>benchmark,slow-fault</excludedGroups>
    <test.timeout>5m</test.timeout>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.answerwatcher</groupId>
      <artifactId>cli</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>io.answerwatcher</groupId>
      <artifactId>mention-consumer</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.awaitility</groupId>
      <artifactId>awaitility</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <version>${archunit.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.testcontainers</groupId>
      <artifactId>testcontainers-kafka</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.testcontainers</groupId>
      <artifactId>testcontainers-postgresql</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.microsoft.playwright</groupId>
      <artifactId>playwright</artifactId>
      <version>1.64.0</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.apache.maven.plugins</groupId>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <systemPropertyVariables>
            <infrastructure>${infrastructure}</infrastructure>
            <junit.jupiter.execution.timeout.default>${test.timeout}</junit.jupiter.execution.timeout.default>
          </systemPropertyVariables>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>containers</id>
      <properties>
        <infrastructure>containers</infrastructure>
      </properties>
    </profile>
    <profile>
      <!-- The whole fault suite, of which a plain build runs the short part. -->
      <id>faults</id>
      <properties>
        <groups>fault,slow-fault</groups>
        <excludedGroups>benchmark</excludedGroups>
        <test.timeout>15m</test.timeout>
      </properties>
    </profile>
    <profile>
      <id>benchmark</id>
      <properties>
        <groups>benchmark</groups>
        <excludedGroups/>
        <test.timeout>60m</test.timeout>
        <test.compiler>-XX:+TieredCompilation</test.compiler>
      </properties>
    </profile>
  </profiles>
</project>

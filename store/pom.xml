<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.answerwatcher</groupId>
    <artifactId>llm-answer-watcher</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>store</artifactId>
  <description>The PostgreSQL schema and the SQL that more than one service needs.</description>

  <dependencies>
    <dependency>
      <groupId>io.answerwatcher</groupId>
      <artifactId>core</artifactId>
    </dependency>
    <dependency>
      <groupId>io.answerwatcher</groupId>
      <artifactId>shared-schemas</artifactId>
    </dependency>
    <dependency>
      <groupId>org.springframework.boot</groupId>
      <artifactId>spring-boot-starter-jdbc</artifactId>
    </dependency>
    <dependency>
      <groupId>org.springframework.boot</groupId>
      <artifactId>spring-boot-starter-flyway</artifactId>
    </dependency>
    <dependency>
      <groupId>org.flywaydb</groupId>
      <artifactId>flyway-database-postgresql</artifactId>
    </dependency>
    <dependency>
      <groupId>org.postgresql</groupId>
      <artifactId>postgresql</artifactId>
    </dependency>
    <dependency>
      <groupId>com.github.ben-manes.caffeine</groupId>
      <artifactId>caffeine</artifactId>
    </dependency>
    <dependency>
      <groupId>org.springframework.boot</groupId>
      <artifactId>spring-boot-starter-data-jpa</artifactId>
      <!-- Only the results service uses the entities; the workers start faster without Hibernate. -->
      <optional>true</optional>
    </dependency>
  </dependencies>
</project>

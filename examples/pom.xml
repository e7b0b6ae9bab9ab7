<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.itinerant</groupId>
    <artifactId>itinerant</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>examples</artifactId>
  <description>Holds the Java example to this build's checks, so that its own pom can stay short and stand alone.</description>

  <dependencies>
    <dependency>
      <groupId>io.itinerant</groupId>
      <artifactId>schemas</artifactId>
    </dependency>
  </dependencies>

  <build>
    <sourceDirectory>java/src/main/java</sourceDirectory>
  </build>
</project>

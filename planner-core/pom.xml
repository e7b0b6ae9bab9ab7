<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.itinerant</groupId>
    <artifactId>itinerant</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>planner-core</artifactId>
  <description>Places, trips, rules, travel times and the ant colony.</description>

  <properties>
    <internal>false</internal>
  </properties>

  <dependencies>
    <dependency>
      <groupId>ch.poole</groupId>
      <artifactId>OpeningHoursParser</artifactId>
    </dependency>
    <dependency>
      <groupId>de.focus-shift</groupId>
      <artifactId>jollyday-jackson</artifactId>
    </dependency>
    <dependency>
      <groupId>com.github.ben-manes.caffeine</groupId>
      <artifactId>caffeine</artifactId>
    </dependency>
    <dependency>
      <groupId>org.roaringbitmap</groupId>
      <artifactId>RoaringBitmap</artifactId>
      <version>1.6.30</version>
    </dependency>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-source-plugin</artifactId>
      </plugin>
      <plugin>
        <artifactId>maven-enforcer-plugin</artifactId>
        <configuration>
          <rules>
            <bannedDependencies>
              <message>Projects that depend on this library get all that it depends on. Keep that to this list.</message>
              <excludes>
                <exclude>*</exclude>
              </excludes>
              <includes>
                <include>*:*:*:*:test</include>
                <include>org.jspecify</include>
                <include>org.slf4j:slf4j-api</include>
                <include>com.fasterxml.jackson.*</include>
                <include>ch.poole:OpeningHoursParser</include>
                <include>com.github.ben-manes.caffeine</include>
                <include>com.google.errorprone:error_prone_annotations</include>
                <include>de.focus-shift</include>
                <include>org.roaringbitmap:RoaringBitmap</include>
                <include>org.threeten</include>
                <include>com.fasterxml.woodstox</include>
                <include>org.codehaus.woodstox</include>
              </includes>
            </bannedDependencies>
          </rules>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>

<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.swmi</groupId>
    <artifactId>swmi</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>isi-gateway</artifactId>
  <description>The links to other SwMIs</description>

  <dependencies>
    <dependency>
      <groupId>io.swmi</groupId>
      <artifactId>common</artifactId>
    </dependency>
    <dependency>
      <groupId>io.swmi</groupId>
      <artifactId>test-support</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.springframework.boot</groupId>
        <artifactId>spring-boot-maven-plugin</artifactId>
        <configuration>
          <!-- The plain jar stays the main artifact, because the standalone depends on it. -->
          <classifier>exec</classifier>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>

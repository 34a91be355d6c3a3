<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.swmi</groupId>
    <artifactId>swmi</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>standalone</artifactId>
  <description>The swmi command: all services in one JVM, the demo and the benchmarks</description>

  <dependencies>
    <dependency>
      <groupId>io.swmi</groupId>
      <artifactId>call-control-service</artifactId>
    </dependency>
    <dependency>
      <groupId>io.swmi</groupId>
      <artifactId>subscriber-service</artifactId>
    </dependency>
    <dependency>
      <groupId>io.swmi</groupId>
      <artifactId>ccbs-service</artifactId>
    </dependency>
    <dependency>
      <groupId>io.swmi</groupId>
      <artifactId>emergency-routing-service</artifactId>
    </dependency>
    <dependency>
      <groupId>io.swmi</groupId>
      <artifactId>isi-gateway</artifactId>
    </dependency>
    <dependency>
      <groupId>io.swmi</groupId>
      <artifactId>embedded</artifactId>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
    </dependency>
    <dependency>
      <groupId>org.hdrhistogram</groupId>
      <artifactId>HdrHistogram</artifactId>
    </dependency>
    <dependency>
      <groupId>io.swmi</groupId>
      <artifactId>test-support</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.seleniumhq.selenium</groupId>
      <artifactId>selenium-chrome-driver</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>io.opentelemetry.proto</groupId>
      <artifactId>opentelemetry-proto</artifactId>
      <version>1.8.0-alpha</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <finalName>swmi</finalName>
    <plugins>
      <plugin>
        <groupId>org.springframework.boot</groupId>
        <artifactId>spring-boot-maven-plugin</artifactId>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- The launcher's build compiles no tests, so there is no such jar for it. -->
    <profile>
      <id>harness</id>
      <activation>
        <property>
          <name>!maven.test.skip</name>
        </property>
      </activation>
      <dependencies>
        <dependency>
          <groupId>io.swmi</groupId>
          <artifactId>call-control-service</artifactId>
          <version>${project.version}</version>
          <type>test-jar</type>
          <scope>test</scope>
        </dependency>
      </dependencies>
    </profile>
  </profiles>
</project>

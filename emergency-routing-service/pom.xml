<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.swmi</groupId>
    <artifactId>swmi</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>emergency-routing-service</artifactId>
  <description>Emergency numbers, the choice of a PSAP, and callers' locations</description>

  <properties>
    <jain-sip.version>1.3.0-91</jain-sip.version>
    <jts.version>1.20.0</jts.version>
    <libphonenumber.version>9.0.43</libphonenumber.version>
    <jsmpp.version>3.0.2</jsmpp.version>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.swmi</groupId>
      <artifactId>common</artifactId>
    </dependency>
    <dependency>
      <groupId>javax.sip</groupId>
      <artifactId>jain-sip-ri</artifactId>
      <version>${jain-sip.version}</version>
    </dependency>
    <dependency>
      <!-- The SIP stack is linked against log4j 1. -->
      <groupId>org.slf4j</groupId>
      <artifactId>log4j-over-slf4j</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.locationtech.jts</groupId>
      <artifactId>jts-core</artifactId>
      <version>${jts.version}</version>
    </dependency>
    <dependency>
      <groupId>com.googlecode.libphonenumber</groupId>
      <artifactId>libphonenumber</artifactId>
      <version>${libphonenumber.version}</version>
    </dependency>
    <dependency>
      <groupId>org.jsmpp</groupId>
      <artifactId>jsmpp</artifactId>
      <version>${jsmpp.version}</version>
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

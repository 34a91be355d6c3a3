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
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <!-- They need the libraries of the profile released. -->
          <testExcludes>
            <testExclude>**/MessageClassesCompatibility.java</testExclude>
            <testExclude>**/OpenApiCompatibility.java</testExclude>
          </testExcludes>
        </configuration>
      </plugin>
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
    <!-- The differs stay in here, so that they choose no version of a library in the jar. -->
    <profile>
      <id>released</id>
      <dependencies>
        <dependency>
          <groupId>com.github.siom79.japicmp</groupId>
          <artifactId>japicmp</artifactId>
          <version>0.27.0</version>
          <scope>test</scope>
          <exclusions>
            <!-- Its version would replace the one in the jar. -->
            <exclusion>
              <groupId>com.google.errorprone</groupId>
              <artifactId>error_prone_annotations</artifactId>
            </exclusion>
          </exclusions>
        </dependency>
        <dependency>
          <groupId>org.openapitools.openapidiff</groupId>
          <artifactId>openapi-diff-core</artifactId>
          <version>2.1.7</version>
          <scope>test</scope>
          <exclusions>
            <!-- springdoc brings the same classes under other names. -->
            <exclusion>
              <groupId>io.swagger.core.v3</groupId>
              <artifactId>*</artifactId>
            </exclusion>
            <exclusion>
              <groupId>io.swagger.parser.v3</groupId>
              <artifactId>swagger-parser-v2-converter</artifactId>
            </exclusion>
            <exclusion>
              <groupId>org.slf4j</groupId>
              <artifactId>jcl-over-slf4j</artifactId>
            </exclusion>
          </exclusions>
        </dependency>
      </dependencies>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <configuration>
              <testExcludes combine.self="override"/>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>

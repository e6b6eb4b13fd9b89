<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.jspi18n</groupId>
    <artifactId>jsp-i18n-parent</artifactId>
    <version>1.2.0</version>
  </parent>

  <artifactId>jsp-i18n-example</artifactId>
  <packaging>war</packaging>
  <name>jsp-i18n example</name>
  <description>A party's guest list in seven languages.</description>

  <properties>
    <maven.install.skip>true</maven.install.skip>
    <port>8080</port>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.jspi18n</groupId>
      <artifactId>jsp-i18n</artifactId>
    </dependency>
    <dependency>
      <groupId>jakarta.servlet</groupId>
      <artifactId>jakarta.servlet-api</artifactId>
      <scope>provided</scope>
    </dependency>

    <!-- Jetty brings JSTL, so the WAR has none. -->
    <dependency>
      <groupId>org.eclipse.jetty.ee10</groupId>
      <artifactId>jetty-ee10-glassfish-jstl</artifactId>
      <version>${jetty.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.eclipse.jetty.ee10</groupId>
      <artifactId>jetty-ee10-apache-jsp</artifactId>
      <version>${jetty.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.eclipse.jetty.ee10</groupId>
      <artifactId>jetty-ee10-annotations</artifactId>
      <version>${jetty.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <version>2.0.17</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.htmlunit</groupId>
      <artifactId>htmlunit</artifactId>
      <version>5.8.0</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <finalName>party</finalName>
    <plugins>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <configuration>
          <!-- The tests run the packaged WAR, with nothing of it on their own class path. -->
          <classpathDependencyExcludes>
            <exclude>org.jspi18n:jsp-i18n</exclude>
          </classpathDependencyExcludes>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.jspi18n</groupId>
        <artifactId>jsp-i18n-tools</artifactId>
        <version>${project.version}</version>
        <executions>
          <execution>
            <phase>verify</phase>
            <goals><goal>check</goal></goals>
            <configuration>
              <strict>true</strict>
              <html>${project.build.directory}/translations.html</html>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>run</id>
      <build>
        <plugins>
          <plugin>
            <groupId>org.eclipse.jetty.ee10</groupId>
            <artifactId>jetty-ee10-maven-plugin</artifactId>
            <configuration>
              <httpConnector>
                <host>127.0.0.1</host>
                <port>${port}</port>
              </httpConnector>
              <systemProperties>
                <i18n.reload>0</i18n.reload>
                <i18n.debug>true</i18n.debug>
                <!-- Jasper looks for schemas that Jetty does not ship, and does not use them. -->
                <org.slf4j.simpleLogger.log.org.apache.tomcat.util.descriptor>error</org.slf4j.simpleLogger.log.org.apache.tomcat.util.descriptor>
              </systemProperties>
            </configuration>
            <executions>
              <execution>
                <phase>prepare-package</phase>
                <goals><goal>run</goal></goals>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>

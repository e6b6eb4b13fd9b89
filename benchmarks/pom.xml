<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.jspi18n</groupId>
    <artifactId>jsp-i18n-parent</artifactId>
    <version>1.2.0</version>
  </parent>

  <artifactId>jsp-i18n-benchmarks</artifactId>
  <name>jsp-i18n benchmarks</name>
  <description>Times labels against JSTL and Spring. Built with the rest, and run only with -Pbenchmark.</description>

  <properties>
    <maven.install.skip>true</maven.install.skip>
    <!-- A folder with one bundle's .properties files, in place of generated ones. -->
    <bundles/>
    <!-- The library's jar from another version, to be timed beside this one. -->
    <baseline/>
    <!-- Some of application, pages, loading and exchange, separated by commas. -->
    <parts>application,pages,loading,exchange</parts>
    <!-- Or jsp-i18n-standalone. It comes first on the class path. -->
    <timed.jar>jsp-i18n</timed.jar>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.jspi18n</groupId>
      <artifactId>${timed.jar}</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.jspi18n</groupId>
      <artifactId>jsp-i18n-tools</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.apache.tomcat.embed</groupId>
      <artifactId>tomcat-embed-jasper</artifactId>
      <version>${tomcat10.version}</version>
    </dependency>
    <dependency>
      <!-- Jasper's JspC is an Ant task. -->
      <groupId>org.apache.ant</groupId>
      <artifactId>ant</artifactId>
      <version>1.10.15</version>
    </dependency>
    <dependency>
      <groupId>jakarta.servlet.jsp.jstl</groupId>
      <artifactId>jakarta.servlet.jsp.jstl-api</artifactId>
      <version>${jstl-api.version}</version>
      <exclusions>
        <exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.glassfish.web</groupId>
      <artifactId>jakarta.servlet.jsp.jstl</artifactId>
      <version>${jstl.version}</version>
      <exclusions>
        <exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.springframework</groupId>
      <artifactId>spring-webmvc</artifactId>
      <version>6.2.12</version>
    </dependency>
  </dependencies>

  <profiles>
    <profile>
      <id>benchmark</id>
      <build>
        <plugins>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>exec-maven-plugin</artifactId>
            <version>3.6.4</version>
            <executions>
              <execution>
                <phase>package</phase>
                <goals><goal>exec</goal></goals>
                <configuration>
                  <executable>${java.home}/bin/java</executable>
                  <workingDirectory>${session.executionRootDirectory}</workingDirectory>
                  <arguments>
                    <!-- The serial collector leaves garbage behind, which spoils the figures for the heap. -->
                    <argument>-XX:+UseG1GC</argument>
                    <argument>-Xms2g</argument>
                    <argument>-Xmx2g</argument>
                    <argument>-Dbundles=${bundles}</argument>
                    <argument>-Dbaseline=${baseline}</argument>
                    <argument>-Dparts=${parts}</argument>
                    <argument>-classpath</argument>
                    <classpath/>
                    <argument>org.jspi18n.benchmarks.Main</argument>
                  </arguments>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>

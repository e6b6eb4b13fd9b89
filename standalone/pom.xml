<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.jspi18n</groupId>
    <artifactId>jsp-i18n-parent</artifactId>
    <version>1.2.0</version>
  </parent>

  <artifactId>jsp-i18n-standalone</artifactId>
  <name>jsp-i18n standalone</name>
  <description>The tag library in one jar for Java 8, with private copies of the libraries that it needs.</description>

  <properties>
    <maven.compiler.release/>
    <library>${project.basedir}/../taglib/src/main</library>
  </properties>

  <dependencies>
    <!-- These go into the jar. Being optional, they reach no project that depends on it. -->
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
      <version>${jackson.version}</version>
      <optional>true</optional>
    </dependency>
    <dependency>
      <groupId>org.yaml</groupId>
      <artifactId>snakeyaml</artifactId>
      <version>${snakeyaml.version}</version>
      <optional>true</optional>
    </dependency>
    <dependency>
      <groupId>org.commonmark</groupId>
      <artifactId>commonmark</artifactId>
      <version>${commonmark-java8.version}</version>
      <optional>true</optional>
    </dependency>
    <dependency>
      <groupId>org.owasp.encoder</groupId>
      <artifactId>encoder</artifactId>
      <version>${encoder.version}</version>
      <optional>true</optional>
    </dependency>
    <!-- Last, because Tomcat reads a jar in an unexpanded WAR from its start for each class. -->
    <dependency>
      <groupId>com.ibm.icu</groupId>
      <artifactId>icu4j</artifactId>
      <version>${icu4j-java8.version}</version>
      <optional>true</optional>
    </dependency>

    <dependency>
      <groupId>jakarta.servlet</groupId>
      <artifactId>jakarta.servlet-api</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>jakarta.servlet.jsp</groupId>
      <artifactId>jakarta.servlet.jsp-api</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>jakarta.el</groupId>
      <artifactId>jakarta.el-api</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.springframework</groupId>
      <artifactId>spring-webmvc</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>javax.servlet</groupId>
      <artifactId>javax.servlet-api</artifactId>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <sourceDirectory>${library}/java</sourceDirectory>
    <resources>
      <resource><directory>${library}/resources</directory></resource>
      <resource><directory>src/main/resources</directory></resource>
      <resource>
        <directory>..</directory>
        <includes><include>LICENSE</include></includes>
        <targetPath>META-INF</targetPath>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <dependencies>
          <!-- A javac that compiles records, patterns and switch expressions against Java 8's API. -->
          <dependency>
            <groupId>org.frgaal</groupId>
            <artifactId>compiler-maven-plugin</artifactId>
            <version>21.0.0</version>
          </dependency>
        </dependencies>
        <executions>
          <execution>
            <id>default-compile</id>
            <!-- The taglib module has run the checks on these sources. -->
            <configuration combine.self="override">
              <compilerId>frgaal</compilerId>
              <source>17</source>
              <target>8</target>
              <proc>none</proc>
              <debuglevel>source,lines</debuglevel>
              <showWarnings>false</showWarnings>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <!-- Else a second build would shade the first one's result. -->
          <forceCreation>true</forceCreation>
          <detectMultiReleaseJar>false</detectMultiReleaseJar>
          <excludes><exclude>META-INF/versions/**</exclude></excludes>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <executions>
          <execution>
            <id>jakarta-jar</id>
            <goals><goal>shade</goal></goals>
            <configuration>
              <createDependencyReducedPom>false</createDependencyReducedPom>
              <minimizeJar>true</minimizeJar>
              <relocations>
                <relocation><pattern>com.ibm.icu</pattern><shadedPattern>org.jspi18n.lib.icu</shadedPattern></relocation>
                <relocation><pattern>com.fasterxml.jackson</pattern><shadedPattern>org.jspi18n.lib.jackson</shadedPattern></relocation>
                <relocation><pattern>org.yaml.snakeyaml</pattern><shadedPattern>org.jspi18n.lib.snakeyaml</shadedPattern></relocation>
                <relocation><pattern>org.commonmark</pattern><shadedPattern>org.jspi18n.lib.commonmark</shadedPattern></relocation>
                <relocation><pattern>org.owasp.encoder</pattern><shadedPattern>org.jspi18n.lib.encoder</shadedPattern></relocation>
              </relocations>
              <transformers>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ManifestResourceTransformer">
                  <manifestEntries>
                    <Automatic-Module-Name>org.jspi18n</Automatic-Module-Name>
                  </manifestEntries>
                </transformer>
                <transformer implementation="org.apache.maven.plugins.shade.resource.AppendingTransformer">
                  <resource>META-INF/LICENSE</resource>
                </transformer>
              </transformers>
              <filters>
                <filter>
                  <artifact>com.ibm.icu:icu4j</artifact>
                  <!-- What ICU loads by name, and the classes that only those use. -->
                  <excludeDefaults>false</excludeDefaults>
                  <includes>
                    <include>com/ibm/icu/impl/Assert*</include>
                    <include>com/ibm/icu/impl/ICU*</include>
                    <include>com/ibm/icu/impl/Locale*</include>
                    <include>com/ibm/icu/impl/TimeZoneNamesFactoryImpl*</include>
                    <include>com/ibm/icu/text/NumberFormatServiceShim*</include>
                    <include>com/ibm/icu/util/CurrencyServiceShim*</include>
                  </includes>
                </filter>
                <filter>
                  <artifact>com.ibm.icu:icu4j</artifact>
                  <!-- Data that no format reaches. StandaloneIT compares the output with a whole ICU's. -->
                  <excludes>
                    <exclude>**/icudata/brkitr/**</exclude>
                    <exclude>**/icudata/coll/**</exclude>
                    <exclude>**/icudata/translit/**</exclude>
                    <exclude>**/icudata/unames.icu</exclude>
                    <exclude>**/icudata/confusables.cfu</exclude>
                    <exclude>**/icudata/nfkc*.nrm</exclude>
                    <exclude>**/icudata/uts46.nrm</exclude>
                    <exclude>**/icudata/*.spp</exclude>
                    <exclude>**/impl/duration/**</exclude>
                  </excludes>
                </filter>
                <filter>
                  <artifact>*:*</artifact>
                  <excludes>
                    <exclude>META-INF/versions/**</exclude>
                    <exclude>META-INF/MANIFEST.MF</exclude>
                    <exclude>META-INF/maven/**</exclude>
                    <exclude>META-INF/services/com.fasterxml.*</exclude>
                  </excludes>
                </filter>
              </filters>
            </configuration>
          </execution>
          <execution>
            <id>javax-jar</id>
            <goals><goal>shade</goal></goals>
            <configuration>
              <shadedArtifactAttached>true</shadedArtifactAttached>
              <shadedClassifierName>javax</shadedClassifierName>
              <createDependencyReducedPom>false</createDependencyReducedPom>
              <artifactSet><includes><include>org.jspi18n:*</include></includes></artifactSet>
              <relocations>
                <relocation><pattern>jakarta.el</pattern><shadedPattern>javax.el</shadedPattern></relocation>
                <relocation><pattern>jakarta.servlet</pattern><shadedPattern>javax.servlet</shadedPattern></relocation>
                <!-- WrongContainer is written for the API that its jar is not for. -->
                <relocation><pattern>javax.servlet.ServletCont</pattern><shadedPattern>jakarta.servlet.ServletCont</shadedPattern></relocation>
              </relocations>
              <transformers>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ServicesResourceTransformer"/>
              </transformers>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <!-- The library's unit tests, on this jar: they show a use of something that it leaves out. -->
      <id>servers</id>
      <dependencies>
        <!-- To have its tests compiled first. -->
        <dependency>
          <groupId>org.jspi18n</groupId>
          <artifactId>jsp-i18n</artifactId>
          <version>${project.version}</version>
          <type>pom</type>
          <scope>test</scope>
        </dependency>
        <dependency>
          <groupId>net.jqwik</groupId>
          <artifactId>jqwik</artifactId>
          <scope>test</scope>
        </dependency>
        <dependency>
          <groupId>org.jsoup</groupId>
          <artifactId>jsoup</artifactId>
          <scope>test</scope>
        </dependency>
      </dependencies>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-failsafe-plugin</artifactId>
            <configuration>
              <!-- As the taglib module runs them. -->
              <argLine>${short-lived.jvm} ${unusual.defaults}</argLine>
              <workingDirectory>${project.basedir}/../taglib</workingDirectory>
              <testClassesDirectory>${project.basedir}/../taglib/target/test-classes</testClassesDirectory>
              <includes><include>**/*Test.java</include></includes>
              <excludes>
                <exclude>**/ArchitectureTest.java</exclude>
                <!-- This commonmark takes more than linear work on some texts. -->
                <exclude>**/ParserPropertyTest.java</exclude>
              </excludes>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>

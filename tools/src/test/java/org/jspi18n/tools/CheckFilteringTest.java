package org.jspi18n.tools;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Variables that Maven would fill in before any page can. */
class CheckFilteringTest extends CheckCommandTest {
  private static final String FILTERED = "filtered-variable";
  private static final String RESOURCES =
      "<resources><resource><directory>src/main/resources</directory><filtering>true</filtering>%s</resource></resources>";

  @BeforeEach
  void makeAModule() throws IOException {
    webapp = Files.createDirectories(webapp.resolve("web/src/main/webapp"));
    setting("i18n.bundles", "texts.m");
    write("../resources/texts/m.properties", "hi=Hi ${name}");
    write("index.jsp", HEAD + "<x:label term='hi' name='${user}'/>");
  }

  private void pom(String content) {
    write("../../../pom.xml", "<project>" + content + "</project>");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      true  | '' | ''
      true  | <includes><include>**/*.properties</include></includes> | ''
      false | <includes><include>*.properties</include></includes> | ''
      false | <excludes><exclude>texts/</exclude></excludes> | ''
      false | '' | <useDefaultDelimiters>false</useDefaultDelimiters>
      false | '' | <nonFilteredFileExtensions><nonFilteredFileExtension>properties</nonFilteredFileExtension></nonFilteredFileExtensions>
      """)
  void followsThePomsResources(boolean replaced, String resource, String configuration) {
    pom(
        "<build>"
            + RESOURCES.formatted(resource)
            + "<plugins><plugin><artifactId>maven-resources-plugin</artifactId><configuration>"
            + configuration
            + "</configuration></plugin></plugins></build>");

    assertThat(termsWith(FILTERED)).hasSize(replaced ? 1 : 0);
  }

  @Test
  void aParentsResourcesCountButNotUnderSpringBoot() {
    String build = "<build>" + RESOURCES.formatted("") + "</build>";
    write("../../../../pom.xml", "<project>" + build + "</project>");
    pom("");
    assertThat(termsWith(FILTERED)).isEmpty();
    pom("<parent><artifactId>shop</artifactId></parent>");
    assertThat(termsWith(FILTERED)).containsExactly("hi");
    pom("<parent><artifactId>spring-boot-starter-parent</artifactId></parent>" + build);
    assertThat(termsWith(FILTERED)).isEmpty();
  }

  @Test
  void theWarPluginFiltersTheWebappsOwnDictionaries() {
    dictionary("en.json", "{\"bye\": \"Bye ${user.name}\"}");
    pom(
        "<build><plugins><plugin><artifactId>maven-war-plugin</artifactId><configuration><webResources><resource>"
            + "<directory>${basedir}/src/main/webapp</directory><filtering>true</filtering>"
            + "</resource></webResources></configuration></plugin></plugins></build>");

    assertThat(termsWith(FILTERED)).containsExactly("bye");
  }

  @Test
  void whatIsMeantForMavenOrUnknownToItIsNoFault() {
    pom(
        "<properties><city>Oslo</city><brand>Acme</brand></properties><build>"
            + RESOURCES.formatted("")
            + "</build>");
    write(
        "../resources/texts/m.properties",
        "about=${brand} ${project.version}\nlink=${url} ${who}\nfrom=From ${city}");
    write(
        "../resources/texts/m_fr.properties",
        "about=${brand} ${project.version} ${project.name}\nlink=${url} ${who}\nfrom=De ${city}");
    write(
        "index.jsp",
        HEAD
            + "<x:label term='about'/><x:label term='link' url='a' who='b'/><x:label term='from' city='a'/>");

    assertThat(findings())
        .singleElement()
        .asString()
        .contains("\"from\" in en, fr has ${city}, which Maven's resource filtering replaces");
  }
}

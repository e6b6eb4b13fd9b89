package org.jspi18n.tools;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspi18n.tools.cli.Main;
import org.jspi18n.tools.project.XmlElement;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What {@code --setup} writes into an application's build and configuration. */
class SetupTest {
  private static final String WEB_XML = "src/main/webapp/WEB-INF/web.xml";
  private static final String BOOT =
      "<parent><groupId>org.springframework.boot</groupId><artifactId>spring-boot-starter-parent</artifactId><version>%s</version></parent>";

  @TempDir Path project;

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(project.resolve(name).getParent());
    return Files.writeString(project.resolve(name), text, ISO_8859_1);
  }

  private Path pom(String content) throws IOException {
    return write("pom.xml", "<project><artifactId>shop</artifactId>" + content + "</project>");
  }

  private String run(String command, String... options) {
    StringWriter printed = new StringWriter();
    String[] args =
        Stream.concat(
                Stream.of(command, project.resolve("src/main/webapp").toString()),
                Stream.of(options))
            .toArray(String[]::new);
    Main.run(new PrintWriter(printed), new PrintWriter(printed), args);
    return printed.toString();
  }

  /** Extracts a page with --setup, and sees that a second run changes nothing. */
  private String setUp(String... options) throws IOException {
    write("src/main/webapp/a.jsp", "<h1>Your orders</h1>");
    String[] all =
        Stream.concat(Stream.of("--write", "--setup"), Stream.of(options)).toArray(String[]::new);
    String report = run("extract", all);
    assertThat(run("extract", all)).as(report).contains("Files written: 0.");
    return report;
  }

  @Test
  void addsTheDependencyInThePomsOwnStyle() throws IOException {
    String before =
        """
        <?xml version="1.0" encoding="ISO-8859-1"?>
        <project>
        \t<name>Café &oslash;</name>
        \t<dependencyManagement><dependencies/></dependencyManagement>
        \t<dependencies>
        \t\t<dependency><groupId>javax.servlet</groupId><artifactId>servlet-api</artifactId></dependency> <!-- ours -->
        %s\t\t<!-- <dependency></dependency> -->
        \t</dependencies>
        </project>""";
    String added =
        """
        \t\t<dependency>
        \t\t\t<groupId>org.jspi18n</groupId>
        \t\t\t<artifactId>jsp-i18n-standalone</artifactId>
        \t\t\t<version>%s</version>
        \t\t\t<classifier>javax</classifier>
        \t\t</dependency>
        """
            .formatted(
                XmlElement.read(Path.of("pom.xml"), "pom.xml")
                    .children("parent")
                    .findAny()
                    .orElseThrow()
                    .text("version"));
    Path pom = write("pom.xml", before.formatted("").replace("\n", "\r\n"));
    setUp();
    assertThat(pom)
        .hasBinaryContent(before.formatted(added).replace("\n", "\r\n").getBytes(ISO_8859_1));
  }

  @ParameterizedTest
  @CsvSource({
    "1.8, javax.servlet-api, 3.1.0, jsp-i18n-standalone:V:javax. The application is on javax",
    "17, jakarta.servlet-api, 4.0.4, jsp-i18n:V:javax. The application is on javax",
    "21, jakarta.servlet-api, 6.0.0, jsp-i18n:V. The application is on jakarta",
    "11, jakarta.servlet-api, 5.0.0, jsp-i18n-standalone:V. The application is on jakarta",
    "17, spring-webmvc, 5.3.1, jsp-i18n:V:javax.",
    "17, jackson-databind, 2.4.1, since it has jackson-databind 2.4.1",
    "17, jackson-databind, 2.15.0, jsp-i18n:V. The application is taken to be on jakarta",
    "'', junit, 4, jsp-i18n-standalone:V:javax. The application is taken to be on javax"
  })
  void choosesTheJar(String java, String artifact, String version, String expected)
      throws IOException {
    pom(
        "<properties><jdk>%s</jdk><maven.compiler.target>${jdk}</maven.compiler.target></properties>"
                .formatted(java)
            + "<dependencies><dependency><artifactId>%s</artifactId><version>%s</version></dependency></dependencies>"
                .formatted(artifact, version));
    assertThat(setUp().replaceAll("(jsp-i18n[a-z-]*):\\d+\\.\\d+\\.\\d+", "$1:V"))
        .contains(expected);
  }

  @Test
  void keepsTheOrderOfTheDtd() throws IOException {
    Path file =
        write(
            WEB_XML,
            """
            <!DOCTYPE web-app PUBLIC "-//Sun Microsystems, Inc.//DTD Web Application 2.3//EN" "none.dtd">
            <web-app>
                <display-name>Shop</display-name>
                <filter><filter-name>own</filter-name></filter>
                <filter-mapping><filter-name>own</filter-name></filter-mapping>
                <servlet/>
            </web-app>""");
    setUp();
    assertThat(XmlElement.read(file, "").children())
        .extracting(each -> each.name() + " " + each.text("filter-name") + each.text("param-name"))
        .containsExactly(
            "display-name ",
            "context-param i18n.defaultLang",
            "filter own",
            "filter i18n-language",
            "filter-mapping i18n-language",
            "filter-mapping own",
            "servlet ");
    assertThat(file).content().contains("\n        <url-pattern>/*<").doesNotContain("async");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "<web-app version='3.0'/>", "<j:web-app xmlns:j='x'></j:web-app>"})
  void fillsAnEmptyOrAbsentWebXml(String before) throws IOException {
    if (!before.isEmpty()) {
      write(WEB_XML, before);
    }
    setUp();
    assertThat(XmlElement.read(project.resolve(WEB_XML), "").children())
        .extracting(XmlElement::name)
        .containsExactly("context-param", "filter", "filter-mapping");
    assertThat(project.resolve(WEB_XML)).content().contains("async-supported>true<");
  }

  @Test
  void changesASettingUnlessTheBuildFillsItIn() throws IOException {
    String before =
        "<web-app><context-param><param-name>i18n.locations</param-name><param-value>%s</param-value></context-param></web-app>";
    write("src/main/webapp/WEB-INF/texts/en.json", "{}");
    Path file = write(WEB_XML, before.formatted("${texts:/WEB-INF/texts}"));
    assertThat(setUp()).contains("Add these to WEB-INF/web.xml", "/WEB-INF/texts, /WEB-INF/i18n");
    assertThat(file).content().contains(">${texts:/WEB-INF/texts}<");
    write(WEB_XML, before.formatted("/WEB-INF/texts"));
    setUp();
    assertThat(file)
        .content()
        .containsOnlyOnce("i18n.locations")
        .contains(">/WEB-INF/texts, /WEB-INF/i18n<");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
      webapp/WEB-INF/web.xml => <web-app><filter><filter-class>org.apache.struts2.X</filter-class></filter></web-app> => Struts 2
      webapp/WEB-INF/web.xml => <web-app><servlet><servlet-class>org.apache.struts.action.ActionServlet</servlet-class></servlet></web-app> => Struts 1
      webapp/WEB-INF/mvc.xml => <beans><bean id="localeResolver" class="a.Own"/></beans> => Spring's LocaleResolver
      java/Web.java => class Web { Object localeResolver() { return new CookieLocaleResolver(); } } => Spring's LocaleResolver
      """)
  void addsNoFilterWhereAFrameworkChooses(String name, String text, String framework)
      throws IOException {
    write("src/main/" + name, text);
    assertThat(setUp()).contains("the language that " + framework + " chooses");
    assertThat(project.resolve(WEB_XML))
        .content()
        .contains("i18n.defaultLang")
        .doesNotContain("LanguageFilter");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
      properties => `` => P.i18n.defaultLang=en|
      properties => a=é => a=é|P.i18n.defaultLang=en
      properties => a=1|#---|spring.profiles=x| => a=1|P.i18n.defaultLang=en|#---|spring.profiles=x|
      properties => P.i18n.defaultLang = de|a=1 => P.i18n.defaultLang = en|a=1
      yml => ---|server:|  port: 80|---|a: 1| => ---|server:|  port: 80|P.i18n.defaultLang: "en"|---|a: 1|
      yml => P:|  i18n.defaultLang: 'de' # kept| => P:|  i18n.defaultLang: "en" # kept|
      yml => {a: 1} => {a: 1}
      """)
  void writesBootsOwnFileThoughThereIsAnEmptyWebXml(String type, String before, String after)
      throws IOException {
    UnaryOperator<String> spelt =
        text -> text.replace("|", "\n").replace("P", "server.servlet.context-parameters");
    Path pom = pom(BOOT.formatted("3.2.0"));
    Path webXml = write(WEB_XML, "<web-app/>");
    Path file = write("src/main/resources/application." + type, spelt.apply(before));
    String report = setUp("--default-lang", "en");
    assertThat(file).hasBinaryContent(spelt.apply(after).getBytes(ISO_8859_1));
    assertThat(report.contains("Add these to")).isEqualTo(before.equals(after));
    assertThat(report).contains("@Bean");
    assertThat(webXml).hasContent("<web-app/>");
    assertThat(pom).content().contains(">jsp-i18n<").doesNotContain("javax");
  }

  @Test
  void takesNoApplicationForBootsByTheNameOfAFile() throws IOException {
    pom("");
    Path file = write("src/main/resources/application.properties", "db=x");
    setUp();
    assertThat(file).hasContent("db=x");
    assertThat(project.resolve(WEB_XML)).content().contains("i18n.defaultLang");
  }

  @Test
  void printsWhatItCannotEdit() throws IOException {
    assertThat(setUp()).containsPattern("Copy jsp-i18n-standalone-\\S+-javax.jar to WEB-INF/lib");
    String script =
        "sourceCompatibility = JavaVersion.VERSION_17\ndependencies { compileOnly 'jakarta.servlet:jakarta.servlet-api:6.0.0' }";
    Path gradle = write("build.gradle", script);
    assertThat(setUp()).containsPattern("implementation\\(\"org.jspi18n:jsp-i18n:[\\d.]+\"\\)");
    assertThat(gradle).hasContent(script);
  }

  @Test
  void changesNothingIfThePomIsMalformed() throws IOException {
    write("pom.xml", "<project>\n<a></project>");
    Path page = write("src/main/webapp/a.jsp", "<h1>Your orders</h1>");
    assertThat(run("extract", "--write", "--setup")).startsWith("error: ").contains("pom.xml:2: ");
    assertThat(page).hasContent("<h1>Your orders</h1>");
  }

  @Test
  void setsUpForMigrateInTheSameDiff() throws IOException {
    Path pom = pom("");
    write("src/main/resources/shop.properties", "hi=Hello");
    write(
        "src/main/webapp/a.jsp",
        "<%@ taglib prefix='f' uri='jakarta.tags.fmt' %><f:setBundle basename='shop'/><f:message key='hi'/>");
    assertThat(run("migrate", "--setup"))
        .contains("+  <dependencies>", "+++ b/WEB-INF/web.xml", "Files to change: 3.");
    assertThat(pom).content().doesNotContain("jspi18n");
    run("migrate", "--setup", "--write");
    assertThat(project.resolve(WEB_XML))
        .content()
        .contains("i18n.bundles", ">shop<", "???{term}???", "version=\"5.0\"");
    assertThat(run("migrate", "--setup", "--write")).contains("Files written: 0.");
  }
}

package org.jspi18n.tools.webapp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.jspi18n.tools.webapp.Framework.JSTL;
import static org.jspi18n.tools.webapp.Framework.SPRING;
import static org.jspi18n.tools.webapp.Framework.STRUTS1;
import static org.jspi18n.tools.webapp.Framework.STRUTS2;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspi18n.tools.project.Project;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BundlesTest {
  private static final String WEBAPP = "web/src/main/webapp/";
  private static final String RESOURCES = "web/src/main/resources/";
  private static final String SPRING_TAGS =
      "<%@ taglib prefix='spring' uri='http://www.springframework.org/tags' %>";

  private static final String SET_BUNDLE =
      "<%@ taglib prefix='fmt' uri='jakarta.tags.fmt' %><fmt:setBundle basename='shop.Texts'/>";

  @TempDir Path root;
  private List<String> described = List.of();

  private void write(String name, String text) throws IOException {
    Files.createDirectories(root.resolve(name).getParent());
    Files.writeString(root.resolve(name), text);
  }

  private void bundles(String... names) throws IOException {
    for (String name : names) {
      write(name + ".properties", "a=b");
    }
  }

  private Webapp open(String... ownTags) throws IOException {
    Files.createDirectories(root.resolve(WEBAPP));
    return new Webapp(
        new Project(root.resolve(WEBAPP), Map.of(), "", List.of(), List.of(), List.of(ownTags))
            .withSurroundings());
  }

  private Bundles find(String... ownTags) throws IOException {
    try (Webapp webapp = open(ownTags)) {
      described = webapp.bundles().describe();
      return webapp.bundles();
    }
  }

  private static List<String> settings(List<Bundle> bundles) {
    return bundles.stream()
        .map(each -> each.id() + " " + each.setting() + "=" + each.value())
        .toList();
  }

  @Test
  void readsSpringXmlWithItsParentAndHandsItToJstl() throws IOException {
    bundles(
        WEBAPP + "WEB-INF/texts/site",
        WEBAPP + "WEB-INF/texts/site_fr",
        RESOURCES + "base",
        RESOURCES + "core/common");
    write(
        WEBAPP + "WEB-INF/app-servlet.xml",
        """
        <beans xmlns:p="http://www.springframework.org/schema/p"><alias name="texts" alias="messageSource"/>
          <bean id="texts" class="org.springframework.context.support.ReloadableResourceBundleMessageSource" p:use-code-as-default-message="true">
            <property name="basenames"><list><value>WEB-INF/texts/site</value><value>classpath:/base</value></list></property>
            <property name="parentMessageSource" ref="common"/>
          </bean>
          <bean id="common" class="org.springframework.context.support.ResourceBundleMessageSource" p:basename="core.common"/>
          <bean id="mails" class="org.springframework.context.support.ResourceBundleMessageSource" p:basename="mails"/>
        </beans>""");
    Bundles bundles = find();
    assertThat(settings(bundles.defaults(SPRING)))
        .containsExactly(
            "site i18n.bundles=/WEB-INF/texts/site",
            "base i18n.bundles=base",
            "core.common i18n.bundles=core.common");
    assertThat(bundles.defaults(SPRING))
        .map(each -> each.flag("useCodeAsDefaultMessage", false))
        .containsExactly(true, true, false);
    assertThat(bundles.defaults(JSTL)).isEqualTo(bundles.defaults(SPRING));
    assertThat(bundles.areAllKnown(SPRING)).isTrue();
    assertThat(described)
        .startsWith(
            "Spring: /WEB-INF/texts/site, named at WEB-INF/app-servlet.xml:2: 2 files in WEB-INF/texts");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "class='com.acme.DatabaseMessageSource'|the message source is a DatabaseMessageSource",
        "class='a.ResourceBundleMessageSource' p:basename='${texts}'|the base name ${texts} is computed",
        "class='a.ResourceBundleMessageSource' p:basename='gone'|gone, named at WEB-INF/beans.xml:1: not found",
        "class=unquoted|not read: WEB-INF/beans.xml:1: "
      })
  void saysWhatItCannotSee(String attributes, String remark) throws IOException {
    write(
        WEBAPP + "WEB-INF/beans.xml",
        "<beans><bean id='messageSource' " + attributes + "/></beans>");
    assertThat(find().areAllKnown(SPRING)).isFalse();
    assertThat(described).singleElement().asString().contains(remark);
  }

  @Test
  void findsABundleAmongTheCode() throws IOException {
    write(WEBAPP + "a.jsp", SET_BUNDLE);
    bundles("web/src/main/java/shop/Texts");
    assertThat(find().of(JSTL)).map(Bundle::found).containsExactly(true);
    assertThat(described).hasSize(1);
  }

  @Test
  void searchesTheProjectForABundleThatIsNamedAndSaysSo() throws IOException {
    write("build.xml", "");
    write(WEBAPP + "a.jsp", SET_BUNDLE);
    bundles(
        "web/etc/shop/Texts_fr",
        "web/build/classes/shop/Texts",
        "web/myshop/Texts",
        "batch/shop/Texts");
    assertThat(find().of(JSTL)).map(Bundle::found).containsExactly(true);
    assertThat(described.get(0)).contains("1 file in ").endsWith("web/etc/shop");
    assertThat(described.get(1))
        .endsWith("web/etc is taken to be on the class path, since it has shop.Texts");
  }

  @Test
  void takesNeitherOfTwoFoldersThatAreAsNear() throws IOException {
    write("settings.gradle", "");
    write(WEBAPP + "a.jsp", SET_BUNDLE);
    bundles("batch/shop/Texts", "core/shop/Texts");
    assertThat(find().of(JSTL)).map(Bundle::found).containsExactly(false);
    assertThat(described.get(1)).matches("shop.Texts may be in any of .*batch, .*core");
  }

  @Test
  void searchesNothingOutsideTheRepository() throws IOException {
    write("build.xml", "");
    write("web/.git/HEAD", "");
    write(WEBAPP + "a.jsp", SET_BUNDLE);
    bundles("other/shop/Texts");
    assertThat(find().of(JSTL)).map(Bundle::found).containsExactly(false);
  }

  @Test
  void readsJavaConfigurationInASiblingModuleThatItDependsOn() throws IOException {
    write(
        "pom.xml",
        "<project><name>S&oslash;k</name><modules><module>web</module><module>batch</module><module>core</module></modules></project>");
    write(
        "web/pom.xml",
        "<project><dependencies><dependency><artifactId>core</artifactId></dependency></dependencies></project>");
    write(
        "core/pom.xml",
        "<project><artifactId>core</artifactId><build><resources><resource><directory>${basedir}/conf</directory></resource></resources></build></project>");
    write("batch/pom.xml", "<project><artifactId>batch</artifactId></project>");
    bundles("core/conf/i18n/shop", "core/conf/errors", "batch/src/main/resources/errors_de");
    write(
        "core/src/main/java/Config.java",
        """
        class Config {
          static final String ERRORS = "errors";
          @Bean MessageSource mails() { source.setBasename("mails"); }
          @Bean(name = {"messageSource"}) // it's { the one
          public MessageSource texts() {
            var source = new ResourceBundleMessageSource();
            /* source.setBasename("old"); */
            source.setBasenames(new String[] {"i18n/shop", ERRORS});
            source.setDefaultEncoding(StandardCharsets.UTF_8.name());
            return source;
          }
        }""");
    Bundles bundles = find();
    assertThat(bundles.defaults(SPRING)).map(Bundle::id).containsExactly("i18n/shop", "errors");
    assertThat(bundles.defaults(SPRING).get(0).option("defaultEncoding")).isEqualTo("UTF-8");
    assertThat(described).hasSize(2).allMatch(line -> line.contains("Config.java:4: 1 file in "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "application.properties|spring.messages.basename=one, two\\nspring.messages.always-use-message-format=true\\nserver.servlet.context-parameters.i18n.defaultLang=de",
        "config/application.yml|spring.messages: {basename: [one, two], alwaysUseMessageFormat: true}\\nversion: @version@ # 版本\\nserver.servlet.context-parameters: {i18n.defaultLang: de}\\n---\\nspring.messages.basename: other\\nspring.profiles: dev"
      })
  void readsBootsProperties(String file, String text) throws IOException {
    bundles(RESOURCES + "one", RESOURCES + "two", RESOURCES + "messages");
    write(RESOURCES + file, text.replace("\\n", "\n"));
    assertThat(find().defaults(SPRING))
        .allMatch(each -> each.flag("alwaysUseMessageFormat", false))
        .map(Bundle::id)
        .containsExactly("one", "two");
    try (Webapp webapp = open()) {
      assertThat(webapp.parameter("i18n.defaultLang")).isEqualTo("de");
      assertThat(webapp.placeOf("i18n.defaultLang").toString()).endsWith(file + ":3");
    }
    write(RESOURCES + file, "");
    assertThat(find().defaults(SPRING)).map(Bundle::id).containsExactly("messages");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a: b\\n---\\nspring.messages.baseName: one|one|true",
        "spring.messages.basename: one\\n---\\nspring.messages.base-name: two|two|true",
        "spring.profiles.active: shop\\nspring.messages.basename: one|two|true",
        "spring.profiles.active: ${PROFILE:a}\\n---\\nspring.config.activate.on-profile: a\\nspring.messages.basename: one|one|true",
        "spring.config.activate.on-profile: '!a'\\nspring.messages.basename: one|one|true",
        "spring.config.import: classpath:more.yml\\nspring.messages.basename: two|one|true",
        "spring.config.import: optional:file:.env, more.yml|one|true",
        "texts: two\\nspring.messages.basename: ${TEXTS_OF_SHOP:${texts}}|two|true",
        "spring.config.import: configserver:http://config|messages|false",
        "spring.config.activate.on-profile: a & b\\nspring.messages.basename: one|messages|false",
        "spring: [unclosed|messages|false"
      })
  void readsAsBootDoesOrSaysThatItCannot(String text, String baseName, boolean known)
      throws IOException {
    bundles(RESOURCES + "one", RESOURCES + "two", RESOURCES + "messages");
    write(RESOURCES + "more.yml", "spring.messages.basename: one");
    write(RESOURCES + "application-shop.properties", "spring.messages.basename[0]=two");
    write(RESOURCES + "application.yml", text.replace("\\n", "\n"));
    Bundles bundles = find();
    assertThat(bundles.defaults(SPRING)).map(Bundle::id).containsExactly(baseName);
    assertThat(bundles.areAllKnown(SPRING)).isEqualTo(known);
    assertThat(described).filteredOn(line -> line.contains("not known")).hasSize(known ? 0 : 1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "${SHOP_LANG:de}|de|for \"de\"",
        "${shop.lang}|fr|for \"fr\"",
        "@shop.lang@|fr|for \"fr\"",
        "${SHOP_LANG}||as not set"
      })
  void aSettingThatIsFilledInLaterIsGuessedAloud(String typed, String value, String guess)
      throws IOException {
    write("pom.xml", "<project><properties><shop.lang>fr</shop.lang></properties></project>");
    write("web/pom.xml", "<project/>");
    write(
        RESOURCES + "application.yml",
        "server.servlet.context-parameters.i18n.defaultLang: " + typed);
    try (Webapp webapp = open()) {
      assertThat(webapp.parameter("i18n.defaultLang")).isEqualTo(value);
      assertThat(webapp.bundles().describe())
          .singleElement()
          .asString()
          .endsWith("application.yml:1, which is taken " + guess);
    }
  }

  @Test
  void readsStruts1WithItsKeysAndModules() throws IOException {
    bundles(RESOURCES + "shop/Texts", RESOURCES + "Help", RESOURCES + "Admin");
    write(
        WEBAPP + "WEB-INF/web.xml",
        """
        <web-app><servlet><servlet-class>org.apache.struts.action.ActionServlet</servlet-class>
          <init-param><param-name>application</param-name><param-value>Outdated</param-value></init-param>
          <init-param><param-name>config/admin</param-name><param-value>/WEB-INF/a.xml, /WEB-INF/b.xml</param-value></init-param>
        </servlet></web-app>""");
    write(
        WEBAPP + "WEB-INF/struts-config.xml",
        """
        <!DOCTYPE struts-config SYSTEM "no-such.dtd"><struts-config>
          <message-resources parameter="shop.Texts" null="false"><set-property property="escape" value="false"/></message-resources>
          <message-resources parameter="Help" key="help"/>
        </struts-config>""");
    write(
        WEBAPP + "WEB-INF/b.xml",
        "<struts-config><message-resources parameter='Admin'/></struts-config>");
    Bundles bundles = find();
    assertThat(bundles.of(STRUTS1))
        .map(each -> each.key() + "=" + each.id())
        .containsExactly("=shop.Texts", "help=Help", "/admin=Admin");
    assertThat(bundles.defaults(STRUTS1).get(0).options())
        .isEqualTo(Map.of("null", "false", "escape", "false"));
  }

  @Test
  void readsStruts2WhoseLastBundleWins() throws IOException {
    bundles(
        RESOURCES + "first",
        RESOURCES + "last",
        RESOURCES + "shop/package",
        RESOURCES + "shop/Cart_fr",
        RESOURCES + "shop/Mail");
    write(
        RESOURCES + "struts.xml",
        "<struts><include file='more.xml'/><package><action class='shop.Cart'/></package></struts>");
    write(
        RESOURCES + "more.xml",
        "<struts><include file='struts.xml'/><constant name='struts.custom.i18n.resources' value='first,last'/></struts>");
    assertThat(find().of(STRUTS2))
        .map(each -> each.key() + "=" + each.id())
        .containsExactly("=last", "=first", "shop.Cart=shop.Cart", "shop.package=shop.package");
    write(RESOURCES + "struts.properties", "struts.custom.i18n.resources=first");
    assertThat(find().defaults(STRUTS2)).map(Bundle::id).containsExactly("first");
  }

  @Test
  void guessesTheFamilyThatHoldsThePagesKeysAndSaysSo() throws IOException {
    write(RESOURCES + "jdbc.properties", "name=sa");
    write(RESOURCES + "ui/my_texts.properties", "name=Name\nbroken=\\u12\ntitle=Title");
    write(RESOURCES + "ui/my_texts_pt_BR.properties", "cart=Carrinho");
    write(
        WEBAPP + "a.jsp",
        "<%@ taglib prefix='my' uri='my' %>"
            + SPRING_TAGS
            + "<my:text code='name'/><my:text code='title'/><my:text code='cart'/><my:text code='gone'/>");
    assertThat(find().all()).isEmpty();
    assertThat(find("my:text=spring:message", "my:other=s:text").defaults(SPRING))
        .allMatch(Bundle::guessed)
        .map(Bundle::id)
        .containsExactly("ui.my_texts");
    assertThat(described)
        .contains(
            "Spring: ui.my_texts is taken because it holds 3 of the 4 keys in the pages",
            "No page has the tag my:other under a taglib directive");
  }

  @Test
  void aFewSharedKeysAreNoGroundForAGuess() throws IOException {
    write(RESOURCES + "jdbc.properties", "name=sa");
    write(
        WEBAPP + "a.jsp",
        SPRING_TAGS
            + "<spring:message code='name'/><spring:message code='b'/><spring:message code='c'/>");
    assertThat(find().all()).isEmpty();
    assertThat(described).singleElement().asString().startsWith("Spring: no bundle is named");
  }

  @Test
  void anOwnTagMustWorkLikeAKnownOne() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Framework.ofOwnTags(List.of("my:text=c:out")))
        .withMessageContaining("my:text=c:out")
        .withMessageContaining("bean:message");
  }
}

package org.jspi18n.it;

import static org.assertj.core.api.Assertions.assertThat;

import org.jspi18n.it.harness.AppClasses;
import org.jspi18n.it.harness.Container;
import org.jspi18n.it.harness.Reply;
import org.jspi18n.it.harness.WebApp;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Sessions that are not the container's: Spring Session's, and those of any other filter. */
@Tag("javax")
class SessionStoreIT {
  private static final String SPRING_SESSION =
      """
      package shop;

      import java.util.concurrent.*;
      import org.springframework.session.*;

      public class Shop extends org.springframework.session.web.http.SessionRepositoryFilter<MapSession> {
        public static volatile int reads;

        public Shop() {
          super(new MapSessionRepository(new ConcurrentHashMap<>()) {
            @Override
            public MapSession findById(String id) {
              reads++;
              return super.findById(id);
            }
          });
        }
      }
      """;

  /** It leaves no trace of its one session in the request. */
  private static final String OTHER_FILTER =
      """
      package shop;

      import javax.servlet.*;
      import javax.servlet.http.*;

      public class Shop implements Filter {
        private final java.util.Map<Object, Object> attributes = new java.util.HashMap<>();
        private final HttpSession session = (HttpSession) java.lang.reflect.Proxy.newProxyInstance(
            getClass().getClassLoader(), new Class<?>[] {HttpSession.class}, (proxy, method, args) ->
                method.getName().equals("setAttribute") ? attributes.put(args[0], args[1]) : attributes.get(args[0]));

        public void doFilter(ServletRequest request, ServletResponse response, FilterChain chain) throws java.io.IOException, ServletException {
          chain.doFilter(new HttpServletRequestWrapper((HttpServletRequest) request) {
            public HttpSession getSession() { return session; }
            public HttpSession getSession(boolean create) { return session; }
          }, response);
        }
      }
      """;

  private static final String SESSION_FILTER =
      """
      <filter><filter-name>sessions</filter-name><filter-class>shop.Shop</filter-class></filter>
      <filter-mapping><filter-name>sessions</filter-name><url-pattern>/*</url-pattern></filter-mapping>
      """;

  private static final String HEAD =
      "<%@ taglib prefix='i18n' uri='jspi18n.tags' %><%@ taglib prefix='fmt' uri='http://java.sun.com/jsp/jstl/fmt' %>";
  private static final String NUMBER = "<fmt:formatNumber value='1234.5'/> ";
  private static final String ENGLISH = "Accept-Language: en";

  private static WebApp deploy(String sessionFilter, boolean oursFirst) {
    WebApp app = Container.TOMCAT_9.newApp();
    (oursFirst ? app.filter().webXml(SESSION_FILTER) : app.webXml(SESSION_FILTER).filter())
        .jars("spring5", "spring-session")
        .dictionary("site.yml", "w: {en: colour, de: Farbe}")
        .file("site.css", "p {}")
        .file("german.jsp", HEAD + "<fmt:setLocale value='de' scope='session'/>")
        .file("locale.jsp", "<%= request.getLocale() %>")
        .file(
            "show.jsp",
            HEAD + NUMBER + "<i18n:label term='w'/> " + NUMBER + "<%= request.getLocale() %>");
    return AppClasses.compile(app, sessionFilter, "spring5", "spring-session", "tomcat9").deploy();
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void springSessionsLocaleCountsAndAStaticFileDoesNotReadIt(boolean oursFirst) {
    WebApp app = deploy(SPRING_SESSION, oursFirst);
    Reply german = app.get("/german.jsp", ENGLISH);
    String cookie = "Cookie: " + german.header("Set-Cookie").split(";")[0];
    assertThat(cookie).startsWith("Cookie: SESSION=");
    assertThat(app.get("/show.jsp", cookie, ENGLISH).text()).isEqualTo("1.234,5 Farbe 1.234,5 de");
    assertThat(app.get("/show.jsp", cookie).text()).isEqualTo("1.234,5 Farbe 1.234,5 de");
    assertThat(app.get("/locale.jsp", cookie, ENGLISH).text()).isEqualTo("de");
    assertThat(app.get("/show.jsp?lang=en", cookie).text()).isEqualTo("1,234.5 colour 1,234.5 en");
    assertThat(app.render("<i18n:label term='w'/>", cookie, ENGLISH)).isEqualTo("Farbe");

    String reads = app.render("<%= shop.Shop.reads %>");
    assertThat(Integer.parseInt(reads)).isPositive();
    assertThat(app.get("/site.css", cookie, ENGLISH).text()).isEqualTo("p {}");
    assertThat(app.render("<%= shop.Shop.reads %>")).isEqualTo(reads);
  }

  @Test
  void soDoesTheLocaleInTheSessionOfAnyLaterFilter() {
    WebApp app = deploy(OTHER_FILTER, true);
    assertThat(app.get("/show.jsp", "Accept-Language: sw, de;q=0.5").text())
        .isEqualTo("1.234,5 Farbe 1.234,5 de");
    app.get("/german.jsp", ENGLISH).text();
    assertThat(app.get("/show.jsp", ENGLISH).text()).isEqualTo("1.234,5 Farbe 1.234,5 de");
  }
}

package org.jspi18n.it;

import static org.assertj.core.api.Assertions.assertThat;

import org.jspi18n.it.harness.AppClasses;
import org.jspi18n.it.harness.OnEveryContainer;
import org.jspi18n.it.harness.Reply;
import org.jspi18n.it.harness.WebApp;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** An application's own servlet and listener, from its threads to its end. */
class LifecycleIT extends OnEveryContainer {
  private static final String CLASSES =
      """
      package shop;

      import SERVLET.*;
      import SERVLET.http.*;
      import org.jspi18n.web.I18n;

      public class Shop extends HttpServlet implements ServletContextListener {
        public void contextInitialized(ServletContextEvent event) {}

        public void contextDestroyed(ServletContextEvent event) {
          System.err.println("the shop has closed");
        }

        @Override
        protected void doGet(HttpServletRequest request, HttpServletResponse response) {
          AsyncContext async = request.startAsync();
          Thread containers = Thread.currentThread();
          new Thread(() -> {
            try {
              // Only when the container's thread has let go does the request leave its webapp.
              while (java.util.Arrays.toString(containers.getStackTrace()).contains("doScope")) {
                Thread.yield();
              }
              String first = I18n.translator(request).text("w", java.util.Collections.singletonMap("d", new java.util.Date(0)));
              I18n.setLanguage(request, response, "de");
              response.getWriter().print(first + "|" + I18n.translator(request).text("w"));
            } catch (Exception failure) {
              failure.printStackTrace();
            } finally {
              async.complete();
            }
          }).start();
        }
      }
      """;

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void anAsyncThreadTranslatesAndTheWebappStopsCleanly(boolean filter) {
    WebApp app =
        container
            .newApp()
            .withoutJstl()
            .dictionary("site.yml", "w: {en: colour, de: Farbe, fr: 'couleur ${d, date, y}'}")
            .webXml(
                """
                <listener><listener-class>shop.Shop</listener-class></listener>
                <servlet><servlet-name>shop</servlet-name><servlet-class>shop.Shop</servlet-class><async-supported>true</async-supported></servlet>
                <servlet-mapping><servlet-name>shop</servlet-name><url-pattern>/later</url-pattern></servlet-mapping>
                """);
    String namespace = container.namespace();
    AppClasses.compile(
            filter ? app.filter() : app,
            CLASSES.replace("SERVLET", namespace + ".servlet"),
            container.jarFolder(),
            "library-" + namespace)
        .deploy();
    Reply reply = app.get("/later", "Accept-Language: fr");
    assertThat(reply.text()).as(app.log()).isEqualTo("couleur 1970|Farbe");
    assertThat(reply.header("Set-Cookie")).contains("i18n-lang=de;", "Path=" + app.contextPath());

    app.undeploy();
    assertThat(app.log()).contains("the shop has closed").doesNotContain("AbstractMethodError");
  }
}

package org.jspi18n.it;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import org.jspi18n.it.harness.Container;
import org.junit.jupiter.api.Test;

/** The recipe of docs/charsets.md. */
class Utf8RecipeIT {
  private static final String PAGE =
      """
      <%@ page contentType="text/html;charset=UTF-8" pageEncoding="ISO-8859-1" %>
      Café ${param.name} ${i18n.text('yes')}
      """;

  private static String answerTo(String form, String webXml) {
    return Container.TOMCAT_9
        .newApp()
        .withoutJstl()
        .webXml(webXml)
        .dictionary("ru.yml", "'yes': Да")
        .file("save.jsp", PAGE.getBytes(ISO_8859_1))
        .deploy()
        .post("/save.jsp", form, "Content-Type: application/x-www-form-urlencoded")
        .text();
  }

  @Test
  void aPostedNameNeedsBothHalves() {
    String requests = "<request-character-encoding>UTF-8</request-character-encoding>";
    assertThat(answerTo("name=Zo%C3%A9", requests)).isEqualTo("Café Zoé Да");
    assertThat(answerTo("name=Zo%C3%A9", "")).isEqualTo("Café ZoÃ© Да");
  }
}

package org.jspi18n;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.NotSerializableException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.Date;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspi18n.testing.FolderTest;
import org.jspi18n.testing.Texts;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class MessageTest extends FolderTest {
  private static final Message BOLD = Message.of("bold", Map.of("who", "<Al>"));

  private Translator french;

  @BeforeEach
  void writeTexts() {
    write(
        "site.yml",
        """
        markup: html
        langs:
          fr:
            joints: auto
            hi: Salut ${who}
            bold: <b>${who}</b>
            items: ['${val} article', '${val} articles']
            MONDAY: lundi
            title: <a title="${m}">${m, upper}</a>
            both: ${a} + ${b}
            or: ${m|rien}
            old: "{0} !"
        """);
    french = in("fr");
  }

  private static Object stored(Object value) throws IOException, ClassNotFoundException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(value);
    }
    return new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
  }

  @Test
  void isATerm() {
    assertThat(french.html(BOLD)).isEqualTo("<b>&lt;Al&gt;</b>");
    assertThat(french.text(Message.of("items", Map.of("val", 2)))).isEqualTo("2 articles");
    assertThat(french.text(Message.of("old", Map.of("0", "Oui")))).isEqualTo("Oui !");
    assertThat(french.text(Message.of(DayOfWeek.MONDAY))).isEqualTo("lundi");
    assertThat(french.text(Message.of(Map.of("fr", "Chaise")))).isEqualTo("Chaise");
    assertThat(french.has(BOLD)).isTrue();
    assertThat(french.has(Message.of("gone"))).isFalse();
    assertThat(log.messages()).isEmpty();
  }

  @Test
  void laterVariablesJoinItsOwnAndWin() {
    Message half = Message.of("both", Map.of("a", "1", "b", "2"));
    assertThat(french.text(half, Map.of("b", "3"))).isEqualTo("1 + 3");
    assertThat(Message.of(half, Map.of("b", "3")))
        .isEqualTo(Message.of("both", Map.of("a", "1", "b", "3")))
        .hasSameHashCodeAs(Message.of("both", Map.of("a", "1", "b", "3")))
        .isNotEqualTo(half);
  }

  @Test
  void asAValueItKeepsItsMarkupOnlyBetweenTags() {
    assertThat(french.html("hi", Map.of("who", BOLD))).isEqualTo("Salut <b>&lt;Al&gt;</b>");
    assertThat(french.text("hi", Map.of("who", BOLD))).isEqualTo("Salut <Al>");
    assertThat(french.html("title", Map.of("m", BOLD)))
        .isEqualTo("<a title=\"&lt;Al&gt;\">&lt;AL&gt;</a>");
    assertThat(french.text("hi", Map.of("who", List.of(BOLD, Message.of("MONDAY")))))
        .isEqualTo("Salut <Al> et lundi");
    assertThat(french.fallbackLang("none").text("or", Map.of("m", Message.of("gone"))))
        .isEqualTo("rien");
    assertThat(log.messages()).isEmpty();
  }

  @Test
  void aMessageInsideOneOfTheSameTermIsNoCycle() {
    Message inner = Message.of("both", Map.of("a", "1", "b", "2"));
    assertThat(french.text(Message.of("both", Map.of("a", inner, "b", "3"))))
        .isEqualTo("1 + 2 + 3");
  }

  @Test
  void aMissingOneIsEscapedAndLoggedAsAnyTerm() {
    assertThat(french.html("hi", Map.of("who", Message.of("No <b> for {x}", Map.of("x", "<i>")))))
        .isEqualTo("Salut No &lt;b&gt; for &lt;i&gt;");
    assertThat(log.messages()).singleElement().asString().contains("Missing term");
    assertThat(BOLD).hasToString("bold");
  }

  @Test
  void laterChangesToWhatItWasGivenDoNotReachIt() {
    List<String> names = new ArrayList<>(List.of("Al"));
    int[] numbers = {1};
    Date date = new Date(0);
    StringBuilder words = new StringBuilder("a");
    Map<String, Object> variables = Texts.values("l", names, "n", numbers, "d", date, "w", words);
    Message message = Message.of("t", variables);
    names.add("Bo");
    numbers[0] = 2;
    date.setTime(1);
    words.append("b");
    variables.clear();
    assertThat(message.variables())
        .isEqualTo(Map.of("l", List.of("Al"), "n", List.of(1), "d", new Date(0), "w", "a"));
    assertThatThrownBy(message.variables()::clear)
        .isInstanceOf(UnsupportedOperationException.class);
  }

  @Test
  void survivesAStoredSession() throws Exception {
    Object view = new HashMap<>(Map.of("Al", 1)).keySet();
    Message message = Message.of("both", Texts.values("a", view, "b", BOLD, "c", null));
    assertThat(stored(message)).isEqualTo(message);
    assertThat(french.text(stored(message))).isEqualTo("Al + <Al>");
  }

  @Test
  void aValueThatCannotBeStoredIsNamedWithItsMessage() {
    assertThatThrownBy(() -> stored(Message.of("hi", Map.of("who", new Object()))))
        .isInstanceOf(NotSerializableException.class)
        .hasMessage("java.lang.Object, in the variables [who] of hi");
  }
}

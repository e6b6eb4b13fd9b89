package org.jspi18n.tools.webapp;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.jspi18n.tools.page.Attribute;
import org.jspi18n.tools.page.Page;
import org.jspi18n.tools.page.Tag;
import org.jspi18n.tools.page.Taglib;

/** A tag library that prints texts from bundles, as this one does. */
public enum Framework {
  JSTL("JSTL", Taglib.FMT, "fmt:message", "key"),
  SPRING("Spring", Taglib.SPRING, "spring:message", "code"),
  STRUTS1("Struts 1", Taglib.STRUTS_BEAN, "bean:message", "key"),
  STRUTS2("Struts 2", Taglib.STRUTS2, "s:text", "name");

  private final String title;
  private final Taglib library;
  private final String tagName;
  private final String keyAttribute;

  Framework(String title, Taglib library, String tagName, String keyAttribute) {
    this.title = title;
    this.library = library;
    this.tagName = tagName;
    this.keyAttribute = keyAttribute;
  }

  /** Its message tag, with the usual prefix. */
  public String tagName() {
    return tagName;
  }

  /** The attribute of that tag which names the text. */
  public String keyAttribute() {
    return keyAttribute;
  }

  /** Whether the framework itself asks for this key, as for the message of a failed validation. */
  public boolean asksFor(String key) {
    return switch (this) {
      case JSTL -> false;
      case SPRING ->
          key.matches(
              "(typeMismatch|methodInvocation|required|problemDetail|Not[A-Z]\\w+|Size|Length|Range|Pattern|Email|(Decimal)?M(in|ax)|Digits|Past|Future|Assert[A-Z]\\w+)(\\..*)?");
      case STRUTS1 ->
          key.matches(
              "errors\\.(header|footer|prefix|suffix|required|invalid|m(in|ax)length|range|byte|short|integer|long|float|double|date|creditcard|email|url)");
      case STRUTS2 -> key.matches("(struts|xwork|invalid\\.fieldvalue)\\..*");
    };
  }

  /** The key that one of its message tags names, less any prefix; null if it is computed. */
  public @Nullable String literalKey(Tag message, Page page) {
    if (this != JSTL || message.has(keyAttribute)) {
      return message.literal(keyAttribute);
    }
    String body = page.ownText(message);
    return body.matches("[^<$]+")
            && message.children().stream().allMatch(child -> child.is(Taglib.FMT, "param"))
        ? body
        : null;
  }

  /** The attributes that give one of Struts' form tags its label, title or image from a bundle. */
  public static List<Attribute> keysOfFormTag(Tag tag) {
    if (tag.library() != Taglib.STRUTS_HTML && tag.library() != Taglib.STRUTS2) {
      return List.of();
    }
    return tag.attributes().stream()
        .filter(each -> each.name().matches("key|(title|alt|src|page)Key"))
        .toList();
  }

  boolean isMessageTag(Tag tag) {
    return tag.library() == library && tagName.endsWith(":" + tag.name());
  }

  /**
   * Reads options such as {@code openmrs:message=spring:message}.
   *
   * @return the framework of each of the application's own tags
   * @throws IllegalArgumentException if one is written otherwise
   */
  public static Map<String, Framework> ofOwnTags(List<String> options) {
    Map<String, Framework> tags = new LinkedHashMap<>();
    List<String> known = Stream.of(values()).map(Framework::tagName).toList();
    for (String option : options) {
      String[] sides = option.strip().split("\\s*=\\s*", 2);
      if (sides.length < 2 || !sides[0].matches("[\\w.-]+:[\\w.-]+") || !known.contains(sides[1])) {
        throw new IllegalArgumentException(
            "\"%s\" is not like my:message=spring:message: your own tag, then one of %s"
                .formatted(option, String.join(", ", known)));
      }
      tags.put(sides[0], values()[known.indexOf(sides[1])]);
    }
    return tags;
  }

  @Override
  public String toString() {
    return title;
  }
}

package org.jspi18n.tools.check;

import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.jspi18n.tools.page.Attribute;
import org.jspi18n.tools.page.Expressions;
import org.jspi18n.tools.page.Page;
import org.jspi18n.tools.page.Tag;
import org.jspi18n.tools.page.Taglib;

/** The variables that pages give to a term. */
final class Supply {
  private static final Set<String> NO_VARIABLES =
      Set.of(
          "term",
          "jointType",
          "values",
          "args",
          "part",
          "markup",
          "escape",
          "className",
          "tagName",
          "var",
          "scope");

  private final Set<String> names = new TreeSet<>();
  private boolean anyName;
  private boolean anyNumber;
  private boolean markup;
  private int numbered;

  /** What a label or a fmt:message brings, with its params. */
  static Supply of(Tag tag, Page page) {
    Supply supply = new Supply();
    for (Attribute attribute :
        tag.library() == Taglib.I18N ? tag.attributes() : List.<Attribute>of()) {
      if (attribute.name().equals("values")) {
        supply.addMap(Expressions.only(attribute.value()));
      } else if (attribute.name().equals("args")) {
        supply.addList(attribute);
      } else if (!NO_VARIABLES.contains(attribute.name())) {
        supply.names.add(attribute.name());
      }
    }
    supply.anyNumber |= tag.library() == Taglib.SPRING;
    tag.descendants()
        .filter(
            param ->
                param.is(tag.library(), "param")
                    && param.enclosing(tag.library(), tag.name()) == tag)
        .forEach(param -> supply.addParam(param, tag, page));
    tag.children().stream()
        .filter(child -> child.is(Taglib.JSP, "attribute"))
        .forEach(child -> supply.addName(child.literal("name")));
    return supply;
  }

  private void addParam(Tag param, Tag label, Page page) {
    Attribute value = param.attribute("value");
    String content = value != null ? value.value() : param.body().of(page.text());
    markup |= content.matches("(?s).*</?[a-zA-Z][\\w-]*[\\s>/].*");
    if (param.has("name")) {
      addName(param.literal("name"));
    } else {
      names.add(String.valueOf(numbered++));
      anyNumber |=
          param
              .ancestors()
              .takeWhile(outer -> outer != label)
              .anyMatch(outer -> outer.name().startsWith("for"));
    }
  }

  private void addName(@Nullable String name) {
    anyName |= name == null;
    names.add(Objects.requireNonNullElse(name, ""));
  }

  /** Adds the keys of an EL map literal. Any other code, or null, may hold any name. */
  void addMap(@Nullable String code) {
    if (code == null || !code.startsWith("{")) {
      anyName = true;
      return;
    }
    for (String entry : Expressions.items(code, 1)) {
      addName(
          Expressions.string(
              entry.substring(0, Math.max(0, Expressions.find(entry, 0, ":"))).strip()));
    }
  }

  private void addList(Attribute args) {
    String code = Expressions.only(args.value());
    boolean list = code != null && code.startsWith("[");
    anyNumber |= !list && (code != null || args.isScriptlet());
    int size = list && code != null ? Expressions.items(code, 1).size() : 1;
    while (numbered < size) {
      names.add(String.valueOf(numbered++));
    }
  }

  void add(Supply other) {
    names.addAll(other.names);
    anyName |= other.anyName;
    anyNumber |= other.anyNumber;
    markup |= other.markup;
  }

  void addAll(Collection<String> more) {
    names.addAll(more);
  }

  Set<String> names() {
    return names;
  }

  boolean mayHold(String name) {
    return anyName
        || names.contains(name)
        || (anyNumber && name.chars().allMatch(Character::isDigit));
  }

  /** Whether a param holds tags, which may open or close those of the text. */
  boolean hasMarkup() {
    return markup;
  }

  boolean chooses() {
    return mayHold("val") || mayHold("context");
  }
}

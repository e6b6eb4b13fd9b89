package org.jspi18n.tools.usage;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.resolve.LikelyMistakes;
import org.jspi18n.tools.page.Attribute;
import org.jspi18n.tools.page.Expressions;
import org.jspi18n.tools.page.Page;
import org.jspi18n.tools.page.Tag;
import org.jspi18n.tools.page.Taglib;

/** The variables that pages give to a term. */
public final class Supply {

  private static final Pattern NUMBERED = Pattern.compile("(?:arg|text)(\\d{1,9})");

  private static final Pattern MARKUP = Pattern.compile("</?[a-zA-Z][\\w-]*[\\s>/]");

  private final Set<String> names = new TreeSet<>();
  private final Map<String, String> literals = new HashMap<>(0);
  private final List<String> undeclared = new ArrayList<>(0);
  private boolean anyName;
  private boolean anyNumber;
  private boolean markup;
  private int numbered;

  /** What a label brings, with its params. */
  static Supply ofLabel(Tag label, Page page) {
    Supply supply = new Supply();
    for (Attribute attribute : label.attributes()) {
      if (attribute.name().equals("values")) {
        supply.addMap(Expressions.only(attribute.value()));
      } else if (attribute.name().equals("args")) {
        supply.addList(attribute);
      } else if (attribute.name().matches("val|context")) {
        supply.addAttribute(attribute);
      } else if (!LikelyMistakes.OF_LABEL.contains(attribute.name())) {
        supply.addAttribute(attribute);
        supply.undeclared.add(attribute.name());
      }
    }

    supply.addParams(label, page);
    return supply;
  }

  /** What a framework's message tag brings: numbered arguments only. */
  static Supply ofMessage(Tag message, Page page) {
    Supply supply = new Supply();
    for (Attribute attribute : message.attributes()) {
      if (NUMBERED.matcher(attribute.name()).matches()) {
        supply.addAttribute(attribute);
      } else if (attribute.name().matches("arguments|message")) {
        supply.anyNumber = true;
        supply.markup |= MARKUP.matcher(attribute.value()).find();
      }
    }
    supply.addParams(message, page);
    return supply;
  }

  private void addAttribute(Attribute attribute) {
    Matcher number = NUMBERED.matcher(attribute.name());
    names.add(attribute.name());
    if (number.matches()) {
      names.add(String.valueOf(Integer.parseInt(number.group(1))));
      markup |= MARKUP.matcher(attribute.value()).find();
    }
    Stream.ofNullable(attribute.literal()).forEach(value -> literals.put(attribute.name(), value));
  }

  private void addParams(Tag message, Page page) {
    for (Tag tag : message.descendants().toList()) {
      if (tag.is(Taglib.JSP, "attribute") && tag.parent() == message) {
        String name = tag.literal("name");
        anyName |= "values".equals(name);
        anyNumber |= String.valueOf(name).matches("args|arguments");
        addName(name == null ? null : NUMBERED.matcher(name).replaceFirst("$1"));
      } else if (tag.name().matches("param|argument") && isParamOf(message, tag)) {
        addParam(tag, message, page);
      }
    }
  }

  /** Not one of a message inside it, nor of a {@code c:url}. */
  private static boolean isParamOf(Tag message, Tag param) {
    return param.library() != Taglib.CORE
        && param.library() != Taglib.JSP
        && param
            .ancestors()
            .takeWhile(outer -> outer != message)
            .noneMatch(
                outer -> outer.name().equals(message.name()) || outer.name().equals("param"));
  }

  private void addParam(Tag param, Tag label, Page page) {
    Attribute value = param.attribute("value");
    String content = value != null ? value.value() : param.body().of(page.text());
    markup |= MARKUP.matcher(content).find();
    if (param.has("name") && label.library() == Taglib.I18N) {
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
      anyName |= !"null".equals(code);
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

  public Set<String> names() {
    return names;
  }

  public boolean mayHold(String name) {
    return anyName
        || names.contains(name)
        || (anyNumber && name.chars().allMatch(Character::isDigit));
  }

  /** Whether a param holds tags, which may open or close those of the text. */
  public boolean hasMarkup() {
    return markup;
  }

  public boolean chooses() {
    return mayHold("val") || mayHold("count") || mayHold("context");
  }

  public boolean computesContext() {
    return mayHold("context") && !literals.containsKey("context");
  }

  /** The variables that choose a variant, with this count for a number that is computed. */
  public Map<String, Object> choosers(int count) {
    Map<String, Object> variables = new HashMap<>();
    Map.of("val", count, "count", count, "context", count, "ordinal", true)
        .forEach(
            (name, standIn) -> {
              if (mayHold(name)) {
                variables.put(name, literals.containsKey(name) ? literals.get(name) : standIn);
              }
            });
    return variables;
  }

  public List<String> undeclaredAttributes() {
    return undeclared;
  }
}

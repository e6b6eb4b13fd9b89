package org.jspi18n.internal.resolve;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.format.JointType;
import org.jspi18n.internal.html.Escape;
import org.jspi18n.internal.support.Lists;
import org.jspi18n.internal.support.Sequences;
import org.jspi18n.internal.template.Arguments;
import org.jspi18n.internal.template.CompiledTemplate;
import org.jspi18n.internal.template.Markup;
import org.jspi18n.internal.template.ParamBody;
import org.jspi18n.internal.template.PropertyReader;

/**
 * One request for a text: a tag's attributes, or a call's arguments. It is mutable so that a pooled
 * tag can keep one and allocate nothing.
 */
public final class MessageArguments implements Arguments {
  private static final List<String> NUMBERS =
      IntStream.range(0, 10).mapToObj(String::valueOf).collect(Collectors.toList());

  private static final int BUFFER_LENGTH = 1024;

  private char @Nullable [] buffer;

  // Declared attributes. A container may set them once for many uses.
  private @Nullable Object val;
  private @Nullable Object context;
  private @Nullable Map<?, ?> values;
  private @Nullable Object args;
  private JointType jointType = JointType.AND;
  private @Nullable Markup markup;
  private Escape escape = Escape.HTML;
  private int part = CompiledTemplate.WHOLE;
  private Supplier<@Nullable ZoneId> timeZone = () -> null;

  // What each use brings anew: names at even indexes, each followed by its value.
  private @Nullable Object[] named = new Object[4];
  private int namedLength;
  private int unnamed;
  private boolean hasFragments;
  private @Nullable String defaultText;
  private @Nullable ScopeVariables scopeVariables;

  /** A label for a call from Java or EL. */
  public static MessageArguments of(@Nullable Map<?, ?> values, Escape escape) {
    MessageArguments label = new MessageArguments();
    label.values = values;
    label.escape = escape;
    return label;
  }

  public void val(@Nullable Object value) {
    val = value;
  }

  public void context(@Nullable Object value) {
    context = value;
  }

  public void values(@Nullable Map<?, ?> map) {
    values = map;
  }

  public void args(@Nullable Object listOrValue) {
    args = listOrValue;
  }

  /** Sets what a tag's options say. */
  public void options(JointType joint, @Nullable Markup override, Escape destination, int piece) {
    jointType = joint;
    markup = override;
    escape = destination;
    part = piece;
  }

  public void timeZone(Supplier<@Nullable ZoneId> pageZone) {
    timeZone = pageZone;
  }

  /** The page's own markup, for a term that is missing. */
  public void defaultText(String html) {
    defaultText = html;
  }

  public void scopeVariables(@Nullable ScopeVariables variables) {
    scopeVariables = variables;
  }

  /** Adds a variable, which wins over any before it. */
  public void add(String name, @Nullable Object value) {
    if (namedLength == named.length) {
      named = Arrays.copyOf(named, namedLength * 2);
    }
    // The name is mostly the last use's, and reading is cheaper than a collector's write barrier.
    Object last = named[namedLength];
    if (last != name) {
      named[namedLength] = name;
    }
    named[namedLength + 1] = value;
    namedLength += 2;
    hasFragments |= value instanceof ParamBody;
  }

  /** Adds the next numbered variable. */
  public void addNext(@Nullable Object value) {
    int number = argList().size() + unnamed++;
    add(number < NUMBERS.size() ? NUMBERS.get(number) : String.valueOf(number), value);
  }

  /** Forgets what one use brought, and keeps the declared attributes. */
  public void clear() {
    for (int i = 1; i < namedLength; i += 2) {
      named[i] = null;
    }
    namedLength = 0;
    unnamed = 0;
    hasFragments = false;
    defaultText = null;
    scopeVariables = null;
  }

  @Override
  public @Nullable Object variable(String name) {
    Object value = find(name);
    return value instanceof String || !name.equals("val") ? value : Sequences.sizeOrSelf(value);
  }

  private @Nullable Object find(String name) {
    for (int i = namedLength - 2; i >= 0; i -= 2) {
      if (name.equals(named[i])) {
        return named[i + 1];
      }
    }
    if (val != null && name.equals("val")) {
      return val;
    }
    if (context != null && name.equals("context")) {
      return context;
    }
    Object value = args == null ? ABSENT : arg(name);
    if (value == ABSENT && values != null) {
      value = PropertyReader.entry(values, name);
    }
    return value == ABSENT && scopeVariables != null ? scopeVariables.find(name) : value;
  }

  private @Nullable Object arg(String name) {
    int index = 0;
    for (int i = 0; i < name.length(); i++) {
      int digit = name.charAt(i) - '0';
      if (digit < 0 || digit > 9 || i > 8) {
        return ABSENT;
      }
      index = index * 10 + digit;
    }
    List<?> list = argList();
    return index < list.size() ? list.get(index) : ABSENT;
  }

  private List<?> argList() {
    if (args == null) {
      return Lists.of();
    }
    List<?> items = args instanceof String ? null : Sequences.itemsOf(args);
    return items != null ? items : Lists.of(args);
  }

  @Override
  public Map<String, @Nullable Object> variables() {
    Map<String, @Nullable Object> all = new HashMap<>();
    if (scopeVariables != null) {
      scopeVariables.copyTo(all);
    }
    List<String> names = new ArrayList<>(Lists.of("val", "context"));
    if (values != null) {
      values.keySet().forEach(key -> names.add(String.valueOf(key)));
    }
    IntStream.range(0, argList().size()).forEach(index -> names.add(String.valueOf(index)));
    for (int i = 0; i < namedLength; i += 2) {
      names.add(String.valueOf(named[i]));
    }
    names.forEach(name -> all.put(name, variable(name)));
    all.values().removeIf(value -> value == ABSENT);
    return Collections.unmodifiableMap(all);
  }

  @Override
  public JointType jointType() {
    return jointType;
  }

  @Override
  public @Nullable Markup markup() {
    return markup;
  }

  @Override
  public @Nullable ZoneId timeZone() {
    return timeZone.get();
  }

  /** Whether it asks for a whole text, as HTML, with no param that could replace a tag. */
  boolean isUsual() {
    return !hasFragments
        && markup == null
        && part == CompiledTemplate.WHOLE
        && escape == Escape.HTML;
  }

  /** Whether it has a {@code val} or a {@code context}. */
  boolean chooses() {
    return find("val") != ABSENT || find("context") != ABSENT;
  }

  /** Room to put a short text together, kept from one use to the next. */
  char[] buffer() {
    if (buffer == null) {
      buffer = new char[BUFFER_LENGTH];
    }
    return buffer;
  }

  Escape escape() {
    return escape;
  }

  int part() {
    return part;
  }

  boolean hasFragments() {
    return hasFragments;
  }

  @Nullable String defaultText() {
    return defaultText;
  }
}

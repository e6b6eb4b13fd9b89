package org.jspi18n.internal.template;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.jspi18n.Message;
import org.jspi18n.internal.format.Numbers;
import org.jspi18n.internal.support.Lists;
import org.jspi18n.internal.support.Sequences;

/**
 * The variables that one label gives to a text. Of two with one name, the earlier component wins.
 *
 * @param named its params and undeclared attributes
 * @param args one value, or a list of them, for {@code {0}} and up
 * @param unnamed its params without a name, which are numbered after {@code args}
 * @param inScope the variables of the scopes around it
 * @param timeZone the zone for dates that have none, if the page has set one
 */
public record Arguments(
    @Nullable NamedValue named,
    @Nullable Object val,
    @Nullable Object context,
    @Nullable Object args,
    List<?> unnamed,
    @Nullable Map<?, ?> values,
    @Nullable NamedValue inScope,
    Supplier<@Nullable ZoneId> timeZone) {
  /** Stands for a variable that was not given, which is not the same as one that is null. */
  public static final Object ABSENT = new Object();

  public static final Arguments NONE = of(null);

  /** Those of a call from Java or EL. */
  public static Arguments of(@Nullable Map<?, ?> values) {
    return new Arguments(null, null, null, null, Lists.of(), values, null, () -> null);
  }

  /** The same, with what a page adds. */
  public Arguments in(@Nullable NamedValue scopeVariables, Supplier<@Nullable ZoneId> pageZone) {
    return new Arguments(named, val, context, args, unnamed, values, scopeVariables, pageZone);
  }

  /** The same for a term that is a message, whose variables come after these but for a scope's. */
  public Arguments forTerm(Message message) {
    Map<String, @Nullable Object> all = new HashMap<>(message.variables());
    if (values != null) {
      values.forEach((name, value) -> all.put(String.valueOf(name), value));
    }
    return new Arguments(named, val, context, args, unnamed, all, inScope, timeZone);
  }

  Arguments with(String name, @Nullable Object value) {
    return new Arguments(
        new NamedValue(name, value, named), val, context, args, unnamed, values, inScope, timeZone);
  }

  /** False if it is sure to have no {@code val}, {@code context} or {@code count}. */
  public boolean mayChooseVariant() {
    return val != null
        || context != null
        || values != null
        || NamedValue.anyChooses(named)
        || NamedValue.anyChooses(inScope);
  }

  /** False if it is sure to have no param's body, which could take the place of a tag. */
  boolean mayReplaceTag() {
    return named != null || args != null || !unnamed.isEmpty() || values != null;
  }

  /** A variable's value, or {@link #ABSENT}. */
  public @Nullable Object variable(String name) {
    Object value = find(name);
    return value instanceof String || !name.equals("val") ? value : Sequences.sizeOrSelf(value);
  }

  private @Nullable Object find(String name) {
    Object value = NamedValue.find(named, name);
    if (value != ABSENT) {
      return value;
    }
    if (val != null && name.equals("val")) {
      return val;
    }
    if (context != null && name.equals("context")) {
      return context;
    }
    int index = NamedValue.indexOf(name);
    value = index < 0 ? ABSENT : numbered(index);
    if (value == ABSENT && values != null) {
      value = PropertyReader.entry(values, name);
    }
    if (value != ABSENT) {
      return value;
    }
    return index < 0 ? NamedValue.find(inScope, name) : NamedValue.find(named, index);
  }

  private @Nullable Object numbered(int index) {
    List<?> first = argList();
    if (index < first.size()) {
      return first.get(index);
    }
    return index - first.size() < unnamed.size() ? unnamed.get(index - first.size()) : ABSENT;
  }

  private List<?> argList() {
    if (args == null) {
      return Lists.of();
    }
    List<?> items = Sequences.itemsOf(args);
    return items != null ? items : Lists.of(args);
  }

  /** All variables, for an entry that is a function. */
  public Map<String, @Nullable Object> variables() {
    List<String> names = new ArrayList<>(Lists.of("val", "context"));
    for (NamedValue first : Arrays.asList(named, inScope)) {
      for (NamedValue each = first; each != null; each = each.next()) {
        names.add(each.name());
      }
    }
    if (values != null) {
      values.keySet().forEach(key -> names.add(String.valueOf(key)));
    }
    for (int index = 0; find(String.valueOf(index)) != ABSENT; index++) {
      names.add(String.valueOf(index));
    }
    Map<String, @Nullable Object> all = new HashMap<>();
    names.forEach(name -> all.put(name, variable(name)));
    all.values().removeIf(value -> value == ABSENT);
    return Collections.unmodifiableMap(all);
  }

  /** A value as the key of a term or a variant. */
  public static String keyOf(Object value) {
    if (value instanceof Number number) {
      return Numbers.plain(number);
    }
    return value instanceof Enum<?> constant ? constant.name() : String.valueOf(value.toString());
  }

  /** A value as the number that chooses a plural: a number, a numeric string, or a size. */
  public static @Nullable Number countOf(@Nullable Object value) {
    return Numbers.of(
        value instanceof ParamBody body ? body.toString() : Sequences.sizeOrSelf(value));
  }
}

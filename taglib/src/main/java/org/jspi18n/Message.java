package org.jspi18n;

import java.io.IOException;
import java.io.NotSerializableException;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Calendar;
import java.util.Collections;
import java.util.Date;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.support.Maps;
import org.jspi18n.internal.support.Sequences;

/**
 * A term with its variables, for code that has something to say before the language is known. A
 * label, {@code i18n.t} and a {@link Translator} take one as a term, or as a variable's value.
 *
 * <pre>{@code
 * session.setAttribute("notice", Message.of("order.saved", Map.of("id", 42)));
 * }</pre>
 *
 * <pre>{@code
 * <i18n:label term="${notice}"/>
 * }</pre>
 *
 * <p>It is immutable: it keeps its own copy of the variables, and of each that is a collection, an
 * array, a map, a date or a {@code StringBuilder}. Any other object is kept as it is, and must be
 * serializable if the message is to be serialized.
 */
public final class Message implements Serializable {
  private static final long serialVersionUID = 1;

  /** The term. */
  private final Object term;

  /** The variables, by name. */
  private final Map<String, @Nullable Object> variables;

  private Message(Object term, Map<String, @Nullable Object> variables) {
    this.term = term;
    this.variables = Collections.unmodifiableMap(variables);
  }

  /**
   * A message without variables.
   *
   * @param term any term that a {@link Translator} takes
   */
  public static Message of(Object term) {
    return of(term, Maps.of());
  }

  /**
   * A message with variables.
   *
   * @param term any term that a {@link Translator} takes. If it is a message, the variables are
   *     added to its own
   * @param variables as a translator takes them, so {@code val} chooses the plural. A value may be
   *     null, or another message
   */
  public static Message of(Object term, @Nullable Map<String, ?> variables) {
    Objects.requireNonNull(term, "A message needs a term");
    Map<String, @Nullable Object> all = new LinkedHashMap<>();
    if (term instanceof Message base) {
      all.putAll(base.variables);
    }
    if (variables != null) {
      // A map that was made in EL may have numbers as its keys.
      ((Map<?, ?>) variables).forEach((name, value) -> all.put(String.valueOf(name), copy(value)));
    }
    return new Message(
        term instanceof Message base ? base.term : Objects.requireNonNull(copy(term)), all);
  }

  @SuppressWarnings("JavaUtilDate") // Old applications pass them.
  private static @Nullable Object copy(@Nullable Object value) {
    if (value instanceof Date date) {
      return date.clone();
    }
    if (value instanceof Calendar calendar) {
      return calendar.clone();
    }
    if (value instanceof StringBuilder || value instanceof StringBuffer) {
      return value.toString();
    }
    if (value instanceof Map<?, ?> map) {
      return Collections.unmodifiableMap(new LinkedHashMap<>(map));
    }
    List<?> items = Sequences.itemsOf(value);
    return items == null ? value : Collections.unmodifiableList(new ArrayList<>(items));
  }

  /** The term. */
  public Object term() {
    return term;
  }

  /** The variables, which cannot be changed. */
  public Map<String, @Nullable Object> variables() {
    return variables;
  }

  /** The JDK's error names only a class, and comes long after the message was made. */
  private void writeObject(ObjectOutputStream out) throws IOException {
    try {
      out.defaultWriteObject();
    } catch (NotSerializableException failure) {
      throw new NotSerializableException(
          failure.getMessage() + ", in the variables " + variables.keySet() + " of " + term);
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Message that
        && term.equals(that.term)
        && variables.equals(that.variables);
  }

  @Override
  public int hashCode() {
    return 31 * term.hashCode() + variables.hashCode();
  }

  /** Only the term: a page may print this unescaped, and a variable may be a visitor's. */
  @Override
  public String toString() {
    return term.toString();
  }
}

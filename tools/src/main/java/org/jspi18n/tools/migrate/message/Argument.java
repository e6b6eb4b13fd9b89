package org.jspi18n.tools.migrate.message;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.jspi18n.tools.page.Attribute;
import org.jspi18n.tools.page.Tag;
import org.jspi18n.tools.page.Taglib;

/**
 * What an old tag passes for one placeholder.
 *
 * @param value null if it is the body of its tag
 * @param tag null if it is an attribute of the message tag
 */
public record Argument(Type type, @Nullable Value value, @Nullable Tag tag) {
  private static final Set<String> CONTROL_TAGS =
      Set.of("if", "choose", "when", "otherwise", "forEach", "forTokens", "set");

  /** What the old tag makes of the value. */
  public enum Type {
    /** It keeps its class, so a number or a date is formatted. */
    OBJECT,
    STRING,
    /** A string that is cut again wherever its computed part holds the separator. */
    PIECE,
    /** An array or a collection is all the arguments, and a string is cut at each separator. */
    LIST
  }

  /** How a library reads the {@code value} of its argument tag. */
  public interface ValueReader {
    Value read(Attribute value) throws UnsafeException;
  }

  /**
   * The arguments that a message tag has as child tags of this name, in conditions and loops too.
   */
  public static List<Argument> nestedIn(Tag parent, String name, ValueReader reader)
      throws UnsafeException {
    List<Argument> arguments = new ArrayList<>();
    for (Tag child : parent.children()) {
      if (child.library() == Taglib.CORE && CONTROL_TAGS.contains(child.name())) {
        arguments.addAll(nestedIn(child, name, reader));
      } else if (child.name().equals(name) && child.library() != Taglib.CORE) {
        arguments.add(of(child, reader));
      } else {
        throw new UnsafeException("its body holds " + child.qualifiedName());
      }
    }
    return arguments;
  }

  private static Argument of(Tag tag, ValueReader reader) throws UnsafeException {
    Attribute value = tag.attribute("value");
    if (tag.attributes().size() > (value == null ? 0 : 1)
        || tag.children().stream()
            .anyMatch(child -> value != null || child.is(Taglib.JSP, "attribute"))) {
      throw new UnsafeException("its " + tag.qualifiedName() + " has more than a value or a body");
    }
    return value == null
        ? new Argument(Type.STRING, null, tag)
        : new Argument(Type.OBJECT, reader.read(value), tag);
  }
}

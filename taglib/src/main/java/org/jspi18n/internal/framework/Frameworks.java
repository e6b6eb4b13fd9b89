package org.jspi18n.internal.framework;

import org.jspecify.annotations.Nullable;

/**
 * The frameworks that a webapp has. Their locales are reached by reflection: their classes differ
 * between versions, and this library cannot link to them from a server's or an EAR's lib folder.
 */
public final class Frameworks {
  /** Those that the library's own classes can name. */
  public static final Frameworks LINKED = new Frameworks(Frameworks.class.getClassLoader());

  private final ClassLoader loader;
  private final boolean spring;
  private final @Nullable SpringMvc springMvc;
  private final boolean struts1;
  private final @Nullable Struts2 struts2;

  /** Those that a webapp's class loader sees. */
  public Frameworks(ClassLoader loader) {
    this.loader = loader;
    this.spring = find("org.springframework.web.context.ContextLoader") != null;
    this.springMvc = SpringMvc.in(this);
    this.struts1 = find("org.apache.struts.Globals") != null;
    this.struts2 = Struts2.in(this);
  }

  public boolean hasSpring() {
    return spring;
  }

  /** Null unless it is there, and made for the same servlet API as this jar. */
  public @Nullable SpringMvc springMvc() {
    return springMvc;
  }

  boolean hasStruts1() {
    return struts1;
  }

  @Nullable Struts2 struts2() {
    return struts2;
  }

  /** The first of these classes that there is. */
  @Nullable Class<?> find(String... names) {
    for (String name : names) {
      try {
        return Class.forName(name, false, loader);
      } catch (ClassNotFoundException | LinkageError absent) {
        // The next, then.
      }
    }
    return null;
  }
}

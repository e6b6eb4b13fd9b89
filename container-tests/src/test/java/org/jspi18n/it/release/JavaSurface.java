package org.jspi18n.it.release;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspi18n.it.harness.Container;
import org.jspi18n.it.harness.Io;

/** The Java API, as far as compiled code and source code depend on it. */
final class JavaSurface {
  private static final Pattern API =
      Pattern.compile("org/jspi18n/(?!internal/|tag/|Internals\\b)[\\w/$]+\\.class");

  private JavaSurface() {}

  static Surface read(Predicate<String> wanted) throws IOException {
    Surface surface = new Surface();
    try (ZipFile jar = new ZipFile(Container.jars("library-jakarta").get(0).toFile())) {
      jar.stream()
          .map(ZipEntry::getName)
          .filter(API.asMatchPredicate())
          .map(path -> path.replace(".class", "").replace('/', '.'))
          .filter(wanted)
          .map(JavaSurface::load)
          .filter(type -> Modifier.isPublic(type.getModifiers()))
          .forEach(type -> describe(type, surface));
    }
    return surface;
  }

  static Class<?> load(String name) {
    return Io.get(() -> Class.forName(name, false, JavaSurface.class.getClassLoader()));
  }

  /** The classes and interfaces above a type. */
  static Stream<Class<?>> supertypes(Class<?> type) {
    return Stream.<Class<?>>concat(
            Stream.ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces()))
        .flatMap(parent -> Stream.concat(Stream.of(parent), supertypes(parent)));
  }

  private static void describe(Class<?> type, Surface surface) {
    String name = type.getName();
    surface.offers(
        name, (type.isInterface() ? "interface" : "class") + variables(type.getTypeParameters()));
    boolean extensible = !Modifier.isFinal(type.getModifiers()) && !type.isSealed();
    if (extensible) {
      surface.offers(name, "subtyping");
    }
    supertypes(type)
        .filter(parent -> parent != Object.class && Modifier.isPublic(parent.getModifiers()))
        .forEach(parent -> surface.offers(name, "supertype " + parent.getName()));
    if (!Modifier.isAbstract(type.getModifiers())) {
      Stream.of(type.getConstructors())
          .forEach(constructor -> surface.offers(name, "new" + parameters(constructor)));
    }
    for (Field field : type.getFields()) {
      surface.offers(name, head(field, field.getGenericType()));
    }
    for (Method method : type.getMethods()) {
      boolean isAbstract = Modifier.isAbstract(method.getModifiers());
      boolean ours = method.getDeclaringClass().getName().startsWith("org.jspi18n.");
      if (ours && !method.isBridge() && !overridesObject(method)) {
        surface.offers(name, signature(method));
      }
      if (extensible && isAbstract) {
        surface.demands(name, "an implementation of " + signature(method));
      } else if (extensible && ours && Modifier.isFinal(method.getModifiers())) {
        surface.demands(name, "no override of " + signature(method));
      }
    }
  }

  private static boolean overridesObject(Method method) {
    return List.of("toString", "hashCode", "equals").contains(method.getName());
  }

  static String signature(Method method) {
    return (variables(method.getTypeParameters())
            + " "
            + head(method, method.getGenericReturnType())
            + parameters(method))
        .strip();
  }

  private static String head(Member member, Type type) {
    return (Modifier.isStatic(member.getModifiers()) ? "static " : "")
        + names(type)
        + " "
        + member.getName();
  }

  private static String parameters(Executable executable) {
    String thrown = names(executable.getGenericExceptionTypes());
    return "("
        + names(executable.getGenericParameterTypes())
        + (executable.isVarArgs() ? "...)" : ")")
        + (thrown.isEmpty() ? "" : " throws " + thrown);
  }

  private static String variables(TypeVariable<?>[] variables) {
    return Stream.of(variables)
        .map(variable -> " <" + variable + " extends " + names(variable.getBounds()) + ">")
        .collect(joining());
  }

  static String names(Type... types) {
    return Stream.of(types)
        .map(type -> type.getTypeName().replaceAll("java\\.lang\\.(?=[A-Z])", ""))
        .collect(joining(", "));
  }
}

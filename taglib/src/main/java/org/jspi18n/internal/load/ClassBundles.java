package org.jspi18n.internal.load;

import java.lang.reflect.Modifier;
import java.util.Map;
import java.util.ResourceBundle;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspi18n.internal.load.layout.ObjectReader;
import org.jspi18n.internal.load.syntax.Tree;
import org.jspi18n.internal.load.syntax.UnreadableFileException;
import org.jspi18n.internal.location.BundleLocation;
import org.jspi18n.internal.location.Resource;

/** Reads bundles that are classes, such as a ListResourceBundle. */
final class ClassBundles {
  private ClassBundles() {}

  /** As in the JDK, any other class of a bundle's name is passed over, and is not initialized. */
  static boolean isBundle(BundleLocation bundle, Resource file) {
    try {
      Class<?> type = load(bundle, file);
      int modifiers = type.getModifiers();
      return ResourceBundle.class.isAssignableFrom(type)
          && Modifier.isPublic(modifiers)
          && !Modifier.isAbstract(modifiers)
          && Stream.of(type.getConstructors())
              .anyMatch(constructor -> constructor.getParameterCount() == 0);
    } catch (ClassNotFoundException | LinkageError none) {
      return false;
    }
  }

  static Tree read(BundleLocation bundle, Resource file) {
    Map<String, Object> texts = new TreeMap<>();
    try {
      ResourceBundle instance = (ResourceBundle) load(bundle, file).getConstructor().newInstance();
      for (String key : instance.keySet()) {
        Object value = instance.getObject(key);
        // A bundle may hold icons and the like too.
        if (value instanceof CharSequence || value instanceof Number || value instanceof String[]) {
          texts.put(key, value);
        }
      }
    } catch (ReflectiveOperationException | LinkageError | RuntimeException failure) {
      Throwable cause = failure.getCause() != null ? failure.getCause() : failure;
      throw new UnreadableFileException(0, 0, "the class threw " + cause);
    }
    return ObjectReader.tree(texts);
  }

  private static Class<?> load(BundleLocation bundle, Resource file) throws ClassNotFoundException {
    return Class.forName(bundle.classNameOf(file), false, bundle.loader());
  }
}

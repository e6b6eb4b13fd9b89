package org.jspi18n.internal.dictionary;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.locale.Language;

/** A dictionary, wherever its texts are kept. Compared by identity. */
public interface DictionarySource {
  String id();

  /** Empty if it has none. */
  String version();

  /** In the order given, with {@code world} if it has that. */
  Set<Language> languages();

  @Nullable EntrySource layer(Language language);

  /** Whether its {@code world} is a root {@code .properties} file, which is in a real language. */
  default boolean hasRootBundle() {
    return false;
  }

  /** Whether it is used where no {@code use} names dictionaries. */
  default boolean isShownToAll() {
    return true;
  }

  /** A number that grows whenever its texts may have changed; -1 if they never do. */
  default long revision() {
    return -1;
  }
}

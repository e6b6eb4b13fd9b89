package org.jspi18n.internal.format;

import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Lends out copies of a formatter that is not thread-safe, with no lock and no ThreadLocal (which
 * would outlive an undeploy).
 */
final class FormatterPool<T> {
  private static final int SLOTS = 16;

  /** Keeps slots on separate cache lines. */
  private static final int SPACING = 16;

  private final AtomicReferenceArray<@Nullable T> idle =
      new AtomicReferenceArray<>(SLOTS * SPACING);
  private final Supplier<T> factory;

  FormatterPool(Supplier<T> factory) {
    this.factory = factory;
  }

  String use(Function<T, String> work) {
    int slot = (int) (Thread.currentThread().getId() % SLOTS) * SPACING;
    T borrowed = idle.getAndSet(slot, null);
    T formatter = borrowed != null ? borrowed : factory.get();
    String result = work.apply(formatter);
    idle.lazySet(slot, formatter);
    return result;
  }
}

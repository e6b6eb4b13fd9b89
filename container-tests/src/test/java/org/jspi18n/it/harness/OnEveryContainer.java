package org.jspi18n.it.harness;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs a class's tests once on each container. */
@ParameterizedClass(name = "{0}")
@MethodSource("org.jspi18n.it.harness.Container#selected")
public abstract class OnEveryContainer {
  private static final Map<List<Object>, WebApp> SHARED = new HashMap<>();

  @Parameter protected Container container;

  /** The one webapp that the tests of a class share on the current container. */
  protected WebApp shared(UnaryOperator<WebApp> setUp) {
    return SHARED.computeIfAbsent(
        List.of(getClass(), container), key -> setUp.apply(container.newApp()).deploy());
  }
}

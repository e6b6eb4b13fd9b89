package org.jspi18n.it.harness;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs a class's tests once on each container. */
@Tag("containers")
@ParameterizedClass(name = "{0}")
@MethodSource("org.jspi18n.it.harness.Container#selected")
public abstract class OnEveryContainer {
  private static final Map<List<Object>, WebApp> SHARED = new HashMap<>();

  @Parameter protected Container container;

  /** Skips a test whose page has lists, maps or assignments in its EL. */
  protected void needsEl3() {
    assumeTrue(container != Container.TOMCAT_7, "Tomcat 7 has EL 2.2");
  }

  /** The one webapp that the tests of a class share on the current container. */
  protected WebApp shared(UnaryOperator<WebApp> setUp) {
    return SHARED.computeIfAbsent(
        List.of(getClass(), container), key -> setUp.apply(container.newApp()).deploy());
  }
}

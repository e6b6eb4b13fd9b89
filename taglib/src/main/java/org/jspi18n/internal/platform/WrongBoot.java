package org.jspi18n.internal.platform;

import java.lang.reflect.Method;
import org.springframework.context.ApplicationContextInitializer;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.util.ClassUtils;

/**
 * Does {@link WrongContainer}'s work in Spring Boot, whose containers run no jar's initializers.
 */
public final class WrongBoot
    implements ApplicationContextInitializer<ConfigurableApplicationContext> {
  @Override
  public void initialize(ConfigurableApplicationContext context) {
    Method onlyOfWebapps = ClassUtils.getMethodIfAvailable(context.getClass(), "getServletContext");
    if (onlyOfWebapps != null) {
      ServletApi.require(onlyOfWebapps.getReturnType());
    }
  }
}

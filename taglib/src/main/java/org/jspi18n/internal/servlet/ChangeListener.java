package org.jspi18n.internal.servlet;

import jakarta.servlet.ServletRequestAttributeEvent;
import jakarta.servlet.ServletRequestAttributeListener;
import jakarta.servlet.http.HttpSessionEvent;
import jakarta.servlet.http.HttpSessionListener;

/** Tells {@link LocaleWatch} when to look again. The jar's TLD registers it. */
public final class ChangeListener implements ServletRequestAttributeListener, HttpSessionListener {
  @Override
  public void attributeAdded(ServletRequestAttributeEvent event) {
    RequestContext.attributeChanged(event.getServletRequest());
  }

  @Override
  public void attributeReplaced(ServletRequestAttributeEvent event) {
    attributeAdded(event);
  }

  @Override
  public void attributeRemoved(ServletRequestAttributeEvent event) {
    attributeAdded(event);
  }

  @Override
  public void sessionCreated(HttpSessionEvent event) {
    LocaleWatch.someSessionChanged();
  }

  @Override
  public void sessionDestroyed(HttpSessionEvent event) {
    LocaleWatch.someSessionChanged();
  }
}

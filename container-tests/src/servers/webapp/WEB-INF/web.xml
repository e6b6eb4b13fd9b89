<?xml version="1.0" encoding="UTF-8"?>
<web-app xmlns="http://xmlns.jcp.org/xml/ns/javaee" version="4.0">
  <context-param>
    <param-name>i18n.locations</param-name>
    <param-value>/WEB-INF/i18n, classpath:i18n</param-value>
  </context-param>
  <context-param>
    <param-name>i18n.bundles</param-name>
    <param-value>com.acme.Messages, Top</param-value>
  </context-param>
  <filter>
    <filter-name>language</filter-name>
    <filter-class>org.jspi18n.web.LanguageFilter</filter-class>
  </filter>
  <filter-mapping>
    <filter-name>language</filter-name>
    <url-pattern>/filtered/*</url-pattern>
  </filter-mapping>
</web-app>

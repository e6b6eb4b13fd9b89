<?xml version="1.0" encoding="UTF-8"?>
<web-app xmlns="https://jakarta.ee/xml/ns/jakartaee" version="6.0" metadata-complete="true">
  <request-character-encoding>UTF-8</request-character-encoding>

  <context-param>
    <param-name>i18n.defaultLang</param-name>
    <param-value>en</param-value>
  </context-param>
  <context-param>
    <param-name>i18n.supported</param-name>
    <param-value>en, es, pt, pt-BR, ru, ja, ar</param-value>
  </context-param>

  <filter>
    <filter-name>language</filter-name>
    <filter-class>org.jspi18n.web.LanguageFilter</filter-class>
    <async-supported>true</async-supported>
  </filter>
  <filter-mapping>
    <filter-name>language</filter-name>
    <url-pattern>/*</url-pattern>
  </filter-mapping>

  <servlet>
    <servlet-name>party</servlet-name>
    <servlet-class>org.jspi18n.example.PartyServlet</servlet-class>
  </servlet>
  <servlet-mapping>
    <servlet-name>party</servlet-name>
    <url-pattern></url-pattern>
    <url-pattern>/reply</url-pattern>
    <url-pattern>/evening</url-pattern>
  </servlet-mapping>

  <jsp-config>
    <jsp-property-group>
      <url-pattern>*.jsp</url-pattern>
      <page-encoding>UTF-8</page-encoding>
    </jsp-property-group>
  </jsp-config>
</web-app>

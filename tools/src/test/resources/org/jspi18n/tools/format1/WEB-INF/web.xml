<web-app>
  <context-param><param-name>i18n.missing</param-name><param-value>trow</param-value></context-param>
  <context-param><param-name>i18n.locations</param-name><param-value>/WEB-INF/i18n, file:/no/such/overrides</param-value></context-param>
</web-app>

<%@ page session="false" contentType="text/html;charset=UTF-8" %>
<%@ taglib prefix="i18n" uri="jspi18n.tags" %>
<i18n:scope lang="fr">
  <i18n:label term="json" n="${2000000}"/>
  <i18n:label term="yaml"/>
  <i18n:label term="classes"/>
  <i18n:label term="jar"/>
  <i18n:label term="bare"/>
  <i18n:label term="bundle"/>
  <i18n:label term="top"/>
  ${i18n.languages}
</i18n:scope>

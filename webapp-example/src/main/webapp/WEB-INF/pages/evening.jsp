<%@ page session="false" contentType="text/html;charset=UTF-8" %>
<%@ taglib prefix="i18n" uri="jspi18n.tags" %>
<%@ taglib prefix="site" tagdir="/WEB-INF/tags" %>
<i18n:scope use="party" section="evening" start="${party.start}" price="${party.price}">
  <site:layout title="${i18n.t('title')}">
    <i18n:label term="about" markup="markdown" tagName="div" className="prose"/>
    <i18n:only lang="ja, ru, ar">
      <p class="notice"><i18n:label term="visitors"/></p>
    </i18n:only>
  </site:layout>
</i18n:scope>

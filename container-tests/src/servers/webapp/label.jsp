<%@ page session="false" contentType="text/html;charset=UTF-8" %>
<%@ taglib prefix="i18n" uri="jspi18n.tags" %>
<i18n:label term="bundle"/>

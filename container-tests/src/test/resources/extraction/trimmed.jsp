<%@ page contentType="text/html;charset=UTF-8" trimDirectiveWhitespaces="true" %>
<%@ include file="/WEB-INF/jspf/top.jspf" %>
<p>Name: ${title} <input type="checkbox"> Keep it <input type="checkbox"><c:if test="${true}"> Drop it.</c:if></p>
<p>Joined ${html} ${html} by the container</p>

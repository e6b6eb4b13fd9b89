<%@ taglib prefix="c" uri="http://java.sun.com/jsp/jstl/core" %>
<%@ attribute name="heading" %>
<%@ attribute name="hint" %>
<%@ attribute name="action" %>
<%@ attribute name="footer" fragment="true" %>
<form action="${action}"><h2>${heading}</h2>
<c:if test="${not empty hint}"><p>Our hint is <c:out value="${hint}"/> today.</p></c:if>
<jsp:doBody/><div><jsp:invoke fragment="footer"/></div></form>

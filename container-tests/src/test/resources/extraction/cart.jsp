<%@ page contentType="text/html;charset=UTF-8" %>
<%@ include file="/WEB-INF/jspf/top.jspf" %>
<h1>Your cart is empty</h1>
<p>Please read the <a href="rules.jsp">shop rules</a> first, <c:out value="${who}"/></p>

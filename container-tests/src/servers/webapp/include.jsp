<%@ page session="false" contentType="text/html;charset=UTF-8" %>
<p><jsp:include page="/label.jsp"/></p>

<%@ page contentType="text/html;charset=UTF-8" %><% request.setCharacterEncoding("UTF-8"); %>
<%@ taglib prefix="c" uri="http://java.sun.com/jsp/jstl/core" %><html><body>
<jsp:include page="WEB-INF/heading.jsp"><jsp:param name="title" value="Your open orders"/></jsp:include>
<p>${empty param.id ? 'Order not saved' : 'Order saved'}</p>
<p title="${empty param.id ? 'Tom &amp; Co' : 'Paid'}"><c:out value="${true ? 'Tea & cake' : ''}"/></p>
<table><tr><%
  for (int i = 1; i < 3; i++)
    if (i == 1) out.println("<td class=\"first\">Date of \"delivery\"</td><td>" + i + "</td><td>Customer");
    else out.write("<td>Nothing more</td>");
%></tr></table>
<p><% out.println("Thank you!"); %></p>
</body></html>

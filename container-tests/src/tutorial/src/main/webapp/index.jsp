<%@ page contentType="text/html;charset=ISO-8859-1" %>
<% pageContext.setAttribute("loaves", 3); %>
<html lang="en">
<body>
<h1>Fresh bread</h1>
<p>We have ${loaves} loaves left.</p>
<form><input type="submit" value="Order now"></form>
</body>
</html>

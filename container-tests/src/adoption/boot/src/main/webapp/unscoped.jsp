<%@ page contentType="text/html;charset=UTF-8" %>
<%@ taglib prefix="i18n" uri="jspi18n.tags" %>
<p><i18n:label term="cart" val="3" name="${param.name}"/></p>

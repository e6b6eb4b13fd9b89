<%@ page contentType="text/html;charset=UTF-8" %>
<%@ taglib prefix="i18n" uri="jspi18n.tags" %>
<i18n:scope use="shop">
  <p><i18n:label term="cart" val="3" name="${param.name}"/></p>
</i18n:scope>

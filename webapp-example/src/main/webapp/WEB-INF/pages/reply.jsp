<%@ page session="false" contentType="text/html;charset=UTF-8" %>
<%@ taglib prefix="c" uri="jakarta.tags.core" %>
<%@ taglib prefix="i18n" uri="jspi18n.tags" %>
<%@ taglib prefix="site" tagdir="/WEB-INF/tags" %>
<i18n:scope use="party" section="reply">
  <site:layout title="${i18n.t('title')}">
    <c:if test="${not empty error}">
      <p class="notice error" role="alert"><i18n:label term="error" context="${error}"/></p>
    </c:if>
    <form method="post" action="reply">
      <label for="name"><i18n:label term="name"/></label>
      <input id="name" name="name" value="<c:out value='${param.name}'/>" required maxlength="60"
             autocomplete="name" placeholder="${i18n.t('nameHint')}">

      <label for="seats"><i18n:label term="who"/></label>
      <select id="seats" name="seats">
        <c:forEach items="${['1', '2', '3', '4']}" var="seats">
          <option value="${seats}" ${param.seats == seats ? 'selected' : ''}>
            <i18n:label term="company" val="${seats - 1}"/>
          </option>
        </c:forEach>
      </select>

      <label for="dish"><i18n:label term="bring"/></label>
      <select id="dish" name="dish">
        <c:forEach items="${party.dishes}" var="dish">
          <option value="${dish}" ${param.dish == dish ? 'selected' : ''}>
            <i18n:label term="dishes" context="${dish}"/>
          </option>
        </c:forEach>
      </select>

      <button id="send"><i18n:label term="send"/></button>
      <button type="reset" onclick="return confirm('${i18n.js('clearQuestion')}')">
        <i18n:label term="clear"/>
      </button>
    </form>
  </site:layout>
</i18n:scope>

<%@ page session="false" contentType="text/html;charset=UTF-8" %>
<%@ taglib prefix="c" uri="jakarta.tags.core" %>
<%@ taglib prefix="i18n" uri="jspi18n.tags" %>
<%@ taglib prefix="site" tagdir="/WEB-INF/tags" %>
<i18n:scope use="party" section="guests">
  <site:layout title="${i18n.t('title')}">
    <c:if test="${not empty param.place and param.place.matches('[1-9][0-9]?')}">
      <p class="notice" role="status"><i18n:label term="thanks" place="${param.place}"/></p>
    </c:if>
    <p class="lead">
      <i18n:label term="coming" val="${party.seatsTaken}"/>
      <i18n:label term="left" val="${party.seatsLeft}"/>
    </p>
    <c:if test="${not empty party.guests}">
      <p id="latest"><i18n:label term="latest" names="${party.latest}"/></p>
      <ul class="guests">
        <c:forEach items="${party.guests}" var="guest">
          <li>
            <strong><bdi><c:out value="${guest.name}"/></bdi></strong>
            <i18n:label term="brings" context="${guest.dish}" className="dish"/>
            <i18n:label term="seats" val="${guest.seats}" className="seats"/>
          </li>
        </c:forEach>
      </ul>
    </c:if>
    <p>
      <i18n:label term="join">
        <i18n:param name="link"><a href="reply"><i18n:content/></a></i18n:param>
      </i18n:label>
    </p>
  </site:layout>
</i18n:scope>

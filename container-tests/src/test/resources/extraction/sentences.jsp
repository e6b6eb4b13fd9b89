<%@ page session="false" contentType="text/html;charset=UTF-8" %>
<%@ include file="/WEB-INF/jspf/top.jspf" %>
<p>Raw ${html} and escaped <c:out value="${who}"/> and ${fn:escapeXml(who)} in sizes <c:out value="${sizes}"/>.</p>
<p>First <c:out value="${next.incrementAndGet()}"/>, then ${next.incrementAndGet()},
   <a href="?${next.incrementAndGet()}" title="Go on, ${next.incrementAndGet()}">then <b>still
   <c:out value="${next.incrementAndGet()}"/></b></a> and <c:out value="${next.incrementAndGet()}"/>.</p>
<p>Dear ${title}<c:out value="${who}"/>, welcome<c:if test="${true}"> ${title}</c:if>!</p>
<p>See the <c:url var="map" value="map.jsp"/><a href="${map}">map</a> <%-- or the plan --%> of the site.</p>
<p>We have <c:forEach items="${sizes}" var="size"><b>${size}</b> </c:forEach>in stock.</p>
<% int pots = 3; String none = null; %>
<p>There are <%= pots %> pots, <% out.print(pots * 2); %> spades and <%= none == null ? 0 : 1 %> rakes.</p>
<p>It costs $<fmt:formatNumber value="2.5" pattern="0.00"/>, or <ui:price amount="3"/>, <ui:stress>at most</ui:stress>.</p>
<h2><c:if test="${empty param.id}">New </c:if> Customer</h2>
<p>The shop is <c:choose> <c:when test="${1 > 2}">open</c:when> <c:otherwise>closed</c:otherwise> </c:choose> today.</p>
<p>Type &lt;b&gt; for <b>bold</b>, {b} or \${b} for nothing, and it's {0, plural, other {done}}.</p>
<p>A line that<br>goes on, and <img src="x.png" alt="a tick"> marks <span translate="no">GardenPro</span> too.</p>
<p>Water every <input name="days" placeholder="7 or so"> days in <select name="when"><option>Spring &amp; fall<option value="s">Summer</select> only.</p>
<c:set var="motto">Grow <b>more</b> daily</c:set><c:set var="sign" value="Tom's & Co. sign"/><c:set var="mode" value="Edit"/>
<p>${motto}</p><p><c:out value="${sign}"/></p><p class="${mode}"><c:out value="${nothing}" default="Not given"/></p>
<ui:panel heading="Seeds &amp; bulbs" hint='Sow "early" for ${who}' action="Order">
  <jsp:attribute name="footer">Thanks for <b>coming</b></jsp:attribute>
  <jsp:body><p>Pick a packet.</p></jsp:body>
</ui:panel>
<ui:ready>start(the, engine);</ui:ready>
<a href="#" onclick="return confirm('Remove <c:out value="${who}"/> from\nthe &quot;list&quot;?')">Remove</a>
<script>
  <%@ include file="/WEB-INF/jspf/state.jspf" %>
  alert("Only <%= pots %> left, ${html} isn't one"); prompt('Your name:\n', 'nobody');
</script>

<%@ tag pageEncoding="UTF-8" description="The frame of every page." %>
<%@ attribute name="title" required="true" description="Already escaped." %>
<%@ taglib prefix="c" uri="jakarta.tags.core" %>
<%@ taglib prefix="i18n" uri="jspi18n.tags" %>
<c:set var="root" value="${pageContext.request.contextPath}"/>
<!doctype html>
<html lang="${i18n.lang}" dir="${i18n.dir}">
<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <title>${title} · <i18n:label term="site.name"/></title>
  <link rel="icon" href="${root}/lantern.svg">
  <link rel="stylesheet" href="${root}/party.css">
</head>
<body>
<header>
  <i18n:switcher className="languages" label="${i18n.text('site.language')}"/>
  <img src="${root}/lantern.svg" alt="" width="56" height="72">
  <i18n:label term="site.name" tagName="p" className="name"/>
  <i18n:label term="site.when" start="${party.start}" tagName="p" className="when"/>
  <nav class="pages">
    <a href="${root}/"><i18n:label term="guests.title"/></a>
    <a href="${root}/evening"><i18n:label term="evening.title"/></a>
    <a href="${root}/reply"><i18n:label term="reply.title"/></a>
  </nav>
</header>
<main>
  <h1>${title}</h1>
  <jsp:doBody/>
</main>
<footer>
  <details>
    <summary><i18n:label term="site.source"/></summary>
    <c:forEach items="${source}" var="file">
      <figure dir="ltr">
        <figcaption><c:out value="${file.key}"/></figcaption>
        <pre><c:out value="${file.value}"/></pre>
      </figure>
    </c:forEach>
  </details>
  <i18n:label term="site.credit" tagName="p"/>
</footer>
</body>
</html>

<%@ page isELIgnored="true" %>
<%@ taglib prefix="ui" tagdir="/WEB-INF/tags" %>
<HTML><BODY>
<TABLE><TR><TH>Date of<BR>Birth<TH>Name:&nbsp&nbsp<%= "N1" %>
<TR><TD><FONT COLOR=red>Write ${name} <B>here &mdash; or &#147;there&#148;<TD><IMG SRC=a.gif ALT=Logo>
</TABLE>
<SELECT NAME=size><OPTION SELECTED>-- Choose one --<OPTION>Large
</SELECT>
<INPUT TYPE=SUBMIT VALUE=Send onClick=alert('Sent')>
<ui:panel heading="Old panel"/>
<P>Costs 5 \$ or so
</BODY></HTML>

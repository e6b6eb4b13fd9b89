<%@ page contentType="text/html;charset=UTF-8" %><%@ taglib prefix="x" uri="jspi18n.tags" %>
<h1>Your order</h1>
<x:label term="cart" class="big"/><x:label term="files" val="${n}"/><x:label term="hi"/><x:label term="only"/>
<x:label term="nowhere"/><x:label term="draft">Draft</x:label>
<script>f('<x:label term="steps"/>')</script>
<x:scope use="unknown"></x:scope>
<i18n:label term="cart"/>

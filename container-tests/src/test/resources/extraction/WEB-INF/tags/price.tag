<%@ attribute name="amount" %>
${amount}.00

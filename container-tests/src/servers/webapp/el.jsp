<%@ page session="false" contentType="text/html;charset=UTF-8" %>
${i18n.lang} ${i18n.t("bundle")}

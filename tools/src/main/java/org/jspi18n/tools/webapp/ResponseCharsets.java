package org.jspi18n.tools.webapp;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspi18n.tools.page.Page;
import org.jspi18n.tools.project.JspConfig;

/** Tells which charset a page is sent in, as far as its directives and web.xml say. */
public final class ResponseCharsets {
  private static final Pattern CHARSET = Pattern.compile("(?i)charset\\s*=\\s*\"?([\\w-]+)");

  private final Webapp webapp;
  private final JspConfig config;
  private final Map<Page, String> known = new HashMap<>();

  public ResponseCharsets(Webapp webapp) throws IOException {
    this.webapp = webapp;
    this.config = new JspConfig(webapp);
  }

  /** For a page, or for the pages that include a fragment. Empty if nothing declares one. */
  public String declaredFor(Page page) {
    return known.computeIfAbsent(page, this::find);
  }

  private String find(Page page) {
    Set<Page> unit = webapp.pages().relatedTo(page);
    // A content type counts in any file of the page, but an encoding only in the one that is asked
    // for.
    Stream<String> types = unit.stream().map(each -> each.directive("contentType"));
    List<Page> roots = unit.stream().filter(each -> !webapp.pages().isFragment(each)).toList();
    return Stream.of(
            Stream.concat(types, roots.stream().map(root -> property(root, "default-content-type")))
                .map(ResponseCharsets::charsetIn),
            roots.stream().flatMap(this::encodingsOf),
            webapp.webXml().texts("response-character-encoding"))
        .flatMap(charsets -> charsets)
        .filter(charset -> !charset.isEmpty())
        .findFirst()
        .orElse("");
  }

  private Stream<String> encodingsOf(Page page) {
    return page.file().isXml() || page.text().startsWith("\ufeff")
        ? Stream.of("UTF-8")
        : Stream.of(page.directive("pageEncoding"), property(page, "page-encoding"));
  }

  private String property(Page page, String name) {
    return config.property(page.file().name(), name);
  }

  private static String charsetIn(String contentType) {
    Matcher charset = CHARSET.matcher(contentType);
    return charset.find() ? charset.group(1) : "";
  }
}

package org.jspi18n.tools.migrate.message;

import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspi18n.tools.page.Page;
import org.jspi18n.tools.page.Tag;
import org.jspi18n.tools.page.Taglib;
import org.jspi18n.tools.webapp.Webapp;

/** Tells whether a message is printed where it stands, or is taken by code that may escape it. */
record Captures(Webapp webapp) {
  private static final Pattern CAPTURING_NAME =
      Pattern.compile("(?i)set|out|attribute|.*(escape|encode).*");

  boolean isCaptured(Tag tag) {
    return isCaptured(tag, new HashSet<>());
  }

  private boolean isCaptured(Tag tag, Set<Page> seen) {
    return tag.has("var") || tag.ancestors().anyMatch(outer -> captures(outer, seen));
  }

  private boolean captures(Tag tag, Set<Page> seen) {
    if (isMessage(tag)) {
      return tag.attributes().stream()
          .anyMatch(attribute -> attribute.name().matches("(?i)var|.*escape.*"));
    }
    if (tag.name().equals("param")) {
      return tag.ancestors().noneMatch(this::isMessage);
    }
    Page tagFile = webapp.pages().includes().tagFileOf(tag);
    return (CAPTURING_NAME.matcher(tag.name()).matches()
            && !"false".equals(tag.literal("escapeXml")))
        || (tagFile != null
            && seen.add(tagFile)
            && tagFile.tags(Taglib.JSP, "doBody").stream()
                .anyMatch(body -> !body.attributes().isEmpty() || isCaptured(body, seen)));
  }

  private boolean isMessage(Tag tag) {
    return webapp.frameworkOf(tag) != null || tag.is(Taglib.I18N, "label");
  }
}

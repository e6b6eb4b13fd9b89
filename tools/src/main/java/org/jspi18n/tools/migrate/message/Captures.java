package org.jspi18n.tools.migrate.message;

import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspi18n.tools.page.Page;
import org.jspi18n.tools.page.Tag;
import org.jspi18n.tools.page.Taglib;
import org.jspi18n.tools.webapp.Webapp;

/** Tells whether a message is printed where it stands, or is taken by code that may escape it. */
final class Captures {
  private static final Pattern CAPTURING_NAME =
      Pattern.compile("(?i)set|out|attribute|.*(escape|encode).*");

  private final Webapp webapp;
  private final Set<String> capturingTagFiles = new HashSet<>();

  Captures(Webapp webapp) {
    this.webapp = webapp;
    for (Page page : webapp.pages().all()) {
      if (page.tags(Taglib.JSP, "doBody").stream()
          .anyMatch(body -> !body.attributes().isEmpty() || isCaptured(body))) {
        capturingTagFiles.add(page.file().name().replaceAll(".*/|\\.\\w+$", ""));
      }
    }
  }

  boolean isCaptured(Tag tag) {
    return tag.has("var") || tag.ancestors().anyMatch(this::captures);
  }

  private boolean captures(Tag tag) {
    if (isMessage(tag)) {
      return tag.attributes().stream()
          .anyMatch(attribute -> attribute.name().matches("(?i)var|.*escape.*"));
    }
    if (tag.name().equals("param")) {
      return tag.ancestors().noneMatch(this::isMessage);
    }
    return (CAPTURING_NAME.matcher(tag.name()).matches()
            && !"false".equals(tag.literal("escapeXml")))
        || (tag.library() == Taglib.OTHER && capturingTagFiles.contains(tag.name()));
  }

  private boolean isMessage(Tag tag) {
    return webapp.frameworkOf(tag) != null || tag.is(Taglib.I18N, "label");
  }
}

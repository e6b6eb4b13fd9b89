package org.jspi18n.tools.project;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.jspi18n.tools.webapp.Webapp;

/** What web.xml says about how pages are compiled. */
public final class JspConfig {
  private static final Pattern BEFORE_EL =
      Pattern.compile("DTD Web Application 2\\.[23]|<web-app[^>]*\\sversion\\s*=\\s*.2\\.[23]");

  private final List<XmlElement> groups;
  private final boolean predatesEl;

  public JspConfig(Webapp webapp) throws IOException {
    Path file = webapp.project().webapp().resolve("WEB-INF/web.xml");
    this.groups = webapp.webXml().elements("jsp-property-group").toList();
    this.predatesEl = Files.exists(file) && BEFORE_EL.matcher(Webapp.textOf(file)).find();
  }

  /** Whether it is so old that pages ignore EL unless they ask for it. */
  public boolean predatesEl() {
    return predatesEl;
  }

  /** A property such as {@code el-ignored}, from the group that fits a page best; or empty. */
  public String property(String page, String name) {
    String value = "";
    int best = 0;
    for (XmlElement group : groups) {
      int fit =
          group.children("url-pattern").mapToInt(url -> fit(url.text(), page)).max().orElse(0);
      if (fit > best && !group.text(name).isEmpty()) {
        best = fit;
        value = group.text(name);
      }
    }
    return value;
  }

  /** An exact name beats a folder, a longer folder a shorter, and a folder an extension. */
  private static int fit(String pattern, String page) {
    int star = pattern.indexOf('*');
    if (star < 0) {
      return pattern.equals(page) ? Integer.MAX_VALUE : 0;
    }
    boolean matches =
        page.startsWith(pattern.substring(0, star)) && page.endsWith(pattern.substring(star + 1));
    return matches ? star + 1 : 0;
  }
}

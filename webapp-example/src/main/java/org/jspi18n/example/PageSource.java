package org.jspi18n.example;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.ServletContext;
import java.io.IOException;
import java.io.InputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The JSP and the dictionary lines behind a page, for the visitor to read. */
public final class PageSource {
  private PageSource() {}

  static String jspOf(String page) {
    return "/WEB-INF/pages/" + page + ".jsp";
  }

  /** Text by file name. The language is a supported one, never a visitor's own string. */
  static Map<String, String> of(String page, String lang, ServletContext context)
      throws IOException {
    Map<String, String> files = new LinkedHashMap<>();
    files.put(page + ".jsp", read(jspOf(page), context));
    // Each page keeps its terms in a section of its own name.
    Pattern section = Pattern.compile("(?m)^" + page + ":\\R(?:(?: .*)?\\R)*");
    for (String tag : List.of(lang, lang.replaceFirst("-.*", ""))) {
      Matcher lines = section.matcher(read("/WEB-INF/i18n/party/" + tag + ".yml", context));
      if (lines.find()) {
        files.put("party/" + tag + ".yml", lines.group());
      }
    }
    return files;
  }

  private static String read(String path, ServletContext context) throws IOException {
    try (InputStream in = context.getResourceAsStream(path)) {
      return in == null ? "" : new String(in.readAllBytes(), UTF_8);
    }
  }
}

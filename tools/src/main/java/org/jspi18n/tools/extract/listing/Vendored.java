package org.jspi18n.tools.extract.listing;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.jspi18n.tools.page.Pages;

/** Tells other people's scripts and HTML files from an application's own. */
final class Vendored {
  private static final Pattern PATH =
      Pattern.compile(
          "(?i)(?:^|/)(?:libs?|vendors?|plugins?|third-?_?party|3rd-?party|bower_components|webjars|dist|ext|javadocs?|apidocs?)/"
              + "|[.-](?:min|pack|bundle)\\.js$|[-_.]v?\\d++\\.\\d[^/]*+(?:/|\\.js$)"
              + "|(?:^|/)(?:jquery|bootstrap|layui|layer\\b|easyui|angular|vue\\b|react\\b|dojo|dijit|yui|extjs|prototype\\.js|scriptaculous|mootools"
              + "|f?ckeditor|tiny_?mce|ueditor|umeditor|kindeditor|wangeditor|codemirror|my97|ztree|echarts|highcharts|datatables|select2|moment|modernizr|swagger-ui)");

  /** A banner that minifiers keep, or the version and the licence of a release. */
  private static final Pattern BANNER =
      Pattern.compile(
          "/\\*!|@license|@preserve|\\bMIT\\b|(?i:dual licensed)|\\bv\\d++\\.\\d++\\.\\d");

  private static final Pattern NOTICE =
      Pattern.compile("(?i)(?:copyright|licensed? (?:to|under))[^\n]*+");
  private static final Pattern MINIFIED = Pattern.compile("(?m)^.{1000}");
  private static final int HEADER = 1000;

  /** The copyright and licence lines that the application's own pages start with. */
  private final Set<String> ownNotices = new HashSet<>();

  Vendored(Pages pages) {
    pages.all().forEach(page -> ownNotices.addAll(noticesIn(page.text())));
  }

  private static List<String> noticesIn(String text) {
    return NOTICE
        .matcher(StringUtils.left(text, HEADER))
        .results()
        .map(line -> line.group().replaceAll("\\P{L}", ""))
        .toList();
  }

  /** The name is the file's path in the webapp. */
  boolean is(String name, String text) {
    if (PATH.matcher(name).find()) {
      return true;
    }
    List<String> notices = noticesIn(text);
    return name.endsWith(".js")
        && notices.stream().noneMatch(ownNotices::contains)
        && (!notices.isEmpty()
            || BANNER.matcher(StringUtils.left(text, HEADER)).find()
            || (MINIFIED.matcher(text).find() && text.length() > 200L * text.lines().count()));
  }
}

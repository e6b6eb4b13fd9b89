package org.jspi18n.tools.extract;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.jspi18n.tools.extract.code.Scriptlets;
import org.jspi18n.tools.extract.flow.Documents;
import org.jspi18n.tools.page.Attribute;
import org.jspi18n.tools.page.Page;
import org.jspi18n.tools.page.Tag;
import org.jspi18n.tools.page.Taglib;
import org.jspi18n.tools.text.Span;

/**
 * Estimates the bytecode that Jasper makes of a page. A page is one Java method, with every tag
 * that has Java in it written out inside, and the JVM refuses a method of 64 KB. A tag without Java
 * is a method of its own. The weights are bytes, fitted to compiled pages of a large application.
 */
final class MethodSize {
  /** Less than the JVM's 65,535, by more than the estimate was seen to fall short. */
  static final int LIMIT = 56_000;

  private static final int PAGE = 400;
  private static final int LINE = 8;
  private static final int EL = 30;
  private static final int CALL = 30;
  private static final int FINALLY = 13;
  private static final int TAG = 150;
  private static final int BODY = 100;
  private static final int ATTRIBUTE = 15;
  private static final int CODE = 12;
  private static final int JAVA_WORD = 3;
  private static final Pattern WORD = Pattern.compile("\\w++|\"\"|\\+");
  private static final Pattern LINE_END = Pattern.compile("\n");

  private final Documents documents;
  private final Map<Page, Size> sizes = new HashMap<>();

  /** What a file adds to the method that it is included in, and its largest method of its own. */
  private record Size(int inline, int largest) {}

  MethodSize(Documents documents) {
    this.documents = documents;
  }

  /** From now on a file counts with other content. */
  void replace(Page file, Page content) {
    sizes.put(file, measure(content));
  }

  /** The largest method of a page, with the files that it includes. */
  int of(Page page) {
    Size size = withIncludes(page, new HashSet<>());
    return PAGE + Math.max(size.inline(), size.largest());
  }

  private Size withIncludes(Page page, Set<Page> around) {
    Size size = sizes.computeIfAbsent(page, MethodSize::measure);
    around.add(page);
    for (Tag directive : page.directives()) {
      Page included = documents.pages().includes().targetOf(directive);
      if (included != null && !around.contains(included)) {
        Size more = withIncludes(included, around);
        size = new Size(size.inline() + more.inline(), Math.max(size.largest(), more.largest()));
      }
    }
    around.remove(page);
    return size;
  }

  private static Size measure(Page page) {
    Set<Tag> withJava = new HashSet<>();
    page.code().forEach(code -> markAround(page.tagAround(code.start()), withJava));
    page.tags().stream().filter(MethodSize::needsPage).forEach(tag -> markAround(tag, withJava));
    // By the tag whose method it is; the page's own is under null.
    Map<@Nullable Tag, Integer> methods = new HashMap<>();
    BiConsumer<@Nullable Tag, Integer> add =
        (around, bytes) -> methods.merge(methodOf(around, withJava), bytes, Integer::sum);
    for (Tag tag : page.tags()) {
      add.accept(tag, sizeOf(tag));
      add.accept(
          tag.parent(), withJava.contains(tag) ? LINE : CALL + FINALLY * depthOf(tag, withJava));
    }
    for (Span code : page.code()) {
      String source = code.of(page.text());
      add.accept(
          page.tagAround(code.start()), source.startsWith("<%!") ? LINE : CODE + sizeOf(source));
    }
    page.expressions().forEach(el -> add.accept(page.tagAround(el.start()), EL));
    for (Matcher end = LINE_END.matcher(page.template()); end.find(); ) {
      add.accept(page.tagAround(end.start()), LINE);
    }
    return new Size(
        methods.getOrDefault(null, 0), methods.values().stream().max(Integer::compare).orElse(0));
  }

  /** Whether it reads a Java variable, or may declare one. */
  private static boolean needsPage(Tag tag) {
    return tag.has("id")
        || tag.is(Taglib.JSP, "root")
        || tag.attributes().stream().anyMatch(Attribute::isScriptlet);
  }

  private static void markAround(@Nullable Tag innermost, Set<Tag> marked) {
    Tag tag = innermost;
    while (tag != null && marked.add(tag)) {
      tag = tag.parent();
    }
  }

  /** A call may return, and then runs the cleanup of each tag that is written out around it. */
  private static int depthOf(Tag tag, Set<Tag> withJava) {
    return (int) tag.ancestors().takeWhile(withJava::contains).count();
  }

  private static @Nullable Tag methodOf(@Nullable Tag tag, Set<Tag> withJava) {
    return tag == null || withJava.contains(tag) ? null : tag;
  }

  private static int sizeOf(Tag tag) {
    int size = TAG + (tag.close() == null ? 0 : BODY);
    for (Attribute attribute : tag.attributes()) {
      size +=
          ATTRIBUTE
              + (attribute.isScriptlet()
                  ? sizeOf(attribute.value())
                  : attribute.isComputed() ? EL : 0);
    }
    return size;
  }

  private static int sizeOf(String java) {
    return JAVA_WORD * (int) WORD.matcher(Scriptlets.bare(java)).results().count();
  }
}

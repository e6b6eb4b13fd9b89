package org.jspi18n.tools.migrate;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.template.Template;
import org.jspi18n.tools.migrate.PageVariables.Printing;
import org.jspi18n.tools.page.Attribute;
import org.jspi18n.tools.page.Page;
import org.jspi18n.tools.page.Span;
import org.jspi18n.tools.page.Tag;
import org.jspi18n.tools.page.Taglib;
import org.jspi18n.tools.rewrite.Edits;

/** Converts the fmt:message tags of one page, each with its params. */
final class MessageConverter {
  private static final Set<String> ATTRIBUTES = Set.of("key", "bundle", "var", "scope");

  private final Page page;
  private final Application application;
  private final PageVariables variables;

  MessageConverter(Page page, Application application) {
    this.page = page;
    this.application = application;
    this.variables =
        new PageVariables(
            application.webapp().pages().relatedTo(page), application.webapp().pages().all());
  }

  Conversion convert(Tag message) throws Unsafe {
    checkForm(message);
    Binding binding = application.bindings().of(page, message);
    checkLocale(message, binding);
    List<Param> params = paramsOf(message);
    Edits edits = new Edits();
    List<Template> texts = application.texts().of(binding, rewriteKey(message, binding, edits));
    boolean escapedLater = params.stream().anyMatch(Param::isNowEscaped) && isEscapedLater(message);
    boolean plainText = false;
    if (escapedLater) {
      // escape="none" keeps formats but drops tags; bodies keep tags but drop formats.
      plainText =
          texts != null
              && texts.stream().noneMatch(text -> text.source().matches("(?s).*[<&].*"))
              && params.stream().noneMatch(Param::isBody);
      params = plainText ? params : asBodies(params);
    }
    for (Template text : texts == null ? List.<Template>of() : texts) {
      application.texts().compare(text, params);
    }
    edits.rename(message, application.prefix() + ":label");
    Attribute bundle = message.attribute("bundle");
    if (bundle != null) {
      edits.remove(bundle, page.text());
    }
    if (plainText) {
      List<Attribute> attributes = message.attributes();
      edits.insert(
          attributes.isEmpty()
              ? afterName(message)
              : attributes.get(attributes.size() - 1).span().end(),
          " escape=\"none\"");
    }
    for (Param param : params) {
      param.rewrite(page, application.prefix(), application.trimsWhitespace(page), edits);
    }
    return new Conversion(message, binding, edits, escapedLater ? List.of() : notesOn(params));
  }

  private void checkForm(Tag message) throws Unsafe {
    if (page.fault() != null) {
      throw new Unsafe(
          "the tag at line "
              + page.file().lineOf(page.fault().start())
              + " is malformed or has no partner");
    }
    for (Attribute attribute : message.attributes()) {
      if (!ATTRIBUTES.contains(attribute.name())) {
        throw new Unsafe("it has the attribute " + attribute.name());
      }
    }
    for (Tag inner :
        message
            .descendants()
            .filter(tag -> tag.enclosing(Taglib.FMT, "message", "param") == message)
            .toList()) {
      if (!inner.is(Taglib.FMT, "param")
          && !inner.is(
              Taglib.CORE, "if", "choose", "when", "otherwise", "forEach", "forTokens", "set")) {
        throw new Unsafe(
            message.has("key")
                ? "its body holds " + inner.qualifiedName()
                : "its key is made by its body");
      }
    }
    if (application.ignoresEl(page) && message.whole().of(page.text()).contains("${")) {
      throw new Unsafe("the container leaves EL to JSTL 1.0 on this page");
    }
  }

  /** A bundle keeps the locale that it was found under, and a label takes the current one. */
  private void checkLocale(Tag message, Binding binding) throws Unsafe {
    Tag source = binding.source();
    if (source != null
        && Application.setsLocale(page, new Span(source.open().start(), message.open().start()))) {
      throw new Unsafe("the locale changes between its " + source.qualifiedName() + " and here");
    }
  }

  private List<Param> paramsOf(Tag message) throws Unsafe {
    List<Param> params = new ArrayList<>();
    for (Tag tag : message.descendants().toList()) {
      if (tag.is(Taglib.FMT, "param") && tag.enclosing(Taglib.FMT, "message") == message) {
        params.add(Param.of(tag, variables));
      }
    }
    return params;
  }

  private static List<Param> asBodies(List<Param> params) throws Unsafe {
    List<Param> bodies = new ArrayList<>();
    for (Param param : params) {
      bodies.add(param.asBody());
    }
    return bodies;
  }

  /** Makes the key a term, and returns it unless it is computed. */
  private @Nullable String rewriteKey(Tag message, Binding binding, Edits edits) throws Unsafe {
    Attribute key = message.attribute("key");
    String body = page.ownText(message);
    if (key == null) {
      return moveKeyFromBody(message, body, binding, edits);
    }
    List<Template> texts = application.texts().of(binding, key.literal());
    if (!body.isEmpty() && (texts == null || texts.isEmpty())) {
      throw new Unsafe("fmt:message ignores the text in its body, and a label may print it");
    }
    int valueStart = key.span().end() - 1 - key.typed().length();
    edits.replace(new Span(key.span().start(), key.span().start() + "key".length()), "term");
    if (!binding.prefix().isEmpty()
        && (key.isScriptlet() || !binding.prefix().matches("[\\w.-]+"))) {
      throw new Unsafe("the prefix of its fmt:bundle cannot be put before this key");
    }
    edits.insert(valueStart, binding.prefix());
    return key.literal();
  }

  private @Nullable String moveKeyFromBody(Tag message, String key, Binding binding, Edits edits)
      throws Unsafe {
    String body = message.body().of(page.text());
    int start = body.indexOf(key);
    if (!(binding.prefix() + key).matches("(?:[\\w.-]|\\$\\{[^\"\\\\{}]*})+")
        || key.isEmpty()
        || start < 0
        || !body.substring(0, start).isBlank()) {
      throw new Unsafe("its key is made by its body");
    }
    edits.insert(afterName(message), " term=\"" + binding.prefix() + key + "\"");
    edits.replace(
        new Span(message.body().start() + start, message.body().start() + start + key.length()),
        "");
    return key.contains("${") ? null : key;
  }

  private static int afterName(Tag tag) {
    return tag.open().start() + 1 + tag.qualifiedName().length();
  }

  /** The tag that takes the message, if it is not printed where it stands. */
  private @Nullable Tag storedIn(Tag message) {
    return Stream.concat(Stream.of(message), message.ancestors())
        .filter(variables::captures)
        .findFirst()
        .orElse(null);
  }

  private Set<Printing> printingsOf(Tag message) {
    Tag store = storedIn(message);
    if (store == null
        || (store.is(Taglib.CORE, "out") && "false".equals(store.literal("escapeXml")))) {
      return Set.of(Printing.RAW);
    }
    String variable = store.library() == Taglib.OTHER ? null : store.literal("var");
    if (variable == null) {
      return Set.of(store.is(Taglib.CORE, "out") ? Printing.ESCAPED : Printing.UNKNOWN);
    }
    Set<Printing> printings =
        (Bindings.isForItsPage(store) ? variables : application.allVariables()).printings(variable);
    return printings.isEmpty() && !Bindings.isForItsPage(store)
        ? Set.of(Printing.UNKNOWN)
        : printings;
  }

  private boolean isEscapedLater(Tag message) throws Unsafe {
    Set<Printing> printings = printingsOf(message);
    if (printings.contains(Printing.UNKNOWN) || printings.size() > 1) {
      throw new Unsafe(
          "it stores a text with computed values, and not every use of that is known to escape it or not");
    }
    return printings.contains(Printing.ESCAPED);
  }

  private List<Note> notesOn(List<Param> params) {
    List<Note> notes = new ArrayList<>();
    for (Param param : params) {
      int position = param.tag().open().start();
      if (param.isNowEscaped()) {
        notes.add(
            new Note(
                Note.Kind.NOW_ESCAPED,
                page,
                position,
                Objects.requireNonNull(param.value()).value()));
      }
      param
          .rawExpressions()
          .forEach(code -> notes.add(new Note(Note.Kind.STILL_RAW, page, position, code)));
    }
    return notes;
  }
}

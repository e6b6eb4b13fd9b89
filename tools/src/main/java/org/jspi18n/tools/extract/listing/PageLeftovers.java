package org.jspi18n.tools.extract.listing;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspi18n.tools.extract.code.Audience;
import org.jspi18n.tools.extract.code.CodeMessage;
import org.jspi18n.tools.extract.code.JavaMessages;
import org.jspi18n.tools.extract.code.JavaSource;
import org.jspi18n.tools.extract.code.JoinedString;
import org.jspi18n.tools.extract.code.Literals;
import org.jspi18n.tools.extract.code.Prose;
import org.jspi18n.tools.extract.code.ScriptMessages;
import org.jspi18n.tools.extract.code.Scriptlets;
import org.jspi18n.tools.extract.flow.Documents;
import org.jspi18n.tools.extract.html.Construct;
import org.jspi18n.tools.extract.html.Document;
import org.jspi18n.tools.extract.html.HtmlLexer;
import org.jspi18n.tools.extract.html.Printer;
import org.jspi18n.tools.extract.html.Printout;
import org.jspi18n.tools.extract.html.RawText;
import org.jspi18n.tools.extract.html.StartTag;
import org.jspi18n.tools.extract.html.StartTag.HtmlAttribute;
import org.jspi18n.tools.extract.html.TextContext;
import org.jspi18n.tools.extract.html.Token;
import org.jspi18n.tools.extract.label.Reason;
import org.jspi18n.tools.extract.sentence.Sentence;
import org.jspi18n.tools.extract.sentence.Sentences;
import org.jspi18n.tools.page.Attribute;
import org.jspi18n.tools.page.Page;
import org.jspi18n.tools.page.PageSettings;
import org.jspi18n.tools.page.Scripts;
import org.jspi18n.tools.page.Tag;
import org.jspi18n.tools.page.Taglib;
import org.jspi18n.tools.text.Span;

/**
 * Finds the words of a page that were neither taken nor listed. It looks everywhere that taking
 * does not: in Java, EL, scripts, and whatever a tag or an element is given.
 */
public final class PageLeftovers {
  /**
   * Attributes of HTML and of tags that hold names, addresses or code, however many words those
   * have.
   */
  private static final Pattern FOR_PROGRAMS =
      Pattern.compile(
          "(?i)id|name|var|test|key|code|\\w*Key|property|path|action|href|src(set)?|url|page|file|type|format|sizes|media|accept|for|headers"
              + "|select|bundle|basename|scope|method|target|face|align|viewBox|points|allow|autocomplete|http-equiv|rights|(role|access|object|module|bean)\\w*|xmlns.*|xsi:.*"
              + "|aria-\\w+by|aria-(controls|owns)|data-(bs-)?(toggle|target|trigger|placement|parent)|lay-(?!text)\\w+");

  private static final Pattern COMPARES =
      Pattern.compile("(?i)if|when|elseif|(not)?(equal|match)|query|update|hidden");
  private static final Pattern BINDING =
      Pattern.compile("(?s).*%\\{.*|\\s*+#?[{\\[].*|\\w++\\s*+:\\s*+['\"{\\[].*");

  private final Documents documents;
  private final Page page;
  private final BitSet covered;
  private final List<Remark> found = new ArrayList<>();

  /**
   * The positions of attributes such as {@code class}, where the strings of EL and Java are names.
   */
  private final BitSet inNames = new BitSet();

  private PageLeftovers(Documents documents, Page page, BitSet covered) {
    this.documents = documents;
    this.page = page;
    this.covered = covered;
  }

  /**
   * Those of a page.
   *
   * @param covered the positions of the words that are accounted for
   */
  public static List<Remark> in(Documents documents, Page page, BitSet covered) {
    PageLeftovers leftovers = new PageLeftovers(documents, page, covered);
    Document document = documents.documentOf(page);
    Set<PageSettings.Content> contents = documents.pages().settingsOf(page).contents();
    if (contents.contains(PageSettings.Content.HTML)) {
      leftovers.document(document, Audience.PEOPLE, Reason.HANDED_TO_TAG);
    } else if (contents.contains(PageSettings.Content.SCRIPT)) {
      leftovers.script(document.printout(), new Span(0, document.printout().text().length()));
    } else {
      leftovers.document(document, Audience.UNKNOWN, Reason.NOT_HTML);
    }
    page.tags().forEach(leftovers::attributesOf);
    leftovers.code();
    return leftovers.found.stream()
        .filter(each -> !leftovers.inNames.get(each.position()))
        .toList();
  }

  /** All the texts of a file that the container sends as it is. */
  static List<Remark> inStaticFile(Documents documents, Page file) {
    PageLeftovers leftovers = new PageLeftovers(documents, file, new BitSet());
    leftovers.document(
        leftovers.lex(new Span(0, file.text().length())), Audience.PEOPLE, Reason.STATIC_FILE);
    return leftovers.found.stream()
        .map(each -> new Remark(each.position(), Area.HTML_FILES, Reason.STATIC_FILE, each.text()))
        .toList();
  }

  private Document lex(Span stretch) {
    return HtmlLexer.read(
        Printer.print(page, PageSettings.OF_STATIC_FILE, new TreeMap<>(), stretch));
  }

  private void document(Document document, Audience audience, Reason reason) {
    Printout printout = document.printout();
    for (List<Token> flow : document.flows()) {
      sentences(printout, flow, audience, reason);
    }
    for (StartTag tag : document.tags()) {
      tag.attributes().forEach(attribute -> attribute(printout, tag, attribute, reason));
      content(printout, tag);
    }
    document.scripts().forEach(script -> script(printout, script));
    for (Construct construct : printout.constructs(0, printout.text().length())) {
      if (construct.isWholeTag()) {
        bodyOf(Objects.requireNonNull(construct.tag()));
      }
    }
  }

  private void sentences(Printout printout, List<Token> tokens, Audience audience, Reason reason) {
    Sentences sentences = Sentences.in(printout, tokens);
    for (Sentence sentence :
        Stream.concat(sentences.whole().stream(), sentences.cut().stream().flatMap(List::stream))
            .toList()) {
      boolean isNew =
          sentence
              .readable()
              .filter(Token::hasWords)
              .anyMatch(word -> !covered.get(printout.span(word).start()));
      String words = sentence.wording();
      if (isNew
          && (audience == Audience.PEOPLE
              || Prose.isMessage(words.replace('…', Prose.VALUE), audience))) {
        found.add(new Remark(printout.span(sentence.first()).start(), Area.MARKUP, reason, words));
      }
    }
  }

  private void attribute(Printout printout, StartTag tag, HtmlAttribute attribute, Reason reason) {
    String name = attribute.name();
    Span value = new Span(attribute.start(), attribute.end());
    if (tag.shows(attribute)) {
      sentences(
          printout,
          printout.tokens(value.start(), value.end(), TextContext.ATTRIBUTE),
          Audience.PEOPLE,
          reason);
    } else if (Scripts.isScriptAttribute(name, attribute.value())
        || name.matches("(data-)?(ng|v)-.*|.*typeahead|data-(bind|options)")
        || BINDING.matcher(attribute.value()).matches()) {
      script(printout, value);
    } else if (name.matches("href|action")) {
      string(
          printout,
          value,
          attribute.value().contains("?") ? Audience.UNKNOWN : Audience.PROGRAM,
          Reason.UNKNOWN_ATTRIBUTE);
    } else if (name.equals("value")) {
      boolean typedOver =
          tag.name().equals("input")
              && !tag.keyword("type").matches("hidden|radio|checkbox|password");
      string(
          printout,
          value,
          typedOver ? Audience.LIKELY_PEOPLE : Audience.PROGRAM,
          Reason.UNKNOWN_ATTRIBUTE);
    } else {
      boolean isName =
          FOR_PROGRAMS.matcher(name).matches() || tag.name().matches("meta|link|style|param");
      string(
          printout,
          value,
          isName ? Audience.PROGRAM : Audience.ofName(name),
          Reason.UNKNOWN_ATTRIBUTE);
    }
  }

  /** What the lexer passes over: a field's text, preformatted text, and a script's template. */
  private void content(Printout printout, StartTag tag) {
    boolean template = tag.name().equals("script") && !Scripts.isScriptType(tag.keyword("type"));
    if (template
        || tag.name().matches("textarea|pre")
        || tag.keyword("style").matches("(?s).*white-space\\s*:\\s*pre.*")) {
      Span inside =
          new Span(/* start= */ tag.end(), /* end= */ RawText.endTag(printout.text(), tag).start());
      string(
          printout,
          inside,
          tag.name().equals("pre") ? Audience.UNKNOWN : Audience.LIKELY_PEOPLE,
          template ? Reason.PROSE_IN_SCRIPT : Reason.VERBATIM);
    }
  }

  private void string(Printout printout, Span stretch, Audience audience, Reason reason) {
    if (stretch.start() == stretch.end()) {
      return;
    }
    if (audience == Audience.PROGRAM) {
      Span typed = printout.span(stretch.start(), stretch.end());
      inNames.set(typed.start(), typed.end());
      return;
    }
    JoinedString string = new JoinedString();
    int start = stretch.start();
    for (String line :
        Pattern.compile("(?<=\n)").splitAsStream(uncovered(printout, stretch)).toList()) {
      string.add(line, printout.span(start, start + 1).start());
      start += line.length();
    }
    string
        .messages(() -> audience, CodeMessage.Kind.PLAIN)
        .forEach(each -> found.add(Remark.of(each, Area.MARKUP, reason)));
  }

  private void script(Printout printout, Span stretch) {
    String code = uncovered(printout, stretch);
    ScriptMessages.in(
            code,
            new Span(0, code.length()),
            i -> printout.span(stretch.start() + i, stretch.start() + i + 1).start())
        .forEach(each -> found.add(Remark.of(each, Area.SCRIPTS, Reason.PROSE_IN_SCRIPT)));
  }

  /** With spaces in the place of what is accounted for. */
  private String uncovered(Printout printout, Span stretch) {
    StringBuilder text = new StringBuilder(printout.text(stretch.start(), stretch.end()));
    for (int i = stretch.start(); i < stretch.end(); i++) {
      if (covered.get(printout.span(i, i + 1).start())) {
        text.setCharAt(i - stretch.start(), ' ');
      }
    }
    return text.toString();
  }

  private static boolean isPassedOver(Tag tag) {
    return "no".equals(tag.literal("translate"))
        || (COMPARES.matcher(tag.name()).matches() && !tag.has("label"));
  }

  private void bodyOf(Tag tag) {
    if (tag.is(Taglib.I18N, "label")) {
      tag.children().forEach(this::bodyOf);
    } else if (tag.close() != null
        && !isPassedOver(tag)
        && !tag.is(Taglib.JSP, "scriptlet", "expression", "declaration")) {
      Document body = documents.documentOf(page, tag.body());
      if (tag.name().matches("(?i).*(script|json|style|css)")) {
        script(body.printout(), new Span(0, body.printout().text().length()));
      } else {
        boolean shown = documents.tagFileOf(tag) != null || tag.library() == Taglib.I18N;
        document(body, shown ? Audience.PEOPLE : audienceOfValue(tag), Reason.HANDED_TO_TAG);
      }
    }
  }

  /**
   * Tags such as {@code c:set} and Tiles' {@code putAttribute} say in another attribute what theirs
   * is.
   */
  private static Audience audienceOfValue(Tag tag) {
    String name =
        Stream.of("var", "name", "id")
            .map(tag::literal)
            .filter(Objects::nonNull)
            .findFirst()
            .orElse("");
    Tag parent = tag.parent();
    if (parent != null && parent.name().matches("(?i).*url|redirect|link|a")) {
      return Audience.ofName(name);
    }
    boolean isSent = tag.name().matches("option|radio\\w*|checkbox|multibox") && tag.has("value");
    return isSent ? Audience.PROGRAM : Audience.ofName(name).orLikelyPeople();
  }

  private void attributesOf(Tag tag) {
    for (Attribute attribute : isPassedOver(tag) ? List.<Attribute>of() : tag.attributes()) {
      String name = attribute.name();
      if (attribute.isScriptlet()) {
        java("<%=" + attribute.scriptletCode() + "%>", attribute.span().start());
      } else if (!FOR_PROGRAMS.matcher(name).matches()
          && Audience.ofName(name) != Audience.PROGRAM
          && !isDefaultText(tag, name)) {
        Printout printout = Printer.print(page, documents.pages().settingsOf(page), attribute);
        Span all = new Span(0, printout.text().length());
        printout.constructs(all.start(), all.end()).forEach(el -> el(el.span(), false));
        if (Scripts.isScriptAttribute(name, "") || BINDING.matcher(printout.text()).matches()) {
          script(printout, all);
        } else {
          Audience audience = name.equals("value") ? audienceOfValue(tag) : Audience.ofName(name);
          string(
              printout,
              all,
              documents.tagFileOf(tag) == null ? audience : audience.orLikelyPeople(),
              Reason.HANDED_TO_TAG);
        }
      }
    }
  }

  private static boolean isDefaultText(Tag tag, String attribute) {
    return tag.name().equals("message") && attribute.equals("text");
  }

  private void el(Span expression, boolean shown) {
    String code = uncovered(expression);
    Span all = new Span(0, code.length());
    if (code.matches("(?s)\\$\\{\\s*i18n\\..*")) {
      return;
    }
    Set<Integer> listed = new HashSet<>();
    List<CodeMessage> messages = new ArrayList<>();
    for (Literals.Literal result :
        shown ? Literals.resultsOf(code, all) : List.<Literals.Literal>of()) {
      listed.add(expression.start() + result.beforeQuote());
      messages.addAll(
          new JoinedString()
              .add(result.typed(), expression.start())
              .messages(() -> Audience.PEOPLE, CodeMessage.Kind.PLAIN));
    }
    ScriptMessages.in(code, all, i -> expression.start() + i).stream()
        .filter(each -> !listed.contains(each.position()))
        .forEach(messages::add);
    messages.forEach(
        each ->
            found.add(new Remark(each.position(), Area.CODE, Reason.PROSE_IN_CODE, each.text())));
  }

  private String uncovered(Span stretch) {
    char[] text = stretch.of(page.text()).toCharArray();
    covered.get(stretch.start(), stretch.end()).stream().forEach(i -> text[i] = ' ');
    return new String(text);
  }

  private void code() {
    for (Span expression :
        documents.pages().settingsOf(page).readsEl() ? page.expressions() : List.<Span>of()) {
      el(expression, documents.isShown(page, expression.start()));
    }
    String text = uncovered(new Span(0, page.text().length()));
    Map<Boolean, List<Span>> byKind =
        page.code().stream()
            .collect(
                Collectors.partitioningBy(
                    code ->
                        Scriptlets.isStatements(code.of(text))
                            || Scriptlets.isExpression(code.of(text))));
    byKind.values().forEach(pieces -> java(text, pieces, position -> position));
  }

  private void java(String expression, int position) {
    java(expression, List.of(new Span(0, expression.length())), ignored -> position);
  }

  /** Java that cannot be parsed, as in a fragment, is read as a script is. */
  private void java(String text, List<Span> pieces, IntUnaryOperator positions) {
    if (pieces.stream().noneMatch(piece -> piece.of(text).contains("\""))) {
      return;
    }
    JavaSource source = JavaSource.ofPage(text, pieces, page.file().isXml());
    List<CodeMessage> messages =
        source != null
            ? JavaMessages.in(source, true)
            : pieces.stream()
                .flatMap(piece -> ScriptMessages.in(text, piece, i -> i).stream())
                .toList();
    for (CodeMessage each : messages) {
      found.add(
          Remark.of(
              new CodeMessage(
                  positions.applyAsInt(each.position()), each.text(), each.values(), each.kind()),
              Area.CODE,
              Reason.PROSE_IN_CODE));
    }
  }
}

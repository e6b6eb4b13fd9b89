package org.jspi18n.tools.extract.listing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspi18n.tools.extract.code.Audience;
import org.jspi18n.tools.extract.code.CodeMessage;
import org.jspi18n.tools.extract.code.JavaMessages;
import org.jspi18n.tools.extract.code.JavaSource;
import org.jspi18n.tools.extract.code.Prose;
import org.jspi18n.tools.extract.code.ScriptMessages;
import org.jspi18n.tools.extract.flow.Documents;
import org.jspi18n.tools.extract.label.Reason;
import org.jspi18n.tools.page.Page;
import org.jspi18n.tools.page.SourceFile;
import org.jspi18n.tools.project.XmlElement;
import org.jspi18n.tools.text.Folders;
import org.jspi18n.tools.text.Lines;
import org.jspi18n.tools.text.Span;
import org.jspi18n.tools.webapp.Webapp;

/** Lists the texts of an application's files that are no pages. None of those is ever changed. */
public final class OtherFiles {
  private static final Pattern TEST =
      Pattern.compile(
          "(?m)^import\\s+(?:static\\s+)?(?:org\\.junit|junit|org\\.testng)\\.|\\bclass (?:Test[A-Z]\\w*|\\w*Test)\\s*\\{\\s*public static void main");
  private static final Pattern NOT_OWN_CODE =
      Pattern.compile("(?:^|/)(?:tests?|generated[\\w-]*)/");
  private static final Pattern TRANSLATED =
      Pattern.compile("(?i)(?:^|/)(?:i18n|l10n|langs?|locales?)/");

  private final Webapp webapp;
  private final Documents documents;
  private final Listing listing;

  /** That of the pages, for a file that is not UTF-8. */
  private final Charset legacyCharset;

  private OtherFiles(Webapp webapp, Documents documents, Listing listing) {
    this.webapp = webapp;
    this.documents = documents;
    this.listing = listing;
    String declared =
        webapp.project().buildProperties().getOrDefault("project.build.sourceEncoding", "");
    this.legacyCharset =
        Stream.concat(
                SourceFile.charsets(declared),
                webapp.pages().all().stream().map(page -> page.file().charset()))
            .filter(charset -> !charset.name().startsWith("UTF") && !charset.equals(ISO_8859_1))
            .findFirst()
            .orElse(ISO_8859_1);
  }

  public static void list(Webapp webapp, Documents documents, Listing listing) throws IOException {
    OtherFiles files = new OtherFiles(webapp, documents, listing);
    files.staticFiles();
    files.configuration();
    files.classes();
  }

  private String textOf(Path file) throws IOException {
    byte[] bytes = Files.readAllBytes(file);
    return new String(bytes, SourceFile.holds(UTF_8, bytes) ? UTF_8 : legacyCharset)
        .replace('\ufeff', ' ');
  }

  private void staticFiles() throws IOException {
    Vendored vendored = new Vendored(webapp.pages());
    Set<Path> pages =
        webapp.pages().all().stream().map(page -> page.file().path()).collect(Collectors.toSet());
    List<String> passedOver = new ArrayList<>();
    for (Path file : Folders.files(List.of(webapp.project().webapp()), ".js", ".html", ".htm")) {
      String name = webapp.nameOf(file);
      if (pages.contains(file) || TRANSLATED.matcher(name).find()) {
        continue;
      }
      String text = textOf(file);
      if (vendored.is(name, text)) {
        passedOver.add(name.substring(0, name.lastIndexOf('/') + 1));
      } else if (name.endsWith(".js")) {
        add(
            file,
            text,
            ScriptMessages.in(text, new Span(0, text.length()), i -> i),
            Area.SCRIPT_FILES,
            Reason.PROSE_IN_SCRIPT);
      } else {
        SourceFile html = SourceFile.read(file, name);
        listing.add(name, html::lineOf, PageLeftovers.inStaticFile(documents, Page.ofStatic(html)));
      }
    }
    if (!passedOver.isEmpty()) {
      listing.remark(
          "Scripts and HTML files that are taken to be other people's, and were not read: "
              + summaryOf(passedOver));
    }

    List<Path> folders = new ArrayList<>(webapp.project().sources());
    folders.add(webapp.project().webapp().toAbsolutePath().normalize());
    for (Path template : Folders.files(folders, ".vm", ".ftl", ".ftlh", ".xhtml", ".jrxml")) {
      listing.add(
          webapp.nameOf(template),
          position -> 1,
          List.of(new Remark(0, Area.HTML_FILES, Reason.TEMPLATE, "")));
    }
  }

  /** How many of some files' folders are in or below each of the outermost. */
  private static String summaryOf(List<String> folders) {
    Map<String, Integer> counts = new TreeMap<>();
    for (String folder : folders.stream().sorted().toList()) {
      String outer =
          counts.keySet().stream()
              .filter(each -> !each.isEmpty() && folder.startsWith(each))
              .findFirst()
              .orElse(folder.replaceFirst("^((?:[^/]+/){0,3}).*", "$1"));
      counts.merge(outer, 1, Integer::sum);
    }
    return counts.entrySet().stream()
        .map(each -> each.getValue() + " in /" + each.getKey())
        .collect(Collectors.joining(", "));
  }

  private void add(Path file, String text, List<CodeMessage> messages, Area area, Reason reason) {
    Lines lines = new Lines(text);
    listing.add(
        webapp.nameOf(file),
        lines::numberAt,
        messages.stream()
            .filter(
                each ->
                    !lines
                        .span(lines.numberAt(each.position()), lines.numberAt(each.position()))
                        .of(text)
                        .contains("$NON-NLS"))
            .map(each -> Remark.of(each, area, reason))
            .toList());
  }

  /** The messages of validators, and what Tiles' definitions put into pages. */
  private void configuration() throws IOException {
    for (Path file : webapp.classPath().xmlFiles()) {
      if (Folders.textOf(file)
          .matches(
              "(?s).*<(validators|form-validation|constraint-mappings|(tiles|component)-definitions)\\b.*")) {
        String name = webapp.nameOf(file);
        List<Remark> remarks = new ArrayList<>();
        try {
          addTexts(XmlElement.read(file, name), remarks);
        } catch (IOException malformed) {
          listing.remark("Not read: " + malformed.getMessage());
        }
        listing.add(name, line -> line, remarks);
      }
    }
  }

  private static void addTexts(XmlElement element, List<Remark> remarks) {
    String text =
        switch (element.name()) {
          case "message" -> element.attribute("key").isEmpty() ? element.text() : "";
          case "msg", "arg", "arg0", "arg1", "arg2", "arg3" ->
              element.attribute("resource").equals("false") ? element.attribute("key") : "";
          case "put", "put-attribute", "add", "add-attribute", "item" ->
              element.attribute("value") + element.text();
          default -> "";
        };
    String words = text.replaceAll("[$%]?\\{[^{}]*+}", String.valueOf(Prose.VALUE));
    if (Prose.isMessage(words, Audience.ofName(element.attribute("name")).orLikelyPeople())) {
      remarks.add(
          new Remark(element.place().line(), Area.CONFIGURATION, Reason.IN_CONFIGURATION, text));
    }
    element.children().forEach(child -> addTexts(child, remarks));
  }

  private void classes() throws IOException {
    Set<Path> files = new LinkedHashSet<>();
    for (Path folder : webapp.project().sources()) {
      Folders.files(List.of(folder), ".java").stream()
          .filter(
              file ->
                  !NOT_OWN_CODE
                      .matcher(folder.getFileName() + "/" + Folders.relative(folder, file))
                      .find())
          .forEach(files::add);
    }
    if (files.isEmpty()) {
      listing.remark(
          "No Java classes were found around the webapp, so their messages are not listed");
    }
    List<String> unparsed = new ArrayList<>();
    for (Path file : webapp.progress().over("Reading the classes", files)) {
      String text = textOf(file);
      if (text.contains("\"") && !TEST.matcher(text).find()) {
        JavaSource source = JavaSource.ofClass(text);
        if (source == null) {
          unparsed.add(webapp.nameOf(file));
        }
        List<CodeMessage> messages =
            source == null
                ? ScriptMessages.in(text, new Span(0, text.length()), i -> i)
                : JavaMessages.in(source, false);
        add(file, text, messages, Area.CLASSES, Reason.MESSAGE_IN_CLASS);
      }
    }
    if (!unparsed.isEmpty()) {
      listing.remark(
          "These could not be parsed as Java, so their strings were judged less exactly: "
              + String.join(", ", unparsed));
    }
  }
}

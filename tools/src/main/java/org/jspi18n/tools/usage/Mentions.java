package org.jspi18n.tools.usage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspi18n.internal.location.Resource;
import org.jspi18n.tools.page.Attribute;
import org.jspi18n.tools.page.Page;
import org.jspi18n.tools.page.Tag;
import org.jspi18n.tools.page.Taglib;
import org.jspi18n.tools.project.Build;
import org.jspi18n.tools.project.Modules;
import org.jspi18n.tools.text.Folders;
import org.jspi18n.tools.text.Span;
import org.jspi18n.tools.translation.Translations;
import org.jspi18n.tools.webapp.Framework;
import org.jspi18n.tools.webapp.Webapp;

/**
 * The terms that a webapp's code, templates, configuration and jars may name. Those use terms too,
 * and calling such a term unused would be a false alarm.
 */
public final class Mentions {
  private static final Pattern EL_TERM =
      Pattern.compile("\\bi18n\\.(?:t|js|text|parts)\\(\\s*'[^']*'\\s*[,)]");

  /** The start of {@code $t(status.{{code}})}. */
  private static final Pattern COMPUTED_REFERENCE =
      Pattern.compile("\\$t\\((?:[\\w.-]++:)?([\\w.-]++)\\{\\{");

  /** A constraint's default message, or one of the codes that Spring makes of its name. */
  private static final Pattern OF_A_CONSTRAINT =
      Pattern.compile("(?:[a-z][\\w.]*\\.)?([A-Z]\\w*)\\.message(?:\\..+)?|([A-Z]\\w*)(?:\\..+)?");

  /** Three levels tell {@code org/apache/roller} from {@code org/apache/commons}. */
  private static final Pattern TOP_PACKAGE =
      Pattern.compile(
          ".*?/(?:java|kotlin|groovy|scala|classes)/((?:\\w++/){2,3}).*\\.(?:java|kt|groovy|scala|class)");

  private final Webapp webapp;

  /** Only strings that may name a term are kept: an application has millions of others. */
  private final Set<String> wanted = new HashSet<>();

  private final Set<String> strings = new HashSet<>();
  private final Spellings<Boolean> spellings = new Spellings<>();
  private final Set<String> annotations = new HashSet<>();
  private final CodeReader reader;
  private boolean jarsAreRead;

  public Mentions(Webapp webapp, Translations translations, Usage usage) throws IOException {
    this.webapp = webapp;
    translations.names().forEach(name -> wanted.addAll(usage.namesOf(name)));
    CodeStrings code = new CodeStrings(this::add, this::add);
    this.reader = new CodeReader(code, annotations::add);
    webapp.pages().all().forEach(page -> code.scan(withoutUses(page, webapp)));
    translations.withSyntax().stream()
        .flatMap(each -> each.texts().stream())
        .flatMap(text -> COMPUTED_REFERENCE.matcher(text.source()).results())
        .forEach(start -> spellings.of(new Spelling(List.of(start.group(1), "")), () -> true));
    for (Path file : webapp.progress().over("Reading the sources", filesOfCode(translations))) {
      Matcher top = TOP_PACKAGE.matcher(file.toString().replace('\\', '/'));
      if (top.matches()) {
        reader.addOwnPackage(top.group(1));
      }
      reader.readFile(file, webapp.nameOf(file));
    }
  }

  private List<Path> filesOfCode(Translations translations) throws IOException {
    Set<Path> dictionaries =
        translations.inspector().resources().values().stream()
            .map(Resource::file)
            .filter(Objects::nonNull)
            .map(Mentions::absolute)
            .collect(Collectors.toSet());
    List<Path> folders = new ArrayList<>(new Modules(webapp.project()).around(dictionaries));
    folders.add(webapp.project().webapp());
    folders.addAll(webapp.project().sources());
    List<Path> outermost = new ArrayList<>();
    for (Path folder : folders.stream().map(Mentions::absolute).sorted().toList()) {
      if (outermost.stream().noneMatch(folder::startsWith)) {
        outermost.add(folder);
      }
    }
    List<Path> files = new ArrayList<>(Folders.files(outermost, ""));
    webapp.project().sources().stream().filter(Files::isRegularFile).forEach(files::add);
    files.addAll(Folders.files(webapp.classPath().folders(), ".class"));
    Set<Path> known = new HashSet<>(dictionaries);
    webapp.pages().all().forEach(page -> known.add(absolute(page.file().path())));
    webapp.classPath().jars().forEach(jar -> known.add(absolute(jar)));
    return files.stream().map(Mentions::absolute).filter(known::add).toList();
  }

  private static Path absolute(Path file) {
    return file.toAbsolutePath().normalize();
  }

  /** What a message tag names is known exactly, and what a comment names is not used. */
  private static String withoutUses(Page page, Webapp webapp) {
    List<Span> known = new ArrayList<>(page.comments());
    for (Tag tag : page.tags()) {
      Framework framework = webapp.frameworkOf(tag);
      Attribute term = tag.attribute(framework == null ? "term" : framework.keyAttribute());
      if (term != null
          && term.literal() != null
          && !term.value().contains("%{")
          && (framework != null || tag.is(Taglib.I18N, "label"))) {
        known.add(term.span());
      }
    }
    char[] text = page.text().toCharArray();
    known.forEach(span -> Arrays.fill(text, span.start(), span.end(), ' '));
    String rest = new String(text);
    return rest.contains("i18n.") ? EL_TERM.matcher(rest).replaceAll("") : rest;
  }

  private void add(String string) {
    if (wanted.contains(string)) {
      strings.add(string);
    }
  }

  /**
   * Most strings that are joined are no terms, so {@code "user" + id} spells no {@code user.name}.
   */
  private void add(Spelling spelling) {
    spellings.of(
        spelling, () -> spelling.pieces().stream().anyMatch(piece -> piece.matches(".*[._].*")));
  }

  /** Whether something has the term as a string, or can spell it. */
  public boolean include(String term) {
    return isFound(term) || (readJars() && isFound(term));
  }

  private boolean isFound(String term) {
    Matcher constraint = OF_A_CONSTRAINT.matcher(term);
    return strings.contains(term)
        || (constraint.matches()
            && term.contains(".")
            && annotations.contains(constraint.group(constraint.group(1) == null ? 2 : 1)))
        || spellings
            .spelling(term)
            .anyMatch(each -> each.getValue() || spellsLastKey(each.getKey(), term));
  }

  /** As {@code prefix + "title"} does, or {@code "err" + status} if the term has only one key. */
  private static boolean spellsLastKey(Spelling spelling, String term) {
    String last = term.substring(term.lastIndexOf('.') + 1);
    return last.equals(term)
        || (spelling.start().isEmpty()
            && spelling.pieces().get(spelling.pieces().size() - 1).equals(last));
  }

  /** They take seconds, which a webapp whose terms are all found elsewhere is spared. */
  private boolean readJars() {
    if (jarsAreRead) {
      return false;
    }
    jarsAreRead = true;
    for (Path jar : webapp.progress().over("Reading the jars", webapp.classPath().jars())) {
      reader.readJar(jar, webapp.nameOf(jar));
    }
    return true;
  }

  /** What may use terms, and was not read. */
  public List<String> unread() throws IOException {
    List<String> unread = new ArrayList<>();
    Build build = new Build(webapp.project());
    if ((build.pom() != null || build.gradleFile() != null)
        && webapp.classPath().jars().isEmpty()) {
      unread.add("the jars that the build fetches (name them with --classpath)");
    }
    unread.addAll(reader.unread());
    return unread;
  }
}

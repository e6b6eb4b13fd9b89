package org.jspi18n.tools.usage;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Reads the files and jars that may use terms, each as its type asks, and notes what it cannot. */
final class CodeReader {
  private static final int LARGEST_FILE = 8 << 20;

  /** Files that use no terms, or that list them without using them. */
  private static final Pattern PASSED_OVER =
      Pattern.compile(
          "(?s).*(?:\\.(?:png|jpe?g|gif|ico|bmp|webp|svg|psd|tiff?|cur|ttf|otf|eot|woff2?|mp[34]|wav|ogg|webm|swf|pdf"
              + "|css|s[ac]ss|less|map|md|log|diff|patch|bak|orig|pot?|mo|xlf|xliff|xlsx?|docx?|xsd|dtd|mf|sf|rsa|dsa"
              + "|jks|p12|so|dll|dylib|kotlin_\\w++)|~|thumbs\\.db|\\.ds_store)");

  /** What only these tools' own reports and records hold, and bundles in XML. */
  private static final List<String> MARKS_OF_A_LIST =
      List.of("unused-term", "# jsp-i18n ", "content=\"jsp-i18n\"", "/dtd/properties.dtd");

  /** In these the keys are the file's own, and only a value may be a term. */
  private static final Pattern VALUE_IN_JSON =
      Pattern.compile("\"((?:[^\"\\\\\n]++|\\\\.){0,100}+)\"(\\s*+:)?");

  private static final Pattern VALUE_IN_A_LINE =
      Pattern.compile("(?m)^[ \\t]*+(?:[^#!=:\n][^=:\n]*+[=:]|-)(.++)");

  private static final Pattern ANNOTATION =
      Pattern.compile("(?:@(?:\\w++:)?|constraints?[./](?:\\w++[./])?)([A-Z]\\w++)");
  private static final Pattern LICENCE =
      Pattern.compile("(?i)(META-INF/)?(LICEN[CS]E|NOTICE)[^/]*");

  private final CodeStrings own;
  private final CodeStrings ofLibraries;
  private final Consumer<String> annotations;
  private final Set<String> ownPackages = new TreeSet<>();
  private final Set<String> unread = new TreeSet<>();

  CodeReader(CodeStrings own, Consumer<String> annotations) {
    this.own = own;
    this.annotations = annotations;
    // Some library has every plain word, and joins every "error." to something.
    this.ofLibraries = new CodeStrings(this::addIfDotted, spelling -> {});
  }

  private void addIfDotted(String string) {
    if (string.contains(".")) {
      own.strings().accept(string);
    }
  }

  /** The files that might use terms and could not be read, each with the reason. */
  Set<String> unread() {
    return unread;
  }

  void readFile(Path file, String shownName) {
    String name = file.getFileName().toString().toLowerCase(Locale.ROOT);
    if (name.endsWith(".jar")) {
      readJar(file, shownName);
    } else if (!PASSED_OVER.matcher(name).matches()) {
      try (InputStream in = Files.newInputStream(file)) {
        read(name, in, name.endsWith(".min.js") ? ofLibraries : own);
      } catch (IOException failure) {
        unread.add(shownName + " (" + failure.getMessage() + ")");
      }
    }
  }

  /** A jar is taken for a library if it has a licence and none of the application's packages. */
  void readJar(Path file, String shownName) {
    try (ZipFile jar = new ZipFile(file.toFile())) {
      List<? extends ZipEntry> entries = jar.stream().filter(each -> !each.isDirectory()).toList();
      boolean library =
          entries.stream().anyMatch(entry -> LICENCE.matcher(entry.getName()).matches())
              && entries.stream()
                  .noneMatch(entry -> ownPackages.stream().anyMatch(entry.getName()::startsWith));
      for (ZipEntry entry : entries) {
        String name = entry.getName().toLowerCase(Locale.ROOT);
        if (library ? name.endsWith(".class") : !PASSED_OVER.matcher(name).matches()) {
          try (InputStream in = jar.getInputStream(entry)) {
            read(name, in, library || name.endsWith(".js") ? ofLibraries : own);
          } catch (IOException failure) {
            if (name.matches(".*\\.(class|jar)")) {
              unread.add("part of " + shownName);
            }
          }
        }
      }
    } catch (IOException | IllegalArgumentException failure) {
      unread.add(shownName + " (" + failure.getMessage() + ")");
    }
  }

  /** Notes that the application's classes are in a package, as {@code com/acme/shop/}. */
  void addOwnPackage(String path) {
    ownPackages.add(path);
  }

  private void read(String name, InputStream in, CodeStrings strings) throws IOException {
    byte[] bytes = in.readNBytes(LARGEST_FILE + 1);
    if (name.endsWith(".class")) {
      readClass(ClassFile.read(bytes), strings);
      return;
    }
    // FE FF or FF FE.
    boolean wide = bytes.length > 1 && (bytes[0] ^ bytes[1]) == 1 && (bytes[0] | bytes[1]) == -1;
    String text = new String(bytes, wide ? UTF_16 : UTF_8);
    if (text.lastIndexOf('\0', 1000) >= 0) {
      throw new IOException("not text");
    }
    if (MARKS_OF_A_LIST.stream().anyMatch(text::contains)) {
      return;
    }
    if (bytes.length > LARGEST_FILE) {
      throw new IOException("over " + (LARGEST_FILE >> 20) + " MB");
    }
    if (name.endsWith(".json")) {
      VALUE_IN_JSON
          .matcher(text)
          .results()
          .filter(string -> string.group(2) == null)
          .forEach(string -> strings.scanString(string.group(1)));
    } else if (name.matches(".*\\.(properties|ya?ml)")) {
      VALUE_IN_A_LINE
          .matcher(text)
          .results()
          .forEach(line -> strings.scanString(line.group(1).strip()));
    } else {
      // Only in Kotlin is the rest of "$state.label" no property of the state.
      strings.scan(name.matches(".*\\.kts?") ? text.replaceAll("\\$(\\w+)", "\\${$1}") : text);
      addAnnotations(text);
    }
  }

  private void readClass(ClassFile constants, CodeStrings strings) {
    if (constants.others().contains("java/util/ListResourceBundle")) {
      return;
    }
    for (String string : constants.strings()) {
      if (strings.equals(own) || string.indexOf('.') > 0) {
        strings.scanString(string);
      }
    }
    for (String other : constants.others()) {
      if (other.indexOf('.') > 0 || other.startsWith("{")) {
        strings.scanString(other);
      } else if (other.contains("constraint")) {
        addAnnotations(other);
      }
    }
  }

  private void addAnnotations(String code) {
    for (Matcher annotation = ANNOTATION.matcher(code); annotation.find(); ) {
      annotations.accept(annotation.group(1));
    }
  }
}

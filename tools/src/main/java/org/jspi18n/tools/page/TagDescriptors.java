package org.jspi18n.tools.page;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;
import org.jspi18n.tools.project.Project;
import org.jspi18n.tools.project.XmlElement;
import org.jspi18n.tools.text.Folders;
import org.xml.sax.InputSource;

/** What the TLDs in {@code WEB-INF} and in an application's jars say about its tags. */
public final class TagDescriptors {
  /** Libraries whose tags take expressions, for when their jars are not at hand. */
  private static final Pattern TAKES_EXPRESSIONS =
      Pattern.compile(
          ".*(springframework\\.org/tags/form|struts[./].*tags-(html|nested)|displaytag\\.sf\\.net"
              + "|/jsp/jstl/core|jakarta\\.tags\\.core)");

  /**
   * The {@code tag} and {@code tag-file} elements, by each name that a directive may give their
   * library.
   */
  private final Map<String, Map<String, XmlElement>> libraries = new HashMap<>();

  TagDescriptors(Project project) throws IOException {
    Path root = project.webapp();
    for (Path file : Folders.files(List.of(root.resolve("WEB-INF")), ".tld")) {
      try (InputStream tld = Files.newInputStream(file)) {
        read(tld, "/" + Folders.relative(root, file));
      }
    }
    List<Path> jars = new ArrayList<>(Folders.files(List.of(root.resolve("WEB-INF/lib")), ".jar"));
    project.classPath().stream().filter(Files::isRegularFile).forEach(jars::add);
    for (Path jar : jars) {
      readJar(jar);
    }
  }

  private void readJar(Path jar) throws IOException {
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        if (entry.getName().startsWith("META-INF/") && entry.getName().endsWith(".tld")) {
          read(zip.getInputStream(entry), "");
        }
      }
    } catch (ZipException notAJar) {

      return;
    }
  }

  /**
   * The tags of one that is malformed stay unknown, and each text that they would take is listed.
   */
  private void read(InputStream tld, String path) {
    try {
      XmlElement root = XmlElement.read(new InputSource(tld), path);
      Map<String, XmlElement> tags = new HashMap<>();
      root.children().forEach(tag -> tags.put(tag.text("name"), tag));
      Stream.of(path, root.text("uri"))
          .filter(name -> !name.isEmpty())
          .forEach(name -> libraries.putIfAbsent(name, tags));
    } catch (IOException malformed) {
      return;
    }
  }

  public boolean readsItsBody(Tag tag) {
    XmlElement described = find(tag);
    return described != null
        && (described.text("body-content") + described.text("bodycontent"))
            .equalsIgnoreCase("tagdependent");
  }

  /** False if that is not known. */
  public boolean takesExpression(Tag tag, String attribute) {
    String uri = tag.declaration().uri();
    XmlElement described = find(tag);
    if (described == null) {
      return tag.is(Taglib.JSP, "param") || TAKES_EXPRESSIONS.matcher(uri).matches();
    }
    return described
        .children("attribute")
        .filter(each -> each.text("name").equals(attribute))
        .findFirst()
        .map(each -> each.text("rtexprvalue").matches("(?i)true|yes"))
        .orElse(
            described.text("dynamic-attributes").equals("true") && !uri.contains("struts-tags"));
  }

  /** The path that a tag's file would have, less its extension. */
  String tagFileOf(Tag tag) {
    XmlElement described = find(tag);
    return described != null
        ? described.text("path").replaceFirst("\\.tagx?$", "")
        : tag.declaration().uri().replaceFirst("/?$", "/") + tag.name();
  }

  private @Nullable XmlElement find(Tag tag) {
    return libraries.getOrDefault(tag.declaration().uri(), Map.of()).get(tag.name());
  }
}

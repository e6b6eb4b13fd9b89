package org.jspi18n.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspi18n.it.harness.Container;
import org.jspi18n.it.harness.Io;
import org.jspi18n.it.harness.Signatures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The javax jars need no more than Servlet 3.0, JSP 2.2 and EL 2.2. */
class OldestApiIT {
  @ParameterizedTest
  @ValueSource(strings = {"library-javax", "standalone-javax"})
  void itCallsNothingNewer(String folder) throws IOException {
    assertThat(newerCalls(Container.jars(folder).get(0))).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"library-javax", "standalone-javax"})
  void itLeansOnNoDefaultMethod(String folder) throws Exception {
    assertThat(unimplemented(Container.jars(folder).get(0), "org/jspi18n/(?!lib/).*")).isEmpty();
  }

  @Test
  void theSameChecksSeeWhatIsNewerInOtherJars() throws Exception {
    Path web = Path.of("target/jars/spring5/spring-web.jar");
    assertThat(newerCalls(web)).anyMatch(call -> call.contains("setContentLengthLong"));
    Path tomcat = Path.of("target/jars/tomcat9/tomcat-embed-core.jar");
    assertThat(
            unimplemented(
                tomcat,
                "javax/servlet/GenericFilter.*|org/apache/catalina/filters/(Cors|Webdav).*"))
        .anyMatch(method -> method.endsWith("destroy"));
  }

  /** The jar's own classes are part of the API, so that an inherited method is followed. */
  private static List<String> newerCalls(Path jar) throws IOException {
    List<Path> jars = new ArrayList<>(Container.jars("oldest-api", "runtime", "spring5"));
    jars.add(jar);
    byte[] api = Signatures.extend(Files.readAllBytes(Container.jars("java8-api").get(0)), jars);
    Set<String> ofOthers = Set.of("java.*", "jakarta.*", "com.*", "org.jspi18n.lib.*");
    return Signatures.callsBeyond(api, jar, ofOthers).stream()
        .filter(call -> call.matches(".*Undefined reference: .*(javax\\.(servlet|el)|jspi18n).*"))
        .toList();
  }

  /** The abstract methods that the jar's concrete classes are left with under the old API. */
  private static List<String> unimplemented(Path jar, String names) throws Exception {
    List<Path> jars = new ArrayList<>(Container.jars("oldest-api"));
    jars.add(jar);
    jars.addAll(Container.jars("runtime", "spring5"));
    URL[] urls = jars.stream().map(each -> Io.get(each.toUri()::toURL)).toArray(URL[]::new);
    List<String> methods = new ArrayList<>();
    try (URLClassLoader loader = new URLClassLoader(urls, ClassLoader.getPlatformClassLoader());
        ZipFile zip = new ZipFile(jar.toFile())) {
      List<String> classes =
          zip.stream()
              .map(ZipEntry::getName)
              .filter(name -> name.matches(names) && name.endsWith(".class"))
              // It is written for the other servlet API.
              .filter(name -> !name.endsWith("/WrongContainer.class"))
              .toList();
      assertThat(classes).isNotEmpty();
      for (String name : classes) {
        Class<?> type = Class.forName(name.replace(".class", "").replace('/', '.'), false, loader);
        for (Method method : type.getMethods()) {
          if (!Modifier.isAbstract(type.getModifiers())
              && Modifier.isAbstract(method.getModifiers())) {
            methods.add(type.getName() + " lacks " + method.getName());
          }
        }
      }
    }
    return methods;
  }
}

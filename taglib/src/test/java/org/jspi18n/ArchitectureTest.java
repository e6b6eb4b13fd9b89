package org.jspi18n;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.equivalentTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  /** Each may use only those before it. */
  private static final List<String> PACKAGES =
      Stream.of(
              ".internal.support",
              ".internal.platform",
              ".internal.locale",
              ".internal.html",
              ".internal.format",
              ".internal.template",
              ".internal.dictionary",
              ".internal.location",
              ".internal.load.syntax",
              ".internal.load.name",
              ".internal.load.layout",
              ".internal.load",
              ".internal.resolve",
              ".internal.inspect",
              "",
              ".internal.api",
              ".internal.http",
              ".internal.framework",
              ".internal.servlet",
              ".web",
              ".spring",
              ".tag")
          .map(name -> "org.jspi18n" + name)
          .toList();

  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.jspi18n");

  @Test
  void importsGoOneWay() {
    assertThat(CLASSES.stream().map(JavaClass::getPackageName)).hasSameElementsAs(PACKAGES);
    for (int i = 0; i < PACKAGES.size() - 1; i++) {
      String[] later = PACKAGES.subList(i + 1, PACKAGES.size()).toArray(String[]::new);
      noClasses()
          .that()
          .resideInAPackage(PACKAGES.get(i))
          .and()
          .doNotHaveSimpleName("PackageAccess")
          .should()
          .dependOnClassesThat(resideInAnyPackage(later).and(not(equivalentTo(Message.class))))
          .check(CLASSES);
    }
  }

  /** That is why every package may know it. */
  @Test
  void aMessageIsOnlyAValue() {
    noClasses()
        .that(equivalentTo(Message.class))
        .should()
        .dependOnClassesThat(
            resideInAnyPackage(PACKAGES.subList(1, PACKAGES.size()).toArray(String[]::new))
                .and(not(equivalentTo(Message.class))))
        .check(CLASSES);
  }

  @Test
  void onlyTheWebPackagesKnowServlets() {
    noClasses()
        .that()
        .resideOutsideOfPackages(
            "..platform", "..http", "..framework", "..servlet", "..web", "..spring", "..tag")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("jakarta..")
        .check(CLASSES);
  }

  @Test
  void nothingUsesAThreadLocalOrTheDefaultLocale() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .areAssignableTo(ThreadLocal.class)
        .orShould()
        .callMethod(Locale.class, "getDefault")
        .check(CLASSES);
  }
}

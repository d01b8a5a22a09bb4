package org.codewright;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.library.GeneralCodingRules;
import java.util.List;
import org.junit.jupiter.api.Test;

class LayersTest {
  private static final List<String> LAYERS =
      List.of(
          "work",
          "support",
          "algebra",
          "clique",
          "code",
          "evidence",
          "verify",
          "analysis",
          "construct",
          "bound",
          "search",
          "format",
          "table",
          "report",
          "campaign",
          "cli");
  private static final JavaClasses SOURCE =
      new ClassFileImporter()
          .importUrl(Search.class.getProtectionDomain().getCodeSource().getLocation());

  @Test
  void eachPackageDependsOnlyOnThoseBeforeIt() {
    for (int i = 0; i < LAYERS.size() - 1; i++) {
      String[] later =
          LAYERS.stream()
              .skip(i + 1)
              .map(name -> "org.codewright." + name + "..")
              .toArray(String[]::new);
      noClasses()
          .that()
          .resideInAPackage("org.codewright." + LAYERS.get(i) + "..")
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(later)
          .check(SOURCE);
    }
  }

  @Test
  void nothingBeneathTheEntryPointsDependsOnThem() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.codewright")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.codewright")
        .check(SOURCE);
  }

  @Test
  void onlyTheCommandLinePrintsOrExits() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.codewright.cli")
        .should(GeneralCodingRules.ACCESS_STANDARD_STREAMS)
        .orShould()
        .callMethod(System.class, "exit", int.class)
        .check(SOURCE);
  }
}

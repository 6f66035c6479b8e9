package io.mmsgateway;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.lang.syntax.ArchRuleDefinition;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.List;
import org.jboss.resteasy.reactive.server.Cancellable;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  /** From the top down. Packages of one layer do not use each other. */
  private static final List<List<String>> LAYERS =
      List.of(
          List.of("cli"),
          List.of("rest", "mqtt"),
          List.of("access", "cluster"),
          List.of("device"),
          List.of("outbox", "config", "simulator"),
          List.of("profile"),
          List.of("mms"),
          List.of("osi"),
          List.of("ber"));

  private static final JavaClasses MAIN =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("io.mmsgateway");

  @Test
  void eachPackageUsesOnlyThoseBelowIt() {
    List<String> notBelow = new ArrayList<>();
    for (List<String> layer : LAYERS) {
      notBelow.addAll(layer);
      for (String name : layer) {
        noClasses()
            .that()
            .resideInAPackage(tree(name))
            .should()
            .dependOnClassesThat()
            .resideInAnyPackage(
                notBelow.stream()
                    .filter(other -> !other.equals(name))
                    .map(ArchitectureTest::tree)
                    .toArray(String[]::new))
            .check(MAIN);
      }
    }
  }

  @Test
  void everyPackageIsInALayer() {
    assertThat(
            MAIN.stream()
                .map(JavaClass::getPackageName)
                .map(name -> name.split("\\.", -1)[2])
                .distinct())
        .containsExactlyInAnyOrderElementsOf(LAYERS.stream().flatMap(List::stream).toList());
  }

  @Test
  void onlyTheTopKnowsQuarkus() {
    noClasses()
        .that()
        .resideOutsideOfPackages(tree("cli"), tree("rest"))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "io.quarkus..", "jakarta..", "io.smallrye..", "org.eclipse.microprofile..")
        .check(MAIN);
  }

  private static String tree(String name) {
    return "io.mmsgateway." + name + "..";
  }

  @Test
  void aChangeIsSeenThroughWhenItsCallerGoes() {
    for (Class<? extends Annotation> method :
        List.of(POST.class, PUT.class, PATCH.class, DELETE.class)) {
      ArchRuleDefinition.methods()
          .that()
          .areAnnotatedWith(method)
          .should()
          .beDeclaredInClassesThat()
          .areAnnotatedWith(Cancellable.class)
          .check(MAIN);
    }
  }
}

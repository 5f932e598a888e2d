package org.trophic.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.source.util.JavacTask;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaFileObject;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The API keeps its promises, and documents all of them. */
class PublicApiTest {
  private static final List<TypeElement> TYPES = new ArrayList<>();
  private static final DiagnosticCollector<JavaFileObject> DOC_FAULTS = new DiagnosticCollector<>();
  private static Elements elements;
  private static Trees trees;

  @BeforeAll
  static void readTheSources() throws IOException {
    var compiler = ToolProvider.getSystemJavaCompiler();
    try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
      var sources =
          compiler
              .getStandardFileManager(null, null, null)
              .getJavaFileObjectsFromPaths(files.filter(Files::isRegularFile).toList());
      var options =
          List.of(
              "-proc:none", "-Xdoclint:all,-missing", "-cp", System.getProperty("java.class.path"));
      var task = (JavacTask) compiler.getTask(null, null, DOC_FAULTS, options, null, sources);
      elements = task.getElements();
      trees = Trees.instance(task);
      ElementFilter.typesIn(task.analyze()).forEach(PublicApiTest::collect);
    }
  }

  private static void collect(TypeElement type) {
    if (type.getModifiers().contains(Modifier.PUBLIC)
        && !elements.getPackageOf(type).getSimpleName().contentEquals("internal")
        && !TYPES.contains(type)) {
      TYPES.add(type);
      ElementFilter.typesIn(type.getEnclosedElements()).forEach(PublicApiTest::collect);
    }
  }

  private static String doc(Element element) {
    return Objects.requireNonNullElse(elements.getDocComment(element), "").replaceAll("\\s+", " ");
  }

  @Test
  void nothingThatWasPromisedHasChanged() throws Exception {
    SortedSet<String> present = new TreeSet<>();
    for (TypeElement type : TYPES) {
      String name = elements.getBinaryName(type).toString();
      boolean open = !doc(type).contains("Trophic implements it");
      present.addAll(
          Signatures.of(Class.forName(name), name.replace("org.trophic.api.", ""), open));
    }
    Files.write(Files.createDirectories(Path.of("target")).resolve("signatures.txt"), present);

    List<String> promised = Files.readAllLines(Path.of("signatures.txt"));

    assertThat(promised).isNotEmpty();
    assertThat(Signatures.breaks(promised, present))
        .as(
            "changes that break plug-ins; if no release has these lines yet, copy target/signatures.txt over signatures.txt")
        .isEmpty();
  }

  @Test
  void theCheckDistinguishesABreakingChangeFromAnAddition() {
    interface First {
      int size(int a);
    }
    interface Grown {
      int size(int a);

      default void more() {}
    }
    interface Widened {
      int size(long a);
    }
    interface Demanding {
      int size(int a);

      void more();
    }
    SortedSet<String> first = Signatures.of(First.class, "T", true);

    assertThat(Signatures.breaks(first, Signatures.of(Grown.class, "T", true))).isEmpty();
    assertThat(Signatures.breaks(first, Signatures.of(Demanding.class, "T", false))).isEmpty();
    assertThat(Signatures.breaks(first, Signatures.of(Widened.class, "T", true)))
        .contains("gone: T has size(int): int");
    assertThat(Signatures.breaks(first, Signatures.of(Demanding.class, "T", true)))
        .containsExactly("needs a default: T must implement more(): void");
  }

  @Test
  void everyPublicThingHasSoundJavadoc() {
    var bare = new ArrayList<String>();
    for (TypeElement type : TYPES) {
      var all = new ArrayList<Element>(type.getEnclosedElements());
      all.add(type);
      for (Element element : all) {
        boolean written =
            element.getKind() != ElementKind.RECORD_COMPONENT
                && trees.getTree(element) != null
                && elements.getOrigin(element) == Elements.Origin.EXPLICIT;
        boolean shown =
            element.getModifiers().contains(Modifier.PUBLIC)
                && element.getAnnotation(Override.class) == null;
        if (written && shown && doc(element).isBlank()) {
          bare.add(type + ": " + element);
        }
      }
    }

    assertThat(bare).isEmpty();
    assertThat(DOC_FAULTS.getDiagnostics()).isEmpty();
  }
}

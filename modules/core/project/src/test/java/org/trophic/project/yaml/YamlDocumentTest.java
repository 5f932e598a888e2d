package org.trophic.project.yaml;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.trophic.project.Stock;

class YamlDocumentTest {
  private static final String LAYOUTS =
      """
      ---
      # 😀 first
      a:
      - one   # trailing
      -   x: 1
          y:
      - - deep
        - er
      -
        late: "quoted"
      b: {
        p: 1,   # inside
        q: [2, 3],
      }
      c: >
        folded
        text

      # before d
      d:
          'wide key':   ~
      e: []
      f: last\
      """;

  private static YamlDocument parse(String text) {
    return YamlDocument.parse("t.yaml", text);
  }

  @Property(tries = 400, seed = "3")
  void anyTextIsWrittenAndReadBack(@ForAll String key, @ForAll String value) {
    for (String text : List.of("a: 1 # c\n", "{a: 1}")) {
      List<String> path = List.of("k" + key.substring(0, Math.min(40, key.length())));
      Yaml read = parse(text).with(path, Yaml.text(value)).at(path).orElseThrow();
      assertThat(((Yaml.Scalar) read).text()).isEqualTo(value);
    }
  }

  /** Each change checks itself against the expected values, and throws if it cannot be made. */
  @Property(tries = 250, seed = "5")
  void anyChangeCanBeMadeInAnyLayout(@ForAll long seed) {
    var random = new Random(seed);
    String text = random.nextInt(4) == 0 ? Stock.files().main() : LAYOUTS;
    YamlDocument document = parse(text);
    for (int i = 0; i < 4 && !document.root().isEmpty(); i++) {
      List<String> path = somePath(document.root(), random);
      Yaml value = someValue(random, 2);
      Yaml present = document.at(path).orElseThrow();
      switch (random.nextInt(3)) {
        case 0 -> document = document.without(path);
        case 1 -> {
          document = document.with(path, value);
          assertThat(document.at(path).orElseThrow().saysTheSameAs(value)).isTrue();
        }
        default ->
            document =
                present instanceof Yaml.Sequence
                    ? document.appended(path, value)
                    : document.with(YamlDocument.down(path, "added"), value);
      }
    }
    assertThat(document.text()).contains(text.lines().filter(l -> l.startsWith("#")).toList());
  }

  private static List<String> somePath(Yaml root, Random random) {
    var path = new ArrayList<String>();
    Yaml at = root;
    while (!(at instanceof Yaml.Scalar)
        && !at.isEmpty()
        && (path.isEmpty() || random.nextInt(4) > 0)) {
      path.add(
          at instanceof Yaml.Mapping mapping
              ? mapping.entries().get(random.nextInt(mapping.entries().size())).name()
              : "" + random.nextInt(((Yaml.Sequence) at).items().size()));
      at = at.child(path.getLast()).orElseThrow();
    }
    return path;
  }

  private static Yaml someValue(Random random, int depth) {
    List<String> texts =
        List.of("1", "> 0", "two\nlines\n", "a, b", "long ".repeat(22) + "end", "-");
    return switch (random.nextInt(depth == 0 ? 1 : 3)) {
      case 0 -> Yaml.text(texts.get(random.nextInt(texts.size())));
      case 1 -> Yaml.list(List.of(someValue(random, depth - 1), someValue(random, depth - 1)));
      default -> Yaml.mapping().with("m", someValue(random, depth - 1)).with("n", Yaml.text("2"));
    };
  }

  @Test
  void aChangeThroughAnAliasLeavesItsAnchor() {
    YamlDocument changed =
        parse("a: &v {x: 1, y: 2}\nb: *v\n").with(List.of("b", "x"), Yaml.text("5"));
    assertThat(changed.text()).isEqualTo("a: &v {x: 1, y: 2}\nb:\n  x: 5\n  y: 2\n");
  }
}

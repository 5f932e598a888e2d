package org.trophic.workbench.plugins;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Component;
import java.awt.Container;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JTextArea;
import org.junit.jupiter.api.Test;
import org.trophic.plugins.Plugin;

class PluginCardTest {

  private static Plugin adding(List<String> adds) {
    return new Plugin("acme", "1.2.0", "Acme models", false, adds, Optional.empty());
  }

  private static <T> Stream<T> parts(Component whole, Class<T> type) {
    return type.isInstance(whole)
        ? Stream.of(type.cast(whole))
        : Arrays.stream(((Container) whole).getComponents()).flatMap(part -> parts(part, type));
  }

  private static List<String> lines(Plugin plugin) {
    return parts(PluginCard.of(plugin, () -> {}), JTextArea.class).map(JTextArea::getText).toList();
  }

  @Test
  void aCardSaysWhatThePluginAddsAndWhetherItHoldsCode() {
    assertThat(lines(adding(List.of("model acme.a", "model acme.b"))))
        .containsExactly("acme 1.2.0 · no code", "Adds model acme.a, model acme.b.");
    assertThat(lines(adding(List.of())).getLast()).contains("library");
  }

  @Test
  void aLongListIsCutShortAndCounted() {
    List<String> many = IntStream.rangeClosed(1, 15).mapToObj(i -> "model m" + i).toList();

    assertThat(lines(adding(many)).getLast()).endsWith("model m12 and 3 more.");
  }

  @Test
  void aPluginThatIsSetAsideShowsWhyAndCanBeRemoved() {
    var broken = new Plugin("broken.jar", "", "", true, List.of(), Optional.of("is not a bundle."));
    var removals = new AtomicInteger();

    parts(PluginCard.of(broken, removals::incrementAndGet), JButton.class)
        .forEach(button -> button.doClick(0));

    assertThat(lines(broken)).containsExactly("Set aside: it is not a bundle.");
    assertThat(removals).hasValue(1);
  }
}

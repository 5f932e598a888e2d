package org.trophic.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class WindowsTest {
  private static String[] restored(String given, String typed) {
    return Windows.restored(
        given.split(" "), ("java.exe -Xmx1g -jar trophic-cli.jar " + typed).split(" "));
  }

  @Test
  void lettersOutsideTheCodePageComeBack() {
    // Code page 1252 turns alpha into a, and has nothing for lambda.
    assertThat(restored("orbit ?.model --set a=2", "orbit λ.model --set α=2"))
        .containsExactly("orbit", "λ.model", "--set", "α=2");
  }

  @Test
  void argumentsThatDoNotLineUpAreKept() {
    assertThat(restored("plugins a.jar b.jar", "plugins λ*.jar"))
        .containsExactly("plugins", "a.jar", "b.jar");
  }
}

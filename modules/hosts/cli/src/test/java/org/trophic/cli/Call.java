package org.trophic.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;

/** A command line that ran in this process, with a Ricker map on its standard input. */
record Call(int status, String out, String err) {
  static final String RICKER =
      """
      title Ricker map
      x(n+1) = x*exp(r*(1 - x/alpha))
      param r = 1 in [0.5, 3], alpha = 1
      state x = 0.3 in [0, 4]
      condition stable = r < 2
      """;

  static Call of(String line, Object... more) {
    return withInput(RICKER, line, more);
  }

  static Call withInput(String input, String line, Object... more) {
    var words = new ArrayList<>(Arrays.asList(line.split(" ")));
    Arrays.stream(more).map(Object::toString).forEach(words::add);
    var out = new ByteArrayOutputStream();
    var err = new ByteArrayOutputStream();
    var in = new ByteArrayInputStream(input.getBytes(UTF_8));
    int status = Main.run(words, new Terminal(in, out, err, false));
    return new Call(status, out.toString(UTF_8), err.toString(UTF_8));
  }
}

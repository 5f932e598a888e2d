package org.trophic.benchmarks.xppaut;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.trophic.api.Catalogue;
import org.trophic.api.InputException;
import org.trophic.api.format.ModelFormat;
import org.trophic.api.model.Feature;
import org.trophic.api.model.Model;
import org.trophic.api.model.Transform;
import org.trophic.plugins.ModelOpener;

/**
 * {@code benchmarks/run xppaut [FILE-or-FOLDER...]}: each {@code .ode} file must give XPPAUT's
 * trajectory or be refused, and each bundled model, written out, must give Trophic's in XPPAUT.
 * With no argument it takes the examples of Debian's package. It exits with 1 if any differs.
 */
public final class Benchmark {
  private static final String EXAMPLES = "/usr/share/doc/xppaut";

  /** XPPAUT prints eight digits, and has an error of one step at a switch, event or delay. */
  private static final double SMOOTH_TOLERANCE = 1e-5;

  private static final double SWITCHED_TOLERANCE = 1e-3;

  private final Catalogue catalogue = Catalogue.installed();
  private final Map<String, Integer> counts = new TreeMap<>();

  private Benchmark() {}

  /** Runs the check. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    var check = new Benchmark();
    for (String root : arguments.length > 0 ? List.of(arguments) : List.of(EXAMPLES)) {
      try (Stream<Path> files = Files.walk(Path.of(root))) {
        for (Path file : files.filter(each -> each.toString().endsWith(".ode")).sorted().toList()) {
          check.read(file);
        }
      }
    }
    for (String id : ModelOpener.ids(check.catalogue)) {
      check.write(check.catalogue.model(id));
    }
    System.out.println();
    check.counts.forEach((verdict, count) -> System.out.println(count + "\t" + verdict));
    System.exit(
        check.counts.keySet().stream().anyMatch(verdict -> verdict.endsWith("DIFFERS")) ? 1 : 0);
  }

  private void read(Path file) throws IOException, InterruptedException {
    String name = String.valueOf(file.getFileName());
    String text = Comparison.withoutNoise(Files.readString(file, ISO_8859_1));
    try {
      ModelOpener.read(catalogue, file);
    } catch (InputException e) {
      String cause = e.getMessage().lines().findFirst().orElse("");
      String feature = cause.replaceFirst(".*does not support ", "");
      boolean broken = feature.equals(cause) && Xppaut.rows(text).isEmpty();
      String reason =
          !feature.equals(cause) ? feature : broken ? "an error, as in XPPAUT" : "a doubtful line";
      report(
          name, "refused: " + reason, e.place().map(place -> "line " + place.line()).orElse(cause));
      return;
    }
    Model model = ode().read(name, text);
    judge(name, "read", Comparison.gap(text, model, tolerance(model)), model);
  }

  private void write(Model model) throws IOException, InterruptedException {
    Transform writer =
        catalogue.all(Transform.class).stream()
            .filter(each -> each.id().equals("xpp"))
            .findFirst()
            .orElseThrow();
    if (!writer.accepts(model)) {
      return;
    }
    OptionalDouble gap =
        Comparison.gap(writer.derive(model, Optional.empty()), model, tolerance(model));
    judge(model.name(), "written", OptionalDouble.of(gap.orElse(Double.POSITIVE_INFINITY)), model);
  }

  private ModelFormat ode() {
    return catalogue.all(ModelFormat.class).stream()
        .filter(each -> each.ending().equals("ode"))
        .findFirst()
        .orElseThrow();
  }

  private void judge(String name, String action, OptionalDouble gap, Model model) {
    if (gap.isEmpty()) {
      report(name, action + ", but XPPAUT does not run it", "");
      return;
    }

    boolean agrees = gap.getAsDouble() <= tolerance(model);
    report(
        name,
        action + (agrees ? ", and agrees" : ", and DIFFERS"),
        String.format(Locale.ROOT, "gap %.1e", gap.getAsDouble()));
  }

  private static double tolerance(Model model) {
    boolean switched =
        !model.events().isEmpty()
            || model.features().contains(Feature.DELAYS)
            || model.text().matches("(?s).*\\b(if|sign|mod|floor)\\(.*");
    return switched ? SWITCHED_TOLERANCE : SMOOTH_TOLERANCE;
  }

  private void report(String name, String verdict, String detail) {
    counts.merge(verdict, 1, Integer::sum);
    System.out.printf(Locale.ROOT, "%-26s %s  %s%n", name, verdict, detail);
  }
}

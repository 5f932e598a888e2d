package org.trophic.invariance;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.trophic.api.analysis.Options;
import org.trophic.api.analysis.Window;
import org.trophic.api.model.Model;
import org.trophic.api.model.Range;
import org.trophic.equilibria.DefaultWindow;

/** One analysis of one subject, against which rewritten models are compared. */
public final class Trial {
  private final Subject subject;
  private final Analysis analysis;
  private final Variant original;
  private final List<Range> window;
  private @Nullable Answer before;

  public Trial(Subject subject, Analysis analysis) {
    this.subject = subject;
    this.analysis = analysis;
    original = new Variant(subject);
    window =
        analysis == Analysis.BASINS
            ? DefaultWindow.of(Model.parse(original.text()), new Window(Map.of()), () -> {})
                .ranges()
            : List.of();
  }

  /** Makes some changes together, and compares. It gives nothing if none of them applies. */
  public Optional<Comparison> compare(Set<Change> wanted) {
    var changes = EnumSet.noneOf(Change.class);
    wanted.stream().filter(change -> analysis.notices(change, original)).forEach(changes::add);
    if (changes.isEmpty() || (analysis == Analysis.HARVEST && original.harvest.isEmpty())) {
      return Optional.empty();
    }
    var variant = new Variant(subject);
    for (Change change : changes) {
      // Each change draws the same numbers alone as with others, so a fault can be narrowed down.
      long seed = new SplittableRandom((subject.name() + change).hashCode()).nextLong();
      change.apply(variant, new Random(seed));
    }
    if (before == null) {
      before = analysis.answer(original, analysis.options(original, window));
    }
    Options options = analysis.options(variant, window);
    String replay =
        "# before\n"
            + original.text()
            + "# after\n"
            + variant.text()
            + "# "
            + analysis.id()
            + words(options);
    return Optional.of(
        Comparison.of(
            subject, analysis, changes, before, analysis.answer(variant, options), replay));
  }

  private static String words(Options options) {
    return options.names().stream()
        .flatMap(name -> options.get(name).stream().map(value -> " --" + name + " " + value))
        .collect(Collectors.joining());
  }
}

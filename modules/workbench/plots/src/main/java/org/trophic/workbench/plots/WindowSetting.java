package org.trophic.workbench.plots;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.trophic.api.InputException;
import org.trophic.api.analysis.Options;
import org.trophic.data.DataFile;
import org.trophic.jobs.Request;
import org.trophic.settings.OptionSpec;
import org.trophic.workbench.plots.run.Analyses;
import org.trophic.workbench.shell.PlotSource;
import org.trophic.workbench.shell.PlotSpec;

/** One option of one analyzer in a window, read and written as text. */
record WindowSetting(PlotSession session, String analyzer, OptionSpec option) {
  private static final String BETWEEN = "; ";

  /** Returns what the user gave, or the empty text. */
  String given() {
    return session.spec().sources().stream()
        .filter(source -> source.analyzer().equals(analyzer))
        .map(source ->
            source.options().get(option.name()).stream()
                .map(DataFile::shown)
                .collect(Collectors.joining(BETWEEN)))
        .filter(text -> !text.isEmpty())
        .findFirst()
        .orElse("");
  }

  /** Returns what the last run used, or else the declared default. */
  String used() {
    return session.scene().parts().stream()
        .filter(part -> part.run().request().analyzer().equals(analyzer))
        .map(part -> String.join(BETWEEN, part.result().settings().get(option.name())))
        .filter(text -> !text.isEmpty())
        .findFirst()
        .orElse(option.byDefault());
  }

  /**
   * Gives the option to each source that has it. The empty text returns it to its default.
   *
   * @throws InputException if the analyzer refuses it; nothing is changed then
   */
  void set(String typed) {
    List<String> values =
        Arrays.stream(option.isRepeatable() ? typed.split(";") : new String[] {typed})
            .map(String::strip)
            .filter(text -> !text.isEmpty())
            .map(text ->
                option.type() == OptionSpec.Type.DATA ? WindowData.read(text).option() : text)
            .toList();
    PlotSpec spec = session.spec();
    List<PlotSource> sources =
        spec.sources().stream()
            .map(s ->
                s.analyzer().equals(analyzer)
                    ? s.with(Analyses.replaced(s.options(), option.name(), values))
                    : s)
            .toList();
    if (!values.isEmpty()) {
      session.liveResults().forEach(liveResult -> check(liveResult.run().request(), values));
    }
    // A zoom would go on overriding the range that was just typed.
    boolean region =
        option.type() == OptionSpec.Type.SWEEPS || option.type() == OptionSpec.Type.WINDOW;
    session.setSpec(
        spec.withSources(sources)
            .with(region ? spec.framing().withLimits(Map.of()) : spec.framing()));
  }

  /**
   * Only an error in this option counts. Otherwise two required options could never both be given.
   */
  private void check(Request request, List<String> values) {
    if (!request.analyzer().equals(analyzer)
        || Analyses.option(request, option.name()).filter(option::equals).isEmpty()) {
      return;
    }
    try {
      Options options = Analyses.replaced(request.options(), option.name(), values);
      Analyses.schema(analyzer).ifPresent(schema -> schema.bind(request.model(), options));
    } catch (InputException refusal) {
      if (refusal.getMessage().matches("(?s)--" + Pattern.quote(option.name()) + "(?![\\w-]).*")) {
        throw refusal;
      }
    }
  }
}

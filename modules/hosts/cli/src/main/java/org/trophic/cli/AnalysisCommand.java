package org.trophic.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.trophic.api.InputException;
import org.trophic.api.Trophic;
import org.trophic.api.analysis.Analyzer;
import org.trophic.api.analysis.Declaration;
import org.trophic.api.analysis.Options;
import org.trophic.api.format.ResultDocument;
import org.trophic.api.model.Model;
import org.trophic.api.result.Result;
import org.trophic.api.result.Warning;
import org.trophic.export.CommandLine;
import org.trophic.jobs.ChunkStore;
import org.trophic.jobs.Runner;
import org.trophic.settings.DataOptions;
import org.trophic.settings.OptionSpec;
import org.trophic.settings.Schema;

/** {@code trophic ANALYSIS MODEL}, for any analyzer. */
final class AnalysisCommand implements Command {
  /** The option that counts the frames of an animation, and its value where a GIF is written. */
  private static final String SNAPSHOTS = "snapshots";

  private static final int FRAMES = 48;

  private final Analyzer<?> analyzer;
  private final Declaration<?> declaration;

  AnalysisCommand(Analyzer<?> analyzer) {
    this.analyzer = analyzer;
    this.declaration = analyzer.declaration();
  }

  Declaration<?> declaration() {
    return declaration;
  }

  @Override
  public String name() {
    return declaration.id();
  }

  @Override
  public String usage() {
    return "MODEL [options]";
  }

  @Override
  public String summary() {
    return declaration.description();
  }

  /** Returns the options that the analyzer declares. */
  List<Flag> ownFlags() {
    var flags = new ArrayList<Flag>();
    for (OptionSpec spec : Schema.of(declaration).options()) {
      flags.add(Flag.of(spec, declaration.kinds().size()));
    }
    return flags;
  }

  /**
   * Returns the options that every analysis has. An analyzer's own hide any of the same name, so a
   * plug-in goes on working when a later release adds one.
   */
  List<Flag> commonFlags() {
    Set<String> own = ownNames();
    var flags = new ArrayList<Flag>();
    for (List<Flag> group : List.of(List.of(Flag.SET, Flag.START), Flag.OF_RUNS, Flag.OF_FILES)) {
      for (Flag flag : group) {
        if (!own.contains(flag.name())) {
          flags.add(flag);
        }
      }
    }
    return flags;
  }

  private Set<String> ownNames() {
    var names = new HashSet<String>();
    for (OptionSpec spec : Schema.of(declaration).options()) {
      names.add(spec.name());
    }
    return names;
  }

  @Override
  public List<Flag> flags() {
    var flags = new ArrayList<>(ownFlags());
    flags.addAll(commonFlags());
    return flags;
  }

  @Override
  public List<String> completions(List<String> operands) {
    return ModelOperand.completions(operands);
  }

  /** Returns the options that are the analysis's own, or give the model its values. */
  Options settings(Arguments given) {
    Options settings = given.options();
    for (String name : given.without(ownNames()).options().names()) {
      boolean ofTheModel = name.equals(Flag.SET.name()) || name.equals(Flag.START.name());
      settings = ofTheModel ? settings : settings.without(name);
    }
    return settings;
  }

  /** Returns a runner for the resident engine, and refuses the options that are about files. */
  Runner residentRunner(Arguments given) {
    Arguments common = given.without(ownNames());
    for (String name : common.options().names()) {
      if (Stream.of(Flag.SET, Flag.START, Flag.THREADS, Flag.CLUSTER)
          .noneMatch(flag -> flag.name().equals(name))) {
        throw new InputException(
            "--"
                + name
                + " is not an option of a run here. The options of a file are given when the result is saved.");
      }
    }
    return runner(Runner.builder(), common);
  }

  @Override
  public int run(Arguments given, Terminal terminal) throws IOException {
    Arguments common = given.without(ownNames());
    Options settings = settings(given);
    Model model = ModelOperand.open(given, terminal);
    // A file is read once, since it may be a pipe.
    settings = DataOptions.withContents(declaration, model, settings);
    boolean animated =
        common.options().get("out").stream()
            .anyMatch(file -> file.toLowerCase(Locale.ROOT).endsWith(".gif"));
    if (animated && ownNames().contains(SNAPSHOTS) && settings.get(SNAPSHOTS).isEmpty()) {
      settings = settings.with(SNAPSHOTS, FRAMES);
    }
    Model used = Schema.of(declaration).bind(model, settings).model();
    var outputs = new Outputs(common, terminal);
    Runner runner =
        runner(
            Runner.builder().saving(ChunkStore.standard(), common.has("resume")).keeping(), common);

    Result result;
    try (ProgressDisplay _ = ProgressDisplay.start(terminal, runner::progress, runner::cancel)) {
      result = runner.execute(analyzer, model, settings);
    } catch (UncheckedIOException e) {
      int status = Main.report(e, terminal);
      offerResuming(runner, terminal);
      return status;
    }
    Options repeating = CommandLine.repeating(settings, result.settings());
    var document =
        new ResultDocument(name(), model.name(), Trophic.version(), result)
            .withCommand(CommandLine.of(name(), given.operands().getFirst(), repeating));
    int status = outputs.writeFiles(document, used, runner.elapsed());
    if (common.has(Flag.JSON.name())) {
      Outputs.printJson(document, terminal);
    } else {
      status =
          Math.max(
              status,
              outputs.printSummary(
                  declaration.title(), used, withoutIdleFlags(repeating, settings, used), result));
    }
    for (Warning warning : result.warnings()) {
      terminal.warn(warning.message());
    }
    if (common.value(Flag.CLUSTER.name()).isPresent()
        && runner.clusterUsed().isEmpty()
        && runner.chunksResumed() == 0
        && !result.isCutShort()) {
      terminal.warn("This run cannot be split into chunks, so it did not use the cluster.");
    }
    // Done only now, since writing a large result takes minutes and can fill the disk.
    if (status == DONE && !runner.isCancelled()) {
      runner.forgetSaved();
    }
    offerResuming(runner, terminal);
    if (!runner.canResume() && common.has("resume") && runner.chunksResumed() == 0) {
      terminal.warn("No saved work was found for this command, so it started from the beginning.");
    }
    return status == DONE && result.isCutShort() ? FAILED : status;
  }

  private static void offerResuming(Runner runner, Terminal terminal) {
    if (runner.canResume()) {
      terminal.error("The finished work is saved. To continue, repeat the command with --resume.");
    }
  }

  private static Runner runner(Runner.Builder builder, Arguments common) {
    common.threads().ifPresent(builder::threads);
    common.value(Flag.CLUSTER.name()).ifPresent(builder::cluster);
    return builder.build();
  }

  /** Leaves out the flags that are off, and that would be off if they were not given. */
  private Options withoutIdleFlags(Options settings, Options given, Model model) {
    Schema<?> schema = Schema.of(declaration);
    Options shown = settings;
    for (OptionSpec option : schema.options(model.kind())) {
      String name = option.name();
      if (option.type() == OptionSpec.Type.FLAG
          && settings.get(name).equals(List.of("false"))
          && schema.bind(model, given.without(name)).used().get(name).equals(List.of("false"))) {
        shown = shown.without(name);
      }
    }
    return shown;
  }
}
